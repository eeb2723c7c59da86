import {
  BOOK_LABELS,
  depreciationRunApi,
  RUN_KIND_LABELS,
  type DepreciationRun,
} from '@kontor/contracts/assets';
import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link, useParams } from 'react-router';
import { useAction, useApi } from '#ui/api';
import { useCompany } from '#ui/company';
import { RecordLink } from '#ui/feature';
import { ConfirmButton, Facts, Loaded, Page } from '#ui/page';
import { DataTable, type Column } from '#ui/table';
import { useFormat, useWords } from '#ui/texts';
import { usePostingColumns } from './posting-columns.tsx';
import { useTexts } from './texts.ts';

export function RunScreen(): ReactNode {
  const { runId = '' } = useParams();
  const run = useApi(depreciationRunApi.get, { params: { runId } });
  return <Loaded query={run}>{(loaded) => <RunPage run={loaded} />}</Loaded>;
}

function RunPage({ run }: { run: DepreciationRun }): ReactNode {
  const t = useTexts();
  const w = useWords();
  const format = useFormat();
  const { can, pathTo } = useCompany();
  const undo = useAction(depreciationRunApi.undo);

  const columns: Column<DepreciationRun['postings'][number]>[] = [
    ...usePostingColumns(),
    { label: t('costCentre'), width: 12, value: ({ costCentre }) => costCentre },
    {
      label: '',
      width: 8,
      render: ({ voucherId: key }) =>
        key && <RecordLink to={{ target: 'voucher', key }}>{t('voucher')}</RecordLink>,
    },
    { label: w('amount'), type: 'money', value: ({ amount }) => amount, total: run.total },
  ];
  const register = pathTo(
    run.kind === 'imputed'
      ? `reports/imputed-register?to=${run.month}`
      : `reports/asset-register?to=${run.month}&book=${run.book}`,
  );
  const actions = (
    <>
      {run.canBeUndone && can('assets:write') && (
        <ConfirmButton
          variant="subtle"
          color="red"
          loading={undo.isPending}
          question={t('undoQuestion')}
          onConfirm={() => undo.mutate({ params: { runId: run.id } })}
        >
          {t('undo')}
        </ConfirmButton>
      )}
      <Button variant="default" component={Link} to={register}>
        {t('register')}
      </Button>
    </>
  );
  return (
    <Page
      title={`${format.word(RUN_KIND_LABELS[run.kind])} ${format.month(run.month)}`}
      actions={actions}
    >
      <Facts
        facts={[
          [t('book'), format.word(BOOK_LABELS[run.book])],
          [t('created'), format.moment(run.createdAt)],
          [t('undone'), run.undoneAt && format.moment(run.undoneAt)],
        ]}
      />
      <DataTable label={t('postings')} columns={columns} rows={run.postings} sortable />
    </Page>
  );
}
