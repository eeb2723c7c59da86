import {
  BOOK_LABELS,
  depreciationRunApi,
  RUN_KIND_LABELS,
  type DepreciationRunSummary,
  type RunRequest,
} from '@kontor/contracts/assets';
import { isMonth } from '@kontor/domain/calendar';
import { Button, Group, Title } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { Link, useNavigate } from 'react-router';
import { useApi, useList } from '#ui/api';
import { useCompany } from '#ui/company';
import { JobProgress, useJob } from '#ui/jobs';
import { Loaded, Page } from '#ui/page';
import { DataTable, type Column } from '#ui/table';
import { useFormat, useWords } from '#ui/texts';
import { RunChoice } from './RunChoice.tsx';
import { RunPreview } from './RunPreview.tsx';
import { useTexts } from './texts.ts';

const HINTS = { period: 'hint', annual: 'annualHint', imputed: 'imputedHint' } as const;

export function RunsScreen(): ReactNode {
  const t = useTexts();
  const navigate = useNavigate();
  const { can, period, pathTo } = useCompany();
  const [typed, setTyped] = useState<Partial<RunRequest>>({});
  const { kind = 'period', month = period } = typed;
  const preview = useApi(
    depreciationRunApi.preview,
    { body: { kind, month } },
    { enabled: isMonth(month), keepPrevious: true },
  );
  const open = (id: string): void => void navigate(pathTo(`depreciation-runs/${id}`));
  const job = useJob(depreciationRunApi.start, ({ runId }) => runId && open(runId));
  const shown = preview.isPlaceholderData || !isMonth(month) ? undefined : preview.data;
  const isReady = shown?.obstacles.length === 0 && (shown.postings.length > 0 || kind === 'annual');
  const actions = (
    <>
      <Button variant="default" component={Link} to={pathTo('reports/asset-reconciliation')}>
        {t('reconciliation')}
      </Button>
      <Button variant="default" component={Link} to={pathTo('depreciation-runs/companies')}>
        {t('companies')}
      </Button>
    </>
  );

  return (
    <Page title={t('title')} hint={t(HINTS[kind])} actions={actions}>
      <Group gap="sm" align="flex-end">
        <RunChoice
          request={{ kind, month }}
          onChange={(change) => setTyped({ ...typed, ...change })}
        />
        {can('assets:write') && (
          <Button
            disabled={!isReady}
            loading={job.running}
            onClick={() => job.start({ body: { kind, month } })}
          >
            {t('post')}
          </Button>
        )}
      </Group>
      <JobProgress job={job} label={t('posting')} />
      <Loaded query={preview}>{(loaded) => <RunPreview preview={loaded} />}</Loaded>
      <Title order={2}>{t('runs')}</Title>
      <RunList onOpen={open} />
    </Page>
  );
}

function RunList({ onOpen }: { onOpen: (id: string) => void }): ReactNode {
  const t = useTexts();
  const w = useWords();
  const format = useFormat();
  const runs = useList(depreciationRunApi.list);
  const columns: Column<DepreciationRunSummary>[] = [
    { label: t('month'), type: 'month', width: 16, value: ({ month }) => month },
    { label: t('kind'), value: ({ kind }) => format.word(RUN_KIND_LABELS[kind]) },
    { label: t('book'), value: ({ book }) => format.word(BOOK_LABELS[book]) },
    { label: t('created'), value: ({ createdAt }) => format.moment(createdAt) },
    { label: t('state'), value: ({ undoneAt }) => t(undoneAt ? 'undone' : 'posted') },
    { label: w('total'), type: 'money', value: ({ total }) => total },
  ];
  return (
    <Loaded query={runs}>
      {(rows) => (
        <DataTable
          label={t('runs')}
          columns={columns}
          rows={rows}
          empty={t('noRuns')}
          maxHeight={198}
          styleOf={({ undoneAt }) => (undoneAt ? 'muted' : undefined)}
          onOpen={({ id }) => onOpen(id)}
        />
      )}
    </Loaded>
  );
}
