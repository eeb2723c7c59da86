import { voucherApi, type Batch, type Voucher } from '@kontor/contracts/ledger';
import { ActionIcon } from '@mantine/core';
import { IconTrash } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { usePages } from '#ui/api';
import { useCompany } from '#ui/company';
import { useKeyHints } from '#ui/keys';
import { DataTable, type Column } from '#ui/table';
import { useWords } from '#ui/texts';
import { DiscardDialog } from './DiscardDialog.tsx';
import { useTexts } from './texts.ts';

type Row = Voucher & { position: number };

/** A batch's vouchers, the last entered first. Enter opens one, Delete discards it. */
export function VoucherTable({
  batch,
  empty,
}: {
  batch: Batch | undefined;
  empty: string;
}): ReactNode {
  const t = useTexts();
  const w = useWords();
  const navigate = useNavigate();
  const { can, pathTo } = useCompany();
  const query = { batchId: batch?.id, limit: 200 };
  const vouchers = usePages(voucherApi.list, { query }, { enabled: batch !== undefined });

  const [doomed, setDoomed] = useState<Voucher>();
  const mayDiscard = can('ledger:write') && !batch?.closedAt && !batch?.owner;

  useKeyHints(mayDiscard ? [['Del', t('keyDelete')]] : []);

  const listed = vouchers.data?.pages.flatMap(({ items }) => items) ?? [];
  const count = Math.max(batch?.voucherCount ?? 0, listed.length);
  const rows = listed.map((voucher, index) => ({ ...voucher, position: count - index }));

  const columns: Column<Row>[] = [
    batch?.closedAt
      ? { label: t('journal'), type: 'integer', value: ({ journalNumber }) => journalNumber }
      : { label: t('position'), type: 'integer', width: 4, value: ({ position }) => position },
    { label: w('date'), type: 'date', value: ({ postingDate }) => postingDate },
    { label: t('type'), width: 4, value: ({ type }) => type },
    { label: t('voucher'), width: 12, value: ({ number }) => number },
    { label: w('account'), width: 7, value: ({ account }) => account },
    {
      label: t('contraAccount'),
      width: 11,
      value: ({ contraAccount }) => contraAccount ?? t('split'),
    },
    { label: w('amount'), type: 'money', value: ({ amount }) => amount },
    { label: t('side'), width: 4, value: ({ side }) => t(`${side}Mark`) },
    { label: t('taxCode'), width: 6, value: ({ taxCode }) => taxCode },
    {
      label: t('tax'),
      type: 'money',
      width: 10,
      value: ({ taxAmount }) => (taxAmount === '0.00' ? null : taxAmount),
    },
    { label: w('text'), value: ({ text }) => text },
  ];
  const discardColumn: Column<Row> = {
    label: '',
    width: 3,
    render: (voucher) => (
      <ActionIcon
        variant="subtle"
        color="gray"
        size="sm"
        tabIndex={-1}
        display="flex"
        aria-label={t('discardOne', { number: voucher.number })}
        onClick={() => setDoomed(voucher)}
      >
        <IconTrash size={14} />
      </ActionIcon>
    ),
  };

  return (
    <>
      <DataTable
        label={t('vouchers')}
        columns={mayDiscard ? [...columns, discardColumn] : columns}
        rows={rows}
        empty={empty}
        onOpen={({ id }) => void navigate(pathTo(`vouchers/${id}`))}
        onRowKey={(voucher, { key }) => key === 'Delete' && mayDiscard && setDoomed(voucher)}
        onEndReached={vouchers.loadMore}
      />
      {doomed && <DiscardDialog voucher={doomed} onClose={() => setDoomed(undefined)} />}
    </>
  );
}
