import { allocatePayment, allocateWithDifference, dueOn, unallocated } from '@kontor/domain/ledger';
import { Money } from '@kontor/domain/money';
import { Button, Checkbox, Group, Paper, Table, Text } from '@mantine/core';
import { useRef, type ReactNode } from 'react';
import { useFormat, useWords } from '#ui/texts';
import { paymentOf, toItemDraft, type Item, type Wish } from '../allocation.ts';
import { useTexts } from '../texts.ts';
import type { EntryModel } from '../use-entry.ts';
import { ItemRow } from './ItemRow.tsx';

/** The account's open items. The arrow keys move among them and the space bar ticks one. */
export function ClearingPanel({ entry, wish }: { entry: EntryModel; wish: Wish }): ReactNode {
  const t = useTexts();
  const w = useWords();
  const format = useFormat();
  const { items, clearing, draft, edit } = entry;
  const lastTicked = useRef(0);
  if (items.length === 0) return <Text c="dimmed">{t('noOpenItems')}</Text>;

  const payment = paymentOf(wish);
  const chosen = clearing.flatMap(({ openItemId }) => items.filter(({ id }) => id === openItemId));
  const paid = chosen.map((item, index) => ({
    item,
    amount: amountIn(clearing[index]?.amount),
    discount: Money.zero,
  }));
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
    const touched = items.slice(first, last + 1);
    const others = chosen.filter((item) => !touched.includes(item));
    lastTicked.current = index;
    choose(chosen.some((item) => item === items[index]) ? others : [...others, ...touched]);
  }

  const differs = chosen.length > 0 && !inFull(chosen).equals(payment.amount);
  return (
    <Paper component="section" aria-label={t('openItems')} withBorder>
      <Table.ScrollContainer minWidth={0} maxHeight={150} type="native">
        <Table
          stickyHeader
          verticalSpacing={1}
          horizontalSpacing={6}
          style={{ whiteSpace: 'nowrap' }}
        >
          <Table.Thead>
            <Table.Tr>
              {[t('item'), w('date'), t('text'), t('due')].map((label) => (
                <Table.Th key={label}>{label}</Table.Th>
              ))}
              {[t('open'), t('allowed'), t('paid'), t('discount'), t('deduction')].map((label) => (
                <Table.Th key={label} ta="right">
                  {label}
                </Table.Th>
              ))}
              <Table.Td />
            </Table.Tr>
          </Table.Thead>
          <Table.Tbody>
            {items.map((item, index) => (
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
        <Text role="status" fw={600} ml="auto">
          {`${t('unallocated')}: ${format.money(unallocated(payment, paid))}`}
        </Text>
      </Group>
    </Paper>
  );
}

function amountIn(typed = ''): Money {
  return /^\d+(\.\d\d?)?$/.test(typed) ? Money.of(typed) : Money.zero;
}
