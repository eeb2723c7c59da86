import { batchApi, type Batch } from '@kontor/contracts/ledger';
import { Badge, Button, TextInput } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { showDone, usePages } from '#ui/api';
import { useCompany } from '#ui/company';
import { FormDialog, useApiForm } from '#ui/form';
import { JobProgress, useJob } from '#ui/jobs';
import { ConfirmButton, Loaded, Page } from '#ui/page';
import { DataTable, type Column } from '#ui/table';
import { useFormat, useWords } from '#ui/texts';
import { useTexts } from './texts.ts';

export function BatchesScreen(): ReactNode {
  const t = useTexts();
  const w = useWords();
  const format = useFormat();
  const navigate = useNavigate();
  const { can, period } = useCompany();
  const batches = usePages(batchApi.list, { query: { limit: 200 } });
  const [naming, dialog] = useDisclosure();
  const show = ({ id }: Batch): void => void navigate(id);

  const closing = useJob(
    batchApi.closeAll,
    ({ firstJournalNumber: first, lastJournalNumber: last }) =>
      showDone(t('closedAs', { first, last })),
  );
  const month = format.month(period);
  const hasOpen = batches.data?.pages[0]?.items.some(
    ({ closedAt, voucherCount }) => !closedAt && voucherCount > 0,
  );

  const actions = (
    <>
      {hasOpen && can('ledger-all:write') && (
        <ConfirmButton
          variant="default"
          disabled={closing.running}
          question={t('closeAllQuestion', { month })}
          onConfirm={() => closing.start({ body: { to: period } })}
        >
          {t('closeAll', { month })}
        </ConfirmButton>
      )}
      {can('ledger:write') && <Button onClick={dialog.open}>{t('new')}</Button>}
    </>
  );
  const columns: Column<Batch>[] = [
    { label: t('batch'), width: 44, value: ({ name }) => name },
    {
      label: t('state'),
      width: 16,
      render: ({ closedAt }) =>
        closedAt ? t('closed') : <Badge color="yellow">{t('open')}</Badge>,
    },
    { label: t('createdBy'), width: 20, value: ({ createdBy }) => createdBy },
    { label: t('createdAt'), width: 17, value: ({ createdAt }) => format.moment(createdAt) },
    { label: t('vouchers'), type: 'integer', width: 9, value: ({ voucherCount }) => voucherCount },
    { label: w('total'), type: 'money', value: ({ total }) => total },
  ];
  return (
    <Page title={t('title')} hint={t('hint')} actions={actions}>
      <JobProgress job={closing} label={t('closing')} />
      <Loaded query={batches}>
        {({ pages }) => (
          <DataTable
            label={t('title')}
            columns={columns}
            rows={pages.flatMap(({ items }) => items)}
            empty={t('empty')}
            onOpen={show}
            onEndReached={batches.loadMore}
          />
        )}
      </Loaded>
      {naming && <NewBatchDialog onSaved={show} onClose={dialog.close} />}
    </Page>
  );
}

function NewBatchDialog({
  onSaved,
  onClose,
}: {
  onSaved: (batch: Batch) => void;
  onClose: () => void;
}): ReactNode {
  const t = useTexts();
  const w = useWords();
  const state = useApiForm({ endpoint: batchApi.create, initialValues: { name: '' }, onSaved });
  return (
    <FormDialog title={t('new')} state={state} onClose={onClose}>
      <TextInput label={w('name')} data-autofocus {...state.form.getInputProps('name')} />
    </FormDialog>
  );
}
