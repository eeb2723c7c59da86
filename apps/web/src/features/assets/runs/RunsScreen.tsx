import {
  assetSettingsApi,
  BOOK_LABELS,
  depreciationRunApi,
  type DepreciationRunSummary,
} from '@kontor/contracts/assets';
import { BOOKS } from '@kontor/domain/assets';
import { isMonth } from '@kontor/domain/calendar';
import { Button, Group, Title } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { useAction, useApi, useList } from '#ui/api';
import { useCompany } from '#ui/company';
import { ChoiceInput, MonthInput } from '#ui/inputs';
import { JobProgress, useJob } from '#ui/jobs';
import { Loaded, Page } from '#ui/page';
import { DataTable, type Column } from '#ui/table';
import { useFormat, useWords } from '#ui/texts';
import { RunPreview } from './RunPreview.tsx';
import { useTexts } from './texts.ts';

export function RunsScreen(): ReactNode {
  const t = useTexts();
  const navigate = useNavigate();
  const { can, period, pathTo } = useCompany();
  const [typed, setTyped] = useState<string>();
  const month = typed ?? period;
  const preview = useApi(
    depreciationRunApi.preview,
    { query: { month } },
    { enabled: isMonth(month), keepPrevious: true },
  );
  const open = (id: string): void => void navigate(pathTo(`depreciation-runs/${id}`));
  const job = useJob(depreciationRunApi.start, ({ runId }) => runId && open(runId));
  const shown = preview.data?.month === month ? preview.data : undefined;
  const isReady = shown?.obstacles.length === 0 && shown.postings.length > 0;

  return (
    <Page title={t('title')} hint={t('hint')}>
      <Group gap="sm" align="flex-end">
        <MonthInput label={t('upTo')} w={110} autoFocus value={month} onChange={setTyped} />
        {can('assets:write') && (
          <Button
            disabled={!isReady}
            loading={job.running}
            onClick={() => job.start({ body: { month } })}
          >
            {t('post')}
          </Button>
        )}
        <PostedBookChoice />
      </Group>
      <JobProgress job={job} label={t('posting')} />
      <Loaded query={preview}>{(loaded) => <RunPreview preview={loaded} />}</Loaded>
      <Title order={2}>{t('runs')}</Title>
      <RunList onOpen={open} />
    </Page>
  );
}

function PostedBookChoice(): ReactNode {
  const t = useTexts();
  const { can } = useCompany();
  const { data: settings } = useApi(assetSettingsApi.get);
  const update = useAction(assetSettingsApi.update);
  if (!settings) return null;
  return (
    <ChoiceInput
      label={t('postedBook')}
      ml="auto"
      choices={BOOK_LABELS}
      disabled={!can('assets:write')}
      value={settings.postedBook}
      onChange={({ currentTarget }) => {
        const postedBook = BOOKS.find((book) => book === currentTarget.value);
        if (postedBook) update.mutate({ body: { postedBook, version: settings.version } });
      }}
    />
  );
}

function RunList({ onOpen }: { onOpen: (id: string) => void }): ReactNode {
  const t = useTexts();
  const w = useWords();
  const format = useFormat();
  const runs = useList(depreciationRunApi.list);
  const columns: Column<DepreciationRunSummary>[] = [
    { label: t('month'), type: 'month', width: 16, value: ({ month }) => month },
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
