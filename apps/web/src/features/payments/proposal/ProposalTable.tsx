import type { ProposedItem, ProposedPayment } from '@kontor/contracts/payments';
import { formatIban } from '@kontor/domain/identifiers';
import { Money } from '@kontor/domain/money';
import { amountToPay, type Payable } from '@kontor/domain/payments';
import { Checkbox, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { RecordLink } from '#ui/feature';
import { DataTable, type Column } from '#ui/table';
import { useWords } from '#ui/texts';
import type { SupplierSelection } from './selection.ts';
import { useTexts } from './texts.ts';

/** A supplier with all its items, or one of them. */
interface Row {
  readonly supplier: ProposedPayment;
  readonly item?: ProposedItem;
  readonly choosable: readonly ProposedItem[];
  readonly chosen: readonly Payable[];
}

interface Props {
  selection: readonly SupplierSelection[];
  onChoose: (items: readonly ProposedItem[], chosen: boolean) => void;
}

export function ProposalTable({ selection, onChoose }: Props): ReactNode {
  const t = useTexts();
  const w = useWords();
  const all = selection.flatMap(({ chosen }) => chosen);
  const toggle = (row: Row): void => onChoose(row.choosable, !isWhollyChosen(row));

  const columns: Column<Row>[] = [
    {
      label: t('supplierOrItem'),
      width: 34,
      value: titleOf,
      render: (row, text) => <Choice row={row} text={text} onToggle={toggle} />,
    },
    {
      label: w('text'),
      width: 30,
      value: ({ supplier: { iban }, item }) =>
        item ? (item.obstacle?.detail ?? item.text) : iban && formatIban(iban),
      render: ({ item }, text) => (
        <Text span fw={400}>
          <RecordLink to={item?.obstacle?.link}>{text}</RecordLink>
        </Text>
      ),
    },
    {
      label: w('date'),
      type: 'date',
      value: ({ item }) => item?.date,
      render: ({ item }, text) =>
        item && <RecordLink to={{ target: 'voucher', key: item.voucherId }}>{text}</RecordLink>,
    },
    { label: t('dueDate'), type: 'date', value: ({ item }) => item?.dueDate },
    { label: t('discountUntil'), type: 'date', value: ({ item }) => item?.discountUntil },
    { label: t('owed'), type: 'money', width: 10, value: ({ item }) => item?.owed },
    {
      label: t('discount'),
      type: 'money',
      width: 8,
      value: ({ item, chosen }) => item && discountOf(chosen),
      total: discountOf(all),
    },
    {
      label: t('toPay'),
      type: 'money',
      width: 10,
      value: ({ chosen }) => (chosen.length > 0 ? amountToPay(...chosen) : null),
      total: amountToPay(...all),
    },
  ];

  return (
    <DataTable
      label={t('items')}
      columns={columns}
      rows={selection.flatMap(rowsOf)}
      empty={t('empty')}
      styleOf={({ item }) => (item ? undefined : 'subtotal')}
      onOpen={toggle}
      onRowKey={(row, event) => {
        if (event.key !== ' ') return;
        event.preventDefault();
        toggle(row);
      }}
    />
  );
}

function Choice(props: { row: Row; text: string; onToggle: (row: Row) => void }): ReactNode {
  const { row, text, onToggle } = props;
  const t = useTexts();
  return (
    <>
      <Checkbox
        aria-label={t('pay', { what: text })}
        size="xs"
        display="inline-block"
        ml={row.item ? 'lg' : 0}
        mr="xs"
        style={{ verticalAlign: 'text-bottom' }}
        tabIndex={-1}
        disabled={row.choosable.length === 0}
        checked={isWhollyChosen(row)}
        indeterminate={row.chosen.length > 0 && !isWhollyChosen(row)}
        onChange={() => onToggle(row)}
      />
      {text}
    </>
  );
}

function rowsOf({ supplier, chosen }: SupplierSelection): Row[] {
  const choosable = supplier.items.filter(({ obstacle }) => !obstacle);
  const byItem = Map.groupBy(chosen, ({ openItemId }) => openItemId);
  return [
    { supplier, choosable, chosen },
    ...supplier.items.map((item) => ({
      supplier,
      item,
      choosable: item.obstacle ? [] : [item],
      chosen: byItem.get(item.openItemId) ?? [],
    })),
  ];
}

function titleOf({ supplier, item }: Row): string {
  return item ? item.number : supplier.name;
}

function isWhollyChosen({ choosable, chosen }: Row): boolean {
  return chosen.length > 0 && chosen.length === choosable.length;
}

function discountOf(items: readonly Payable[]): Money | null {
  const discount = Money.sum(items.map((item) => item.discount));
  return discount.isZero() ? null : discount;
}
