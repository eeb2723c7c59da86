import { outboxApi, type Outbox, type OutboxReport } from '@kontor/contracts/payroll';
import type { Month } from '@kontor/domain/calendar';
import { Box, Button, Group, SegmentedControl } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { Link, useSearchParams } from 'react-router';
import { useAction, useApi } from '#ui/api';
import { useCompany } from '#ui/company';
import { ChoiceInput } from '#ui/inputs';
import { ConfirmButton, Loaded, Page } from '#ui/page';
import { useFormat } from '#ui/texts';
import { InvertButton, selectionColumn, useSelection } from '../selection.tsx';
import { WithPayroll } from '../settings/WithPayroll.tsx';
import { FileTable } from './FileTable.tsx';
import { ReportTable } from './ReportTable.tsx';
import { useTexts } from './texts.ts';

const TABS = ['due', 'files', 'filed'] as const;

export function OutboxScreen(): ReactNode {
  const { period } = useCompany();
  return (
    <WithPayroll>
      {({ eldaTest }) => <OutboxPage key={period} month={period} test={eldaTest} />}
    </WithPayroll>
  );
}

function OutboxPage({ month, test }: { month: Month; test: boolean }): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const { pathTo } = useCompany();
  const query = useApi(outboxApi.get, { params: { month } });
  const actions = (
    <Button variant="default" component={Link} to={pathTo('outbox/files')}>
      {t('inspect')}
    </Button>
  );
  return (
    <Page
      title={t('outbox', { month: format.month(month) })}
      hint={t(test ? 'testMode' : 'liveMode')}
      actions={actions}
    >
      <Loaded query={query}>{(outbox) => <Lists month={month} outbox={outbox} />}</Loaded>
    </Page>
  );
}

function Lists({ month, outbox }: { month: Month; outbox: Outbox }): ReactNode {
  const t = useTexts();
  const [search, setSearch] = useSearchParams();
  const tab = TABS.find((each) => each === search.get('tab')) ?? 'due';
  const [kind, setKind] = useState('');
  const isShown = (report: OutboxReport): boolean =>
    kind === '' ||
    kind === (report.kind === 'mbgm' || report.kind === 'l16' ? report.kind : 'persons');
  const chooser = (
    <>
      <SegmentedControl
        value={tab}
        onChange={(next) => setSearch({ tab: next })}
        data={TABS.map((value) => ({ value, label: t(value, { number: outbox[value].length }) }))}
      />
      {tab !== 'files' && (
        <ChoiceInput
          aria-label={t('kind')}
          choices={{ '': t('allKinds'), persons: t('onPersons'), mbgm: 'mBGM', l16: 'L16' }}
          value={kind}
          onChange={(event) => setKind(event.currentTarget.value)}
        />
      )}
    </>
  );
  if (tab === 'due') {
    return (
      <Due
        month={month}
        reports={outbox.due.filter(isShown)}
        chooser={chooser}
        onWritten={() => setSearch({ tab: 'files' })}
      />
    );
  }
  return (
    <>
      <Group gap="xs">{chooser}</Group>
      {tab === 'files' ? (
        <FileTable files={outbox.files} />
      ) : (
        <ReportTable reports={outbox.filed.filter(isShown)} empty={t('nothingFiled')} />
      )}
    </>
  );
}

interface DueProps {
  month: Month;
  reports: readonly OutboxReport[];
  chooser: ReactNode;
  onWritten: () => void;
}

function Due({ month, reports, chooser, onWritten }: DueProps): ReactNode {
  const t = useTexts();
  const { can } = useCompany();
  const references = reports.map(({ reference }) => reference);
  const selection = useSelection(references, references);
  const ticked = new Set(selection.chosen);
  const chosen = reports.filter(({ reference }) => ticked.has(reference));
  const ready = chosen.filter(({ state }) => state === 'ready');
  const writing = useAction(outboxApi.write, onWritten);
  const noting = useAction(outboxApi.fileElsewhere);
  const order = (
    list: readonly OutboxReport[],
  ): { params: { month: Month }; body: { references: string[] } } => ({
    params: { month },
    body: { references: list.map(({ reference }) => reference) },
  });
  const ticks = selectionColumn<OutboxReport>(selection, ({ reference, title, name }) => [
    reference,
    t('select', { report: title, name }),
  ]);
  const mayWrite = can('payroll:write') && reports.length > 0;
  return (
    <>
      <Group gap="xs">
        {chooser}
        {mayWrite && (
          <>
            <Box ml="auto">
              <InvertButton selection={selection} />
            </Box>
            <ConfirmButton
              variant="default"
              disabled={chosen.length === 0}
              loading={noting.isPending}
              question={t('elsewhereQuestion', { number: chosen.length })}
              onConfirm={() => noting.mutate(order(chosen))}
            >
              {t('elsewhere')}
            </ConfirmButton>
            <Button
              disabled={ready.length === 0}
              loading={writing.isPending}
              onClick={() => writing.mutate(order(ready))}
            >
              {t('write', { count: ready.length })}
            </Button>
          </>
        )}
      </Group>
      <ReportTable
        reports={reports}
        empty={t('nothingDue')}
        leading={mayWrite ? ticks : undefined}
      />
    </>
  );
}
