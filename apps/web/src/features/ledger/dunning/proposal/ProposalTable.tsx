import type { DunnedItem, ProposedReminder } from '@kontor/contracts/ledger/dunning';
import { HOME_CURRENCY } from '@kontor/domain/ledger';
import { Money } from '@kontor/domain/money';
import { Anchor, Box, Checkbox } from '@mantine/core';
import type { ReactNode } from 'react';
import { ExplainedAmount } from '#ui/explanation';
import { RecordLink } from '#ui/feature';
import { useKeyHints } from '#ui/keys';
import { DataTable, type Column } from '#ui/table';
import type { BlockTarget } from '../BlockDialog.tsx';
import { useTexts } from '../texts.ts';

/** A customer, or one of its items. */
interface Row {
  readonly reminder: ProposedReminder;
  readonly item?: DunnedItem;
}

interface Props {
  reminders: readonly ProposedReminder[];
  chosen: ReadonlySet<ProposedReminder>;
  onToggle: (reminder: ProposedReminder) => void;
  onBlock: ((target: BlockTarget) => void) | undefined;
}

export function ProposalTable({ reminders, chosen, onToggle, onBlock }: Props): ReactNode {
  const t = useTexts();
  useKeyHints([['Space', t('keyTick')]]);
  const inEuros = [...chosen].filter(({ currency }) => currency === HOME_CURRENCY);
  const ofLetter = (key: 'fee' | 'interest' | 'total'): Omit<Column<Row>, 'label'> => ({
    type: 'money',
    value: ({ reminder, item }) =>
      !item && reminder.level > 0 && reminder[key] !== '0.00' ? reminder[key] : null,
    total: Money.sum(inEuros.map((reminder) => Money.of(reminder[key]))),
  });
  const columns: Column<Row>[] = [
    {
      label: t('customerOrItem'),
      width: 36,
      ...(inEuros.length < chosen.size && { total: t('totalInEuros') }),
      render: (row) => <Name {...row} isChosen={chosen.has(row.reminder)} onToggle={onToggle} />,
    },
    { label: t('state'), width: 26, render: (row) => <State {...row} /> },
    { label: t('dueDate'), type: 'date', value: ({ item }) => item?.dueDate },
    { label: t('open'), type: 'money', width: 11, value: ({ item }) => item?.open },
    {
      ...ofLetter('interest'),
      label: t('interest'),
      width: 8,
      render: ({ item }, text) =>
        item?.interest ? <ExplainedAmount explanation={item.interest} /> : text,
    },
    { ...ofLetter('fee'), label: t('fee'), width: 8 },
    { ...ofLetter('total'), label: t('toPay'), width: 11 },
    { label: '', width: 8, render: (row) => onBlock && <BlockLink {...row} onBlock={onBlock} /> },
  ];
  return (
    <DataTable
      label={t('proposal')}
      columns={columns}
      rows={reminders.flatMap((reminder): Row[] => [
        { reminder },
        ...reminder.items.map((item) => ({ reminder, item })),
      ])}
      empty={t('nobodyLate')}
      styleOf={({ item }) => (item ? undefined : 'subtotal')}
      onOpen={({ reminder, item }) => !item && onToggle(reminder)}
      onRowKey={({ reminder }, event) => {
        if (event.key !== ' ') return;
        event.preventDefault();
        onToggle(reminder);
      }}
    />
  );
}

function Name(props: Row & Pick<Props, 'onToggle'> & { isChosen: boolean }): ReactNode {
  const { reminder, item, isChosen, onToggle } = props;
  const t = useTexts();
  const { name, currency, level } = reminder;
  if (item) {
    return (
      <Box component="span" ml="xl">
        <RecordLink to={{ target: 'voucher', key: item.voucherId }}>{item.number}</RecordLink>
      </Box>
    );
  }
  return (
    <>
      <Checkbox
        aria-label={t('remind', { name })}
        size="xs"
        display="inline-block"
        mr="xs"
        style={{ verticalAlign: 'text-bottom' }}
        tabIndex={-1}
        disabled={level === 0}
        checked={isChosen}
        onChange={() => onToggle(reminder)}
      />
      {currency === HOME_CURRENCY ? name : `${name} (${currency})`}
    </>
  );
}

function State({ reminder: { level, hasAddress, partnerId }, item }: Row): ReactNode {
  const t = useTexts();
  if (item) {
    // Credits or the minimum may hold the letter back, and then nothing rises.
    if (item.state === 'due' && level === 0) return null;
    return t(item.state, { level: item.level, reason: item.blockReason ?? '' });
  }
  if (level === 0) return t('noLetter');
  if (hasAddress) return t('letterAt', { level });
  return <RecordLink to={{ target: 'partner', key: partnerId }}>{t('noAddress')}</RecordLink>;
}

function BlockLink(props: Row & { onBlock: (target: BlockTarget) => void }): ReactNode {
  const { reminder, item, onBlock } = props;
  const t = useTexts();
  if (item?.state === 'blocked') return null;
  const title = t('blockThis', { name: item?.number ?? reminder.name });
  const target = { title, account: reminder.account, openItemId: item?.openItemId };
  return (
    <Anchor component="button" inherit fw={400} aria-label={title} onClick={() => onBlock(target)}>
      {t('block')}
    </Anchor>
  );
}
