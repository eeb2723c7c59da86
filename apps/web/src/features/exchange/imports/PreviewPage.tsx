import {
  importApi,
  importOptions,
  type ImportOptions,
  type ImportPreview,
} from '@kontor/contracts/exchange';
import { Button, Checkbox, Flex, Group, Stack } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { useList } from '#ui/api';
import { useCompany } from '#ui/company';
import { useLinkPath } from '#ui/feature';
import { JobProgress, useJob } from '#ui/jobs';
import { Loaded, Page, RefusalAlert } from '#ui/page';
import { useFormat } from '#ui/texts';
import { DecisionPanel } from './DecisionPanel.tsx';
import { MappingDialog } from './MappingDialog.tsx';
import { RowTabs } from './RowTabs.tsx';
import { SkippedRows } from './SkippedRows.tsx';
import { Summary } from './Summary.tsx';
import { useTexts } from './texts.ts';
import { usePreview } from './use-preview.ts';

interface Props {
  file: File;
  /** The key of the format that the user has named. */
  named: string | undefined;
  /** Offered where the file is refused, since naming its format may help. */
  formatChoice: ReactNode;
  onLeave: () => void;
}

export function PreviewPage({ file, named, formatChoice, onLeave }: Props): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const navigate = useNavigate();
  const { pathTo } = useCompany();
  const pathOf = useLinkPath();
  const [decided, setDecided] = useState<ImportOptions>({ createAccounts: true, openYears: true });
  const [skipFaulty, setSkipFaulty] = useState(false);
  const [understood, setUnderstood] = useState(true);
  const [mapping, setMapping] = useState(false);
  const options = { format: named, ...decided, name: file.name };
  const query = usePreview(file, options);
  const preview = query.data;
  // An invoice is imported in order to be booked, so its own screen comes next.
  const isInvoice = preview?.format === 'e-invoice';
  const job = useJob(importApi.create, ({ id, links }) => {
    void navigate((isInvoice && pathOf(links[0]?.link)) || pathTo(`imports/${id}`));
  });
  const count = preview?.importedCount ?? 0;

  const { data: formats = [] } = useList(importApi.formats);
  const table = formats.find(
    (each) => each.hasTemplate && each.format === (preview?.format ?? options.format),
  );

  function decide(change: ImportOptions): void {
    setDecided({ ...decided, ...change });
    // Consent to leave rows out holds only for the faults that were on screen.
    setSkipFaulty(false);
  }

  function start(): void {
    const whole = { ...options, format: preview?.format, skipFaulty };
    job.start({ query: importOptions.encode(whole), body: file });
  }

  const actions = (
    <>
      <Button variant="default" onClick={onLeave} disabled={job.running} autoFocus>
        {t('otherFile')}
      </Button>
      {table && (
        <Button variant="default" onClick={() => setMapping(true)} disabled={job.running}>
          {t('mapColumns')}
        </Button>
      )}
      {preview && (
        <Button
          onClick={start}
          loading={query.isFetching}
          disabled={job.running || !understood || !isReady(preview, skipFaulty)}
        >
          {isInvoice ? t('takeInvoice') : t('start', { count, rows: format.number(count) })}
        </Button>
      )}
    </>
  );
  return (
    <Page title={preview?.title ?? t('title')} hint={file.name} actions={actions}>
      <JobProgress job={job} label={t('running')} />
      {table && mapping && (
        <MappingDialog
          file={file}
          format={table.format}
          columns={decided.columns}
          onClose={(columns) => {
            if (columns) decide({ format: table.format, columns });
            setMapping(false);
          }}
        />
      )}
      {query.error && <RefusalAlert error={query.error} />}
      {query.error && formatChoice}
      {!query.error && (
        <Loaded query={query}>
          {(shown) => (
            <>
              <Summary preview={shown} counted={!isInvoice} />
              <Flex gap="md" mih={0} flex={1}>
                <DecisionPanel
                  decisions={shown.decisions}
                  options={decided}
                  onChange={decide}
                  disabled={job.running}
                />
                <Stack gap="xs" flex={1} miw={0}>
                  <Group wrap="nowrap" display={isInvoice ? 'none' : undefined}>
                    {shown.faultyCount > 0 && (
                      <Checkbox
                        label={t('skipFaulty', {
                          count: shown.faultyCount,
                          rows: format.number(shown.faultyCount),
                        })}
                        checked={skipFaulty}
                        disabled={job.running || query.isFetching}
                        onChange={({ currentTarget }) => setSkipFaulty(currentTarget.checked)}
                      />
                    )}
                    <SkippedRows
                      onChange={decide}
                      onUnderstood={setUnderstood}
                      disabled={job.running}
                    />
                  </Group>
                  <RowTabs preview={shown} />
                </Stack>
              </Flex>
            </>
          )}
        </Loaded>
      )}
    </Page>
  );
}

function isReady(preview: ImportPreview, skipFaulty: boolean): boolean {
  const { obstacles, importedCount, faultyCount } = preview;
  return obstacles.length === 0 && importedCount > 0 && (faultyCount === 0 || skipFaulty);
}
