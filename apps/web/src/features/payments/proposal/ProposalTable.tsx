import {
  SEQUENCE_LABELS,
  type ProposedItem,
  type ProposedPayment,
} from '@kontor/contracts/payments';
import { formatIban } from '@kontor/domain/identifiers';
import { Money } from '@kontor/domain/money';
import { amountToPay, type Direction, type Payable } from '@kontor/domain/payments';
import { ActionIcon, Anchor, Checkbox, Text } from '@mantine/core';
import { IconPencil } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useCompany } from '#ui/company';
import { RecordLink } from '#ui/feature';
import { useKeyHints } from '#ui/keys';
import { DataTable, type Column } from '#ui/table';
import { useFormat, useWords } from '#ui/texts';
import type { Target } from './Mending.tsx';
import type { Selection } from './selection.ts';
import { useDirectionTexts, useTexts } from './texts.ts';

/** A payment with all its items, or one of them. */
interface Row {
  readonly payment: ProposedPayment;
  readonly item?: ProposedItem;
  readonly choosable: readonly ProposedItem[];
  readonly chosen: readonly Payable[];
}

interface Props {
  direction: Direction;
  selection: readonly Selection[];
  onChoose: (items: readonly ProposedItem[], chosen: boolean) => void;
  onMend: (target: Target) => void;
}

export function ProposalTable({ direction, selection, onChoose, onMend }: Props): ReactNode {
  const t = useTexts();
  useKeyHints([
    ['Space', t('keyTick')],
    ['F2', t('keyMend')],
    ['Ctrl Enter', t('keyRun')],
  ]);
  const d = useDirectionTexts(direction);
  const format = useFormat();
  const mayWrite = useCompany().can('payments:write');
  const w = useWords();
  const all = selection.flatMap(({ chosen }) => chosen);
  const toggle = (row: Row): void => onChoose(row.choosable, !isWhollyChosen(row));

  function detailsOf({ payment: { iban, mandate, reference }, item }: Row): string {
    if (item) return item.obstacle?.detail ?? item.text;
    const ofMandate =
      mandate && `${mandate.mandateId} (${format.word(SEQUENCE_LABELS[mandate.sequence])})`;
    return [ofMandate, reference, iban && formatIban(iban)].filter(Boolean).join(' · ');
  }

  function renderDetails(row: Row, text: string): ReactNode {
    const obstacle = mayWrite ? obstacleTargetOf(row) : undefined;
    return (
      <Text span fw={400}>
        {obstacle ? (
          <Anchor
            component="button"
            inherit
            truncate
            display="block"
            maw="100%"
            onClick={() => onMend(obstacle)}
          >
            {text}
          </Anchor>
        ) : (
          <RecordLink to={row.item?.obstacle?.link}>{text}</RecordLink>
        )}
      </Text>
    );
  }

  const columns: Column<Row>[] = [
    {
      label: d('partnerOrItem'),
      width: 32,
      value: titleOf,
      render: (row, text) => (
        <Choice row={row} text={text} label={d('choose', { what: text })} onToggle={toggle} />
      ),
    },
    { label: w('text'), width: 42, value: detailsOf, render: renderDetails },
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
    {
      label: '',
      width: 4,
      render: (row) =>
        mayWrite && (
          <ActionIcon
            variant="subtle"
            size="sm"
            mt={3}
            tabIndex={-1}
            aria-label={t('edit', { what: titleOf(row) })}
            onClick={() => onMend(targetOf(row))}
          >
            <IconPencil size={14} />
          </ActionIcon>
        ),
    },
  ];

  return (
    <DataTable
      label={t('items')}
      columns={columns}
      rows={selection.flatMap(rowsOf)}
      empty={d('empty')}
      styleOf={({ item }) => (item ? undefined : 'subtotal')}
      onOpen={toggle}
      onRowKey={(row, event) => {
        if (event.key === 'F2' && mayWrite) onMend(targetOf(row));
        if (event.key !== ' ') return;
        event.preventDefault();
        toggle(row);
      }}
    />
  );
}

function Choice(props: {
  row: Row;
  text: string;
  label: string;
  onToggle: (row: Row) => void;
}): ReactNode {
  const { row, text, label, onToggle } = props;
  return (
    <>
      <Checkbox
        aria-label={label}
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

function rowsOf({ payment, chosen }: Selection): Row[] {
  const choosable = payment.items.filter(({ obstacle }) => !obstacle);
  const byItem = Map.groupBy(chosen, ({ openItemId }) => openItemId);
  return [
    { payment, choosable, chosen },
    ...payment.items.map((item) => ({
      payment,
      item,
      choosable: item.obstacle ? [] : [item],
      chosen: byItem.get(item.openItemId) ?? [],
    })),
  ];
}

function targetOf({ payment, item }: Row): Target {
  if (item) return { record: 'open-item', payment, item };
  return { record: payment.iban ? 'partner-bank-account' : 'partner', payment };
}

function obstacleTargetOf(row: Row): Target | undefined {
  const record = row.item?.obstacle?.link.target;
  if (record === 'partner' || record === 'partner-bank-account')
    return { record, payment: row.payment };
  return record === 'open-item' ? targetOf(row) : undefined;
}

function titleOf({ payment, item }: Row): string {
  return item ? item.number : payment.name;
}

function isWhollyChosen({ choosable, chosen }: Row): boolean {
  return chosen.length > 0 && chosen.length === choosable.length;
}

function discountOf(items: readonly Payable[]): Money | null {
  const discount = Money.sum(items.map((item) => item.discount));
  return discount.isZero() ? null : discount;
}
