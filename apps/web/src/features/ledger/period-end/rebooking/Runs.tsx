import type { Link } from '@kontor/contracts/endpoint';
import { rebookingApi, type RebookingRun } from '@kontor/contracts/ledger';
import type { ReactNode } from 'react';
import { useAction, useList } from '#ui/api';
import { useCompany } from '#ui/company';
import { RecordLink } from '#ui/feature';
import { ConfirmButton, Loaded } from '#ui/page';
import { DataTable, type Column } from '#ui/table';
import { useFormat } from '#ui/texts';
import { useTexts } from './texts.ts';

export function Runs(): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const columns: Column<RebookingRun>[] = [
    {
      label: t('batch'),
      value: ({ name }) => name,
      render: ({ batchId }, text) => (
        <RecordLink to={batchId ? { target: 'batch', key: batchId } : null}>{text}</RecordLink>
      ),
    },
    { label: t('from'), type: 'month', value: ({ from }) => from },
    { label: t('to'), type: 'month', value: ({ to }) => to },
    { label: t('ranAt'), width: 17, value: ({ createdAt }) => format.moment(createdAt) },
    {
      label: t('rebooked'),
      type: 'integer',
      width: 11,
      value: ({ rebooked }) => rebooked,
      render: (run, text) => <RecordLink to={logOf(run, 'details')}>{text}</RecordLink>,
    },
    {
      label: t('failed'),
      type: 'integer',
      value: ({ failed }) => failed || null,
      render: (run, text) => text && <RecordLink to={logOf(run, 'errors')}>{text}</RecordLink>,
    },
    {
      label: '',
      width: 17,
      render: (run) => (run.undoneAt ? t('undone') : <UndoButton run={run} />),
    },
  ];
  return (
    <Loaded query={useList(rebookingApi.list)}>
      {(runs) => (
        <DataTable
          label={t('runs')}
          columns={columns}
          rows={runs}
          empty={t('noRuns')}
          styleOf={({ undoneAt }) => (undoneAt ? 'muted' : undefined)}
        />
      )}
    </Loaded>
  );
}

function UndoButton({ run }: { run: RebookingRun }): ReactNode {
  const t = useTexts();
  const undoing = useAction(rebookingApi.undo);
  if (!useCompany().can('ledger:write')) return null;
  return (
    <ConfirmButton
      variant="subtle"
      color="red"
      size="compact-xs"
      question={t('undoQuestion')}
      onConfirm={() => undoing.mutate({ params: { runId: run.id } })}
    >
      {t('undo')}
    </ConfirmButton>
  );
}

function logOf({ id }: RebookingRun, show: 'details' | 'errors'): Link {
  return { target: 'report', key: 'rebooking-log', parameters: { run: id, show } };
}
