import { allocatePayment, allocateWithDifference, dueOn, unallocated } from '@kontor/domain/ledger';
import { Money } from '@kontor/domain/money';
import { Button, Checkbox, Group, Paper, Table, Text, UnstyledButton } from '@mantine/core';
import { useRef, type ReactNode } from 'react';
import { useFormat, useWords } from '#ui/texts';
import { paymentOf, toItemDraft, type Item, type Wish } from '../model/allocation.ts';
import { useTexts } from '../texts.ts';
import type { EntryModel } from '../model/use-entry.ts';
import { inOrder, useItemOrder, type ItemOrder } from './item-order.ts';
import { ItemRow } from './ItemRow.tsx';

/** The account's open items. The arrow keys move among them and the space bar ticks one. */
export function ClearingPanel({ entry, wish }: { entry: EntryModel; wish: Wish }): ReactNode {
  const t = useTexts();

  const format = useFormat();
  const { items, clearing, draft, edit } = entry;
  const lastTicked = useRef(0);
  const [order, setOrder] = useItemOrder(entry.situation.account?.kind);
  if (items.length === 0) return <Text c="dimmed">{t('noOpenItems')}</Text>;

  const payment = paymentOf(wish);
  const chosen = clearing.flatMap(({ openItemId }) => items.filter(({ id }) => id === openItemId));
  const paid = chosen.map((item, index) => ({
    item,
    amount: amountIn(clearing[index]?.amount),
    discount: Money.zero,
  }));
  const isLater = (item: Item): boolean => item.date > payment.date && !chosen.includes(item);
  const shown = inOrder(items, order).filter((item) => !order.hidesLater || !isLater(item));
  const balance = Money.sum(items.map((item) => dueOn(item, payment)));
  const inFull = (all: Item[]): Money => Money.sum(all.map((item) => dueOn(item, payment)));

  function choose(next: Item[], carryDifference = draft.carryDifference): void {
    const money = carryDifference ? { ...payment, amount: inFull(next) } : payment;
    edit({ clearing: allocatePayment(money, next).map(toItemDraft), carryDifference });
  }

  function tick(index: number, asRange: boolean): void {
    const [first, last] = asRange
      ? [Math.min(index, lastTicked.current), Math.max(index, lastTicked.current)]
      : [index, index];
    const touched = shown.slice(first, last + 1);
    const others = chosen.filter((item) => !touched.includes(item));
    lastTicked.current = index;
    choose(chosen.some((item) => item === shown[index]) ? others : [...others, ...touched]);
  }

  const due = inFull(chosen);
  const differs = chosen.length > 0 && !due.equals(payment.amount);
  return (
    <Paper component="section" aria-label={t('openItems')} withBorder>
      <Table.ScrollContainer minWidth={0} maxHeight={150} type="native">
        <Table
          stickyHeader
          verticalSpacing={1}
          horizontalSpacing={6}
          style={{ whiteSpace: 'nowrap' }}
        >
          <Head order={order} onOrder={setOrder} />
          <Table.Tbody>
            {shown.map((item, index) => (
              <ItemRow
                key={item.id}
                entry={entry}
                item={item}
                payment={payment}
                onTick={(asRange) => tick(index, asRange)}
              />
            ))}
          </Table.Tbody>
        </Table>
      </Table.ScrollContainer>
      <Group gap="sm" px={6} py={4}>
        <Button
          variant="subtle"
          size="compact-xs"
          disabled={!balance.isPositive()}
          onClick={() => edit({ amount: balance.toString(), clearing: null })}
        >
          {t('takeBalance')}
        </Button>
        <Button
          variant="subtle"
          size="compact-xs"
          disabled={!differs}
          onClick={() =>
            edit({
              clearing: allocateWithDifference(payment, chosen).map(toItemDraft),
              carryDifference: false,
            })
          }
        >
          {t('differenceAsDiscount')}
        </Button>
        <Checkbox
          label={t('carryDifference')}
          data-skip
          disabled={!differs && !draft.carryDifference}
          checked={draft.carryDifference}
          onChange={(event) => choose(chosen, event.currentTarget.checked)}
        />
        {items.some(isLater) && (
          <Checkbox
            label={t('laterItems')}
            data-skip
            checked={!order.hidesLater}
            onChange={() => setOrder({ ...order, hidesLater: !order.hidesLater })}
          />
        )}
        <Text c="dimmed" ml="auto">
          {differs &&
            due.isPositive() &&
            t('difference', {
              amount: format.money(due.minus(payment.amount)),
              percent: format.money(due.minus(payment.amount).times(100, due.decimal)),
            })}
        </Text>
        <Text role="status" fw={600}>
          {`${t('unallocated')}: ${format.money(unallocated(payment, paid))}`}
        </Text>
      </Group>
    </Paper>
  );
}

interface HeadProps {
  order: ItemOrder;
  onOrder: (order: ItemOrder) => void;
}

/** A second click on a heading goes back to the order of entry. */
function Head({ order, onOrder }: HeadProps): ReactNode {
  const t = useTexts();
  const w = useWords();
  const sortable = (by: ItemOrder['by'], label: string): ReactNode => (
    <Table.Th aria-sort={order.by === by ? 'ascending' : undefined}>
      <UnstyledButton
        fz="inherit"
        fw="inherit"
        onClick={() => onOrder({ ...order, by: order.by === by ? undefined : by })}
      >
        {order.by === by ? `${label} ↑` : label}
      </UnstyledButton>
    </Table.Th>
  );
  return (
    <Table.Thead>
      <Table.Tr>
        {sortable('number', t('item'))}
        {sortable('date', w('date'))}
        <Table.Th>{t('text')}</Table.Th>
        {sortable('dueDate', t('due'))}
        {[t('open'), t('allowed'), t('paid'), t('discount'), t('deduction')].map((label) => (
          <Table.Th key={label} ta="right">
            {label}
          </Table.Th>
        ))}
        <Table.Td />
      </Table.Tr>
    </Table.Thead>
  );
}

function amountIn(typed = ''): Money {
  return /^\d+(\.\d\d?)?$/.test(typed) ? Money.of(typed) : Money.zero;
}
