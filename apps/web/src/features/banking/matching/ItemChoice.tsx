import { openItemApi, toOpenItem } from '@kontor/contracts/ledger';
import {
  allocatePayment,
  allocateWithDifference,
  dueOn,
  HOME_CURRENCY,
  type OpenItem,
  type Payment,
} from '@kontor/domain/ledger';
import { Money } from '@kontor/domain/money';
import { Anchor, Checkbox, Group, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useList } from '#ui/api';
import { useCompany } from '#ui/company';
import { useFormat } from '#ui/texts';
import { useTexts } from '../texts.ts';
import { amountOf, type PartValues } from './values.ts';

interface Props {
  part: PartValues;
  date: string;
  currency: string;
  onChange: (clearing: PartValues['clearing']) => void;
}

/** Ticking items spreads the money over them as voucher entry does. */
export function ItemChoice({ part, date, currency, onChange }: Props): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const { company } = useCompany();
  const { data = [] } = useList(openItemApi.list, { query: { account: part.account } });
  const items = data
    .filter(
      ({ reservedBy, foreign }) => !reservedBy && (foreign?.currency ?? HOME_CURRENCY) === currency,
    )
    .map(toOpenItem);
  if (items.length === 0) return null;

  const payment: Payment = {
    amount: amountOf(part).abs(),
    side: amountOf(part).isNegative() ? 'debit' : 'credit',
    date,
    graceDays: company.discountGraceDays,
  };
  const clearingOf = ({ id }: OpenItem): PartValues['clearing'][number] | undefined =>
    part.clearing.find(({ openItemId }) => openItemId === id);
  const chosen = items.filter(clearingOf);
  const isExact = Money.sum(chosen.map((item) => dueOn(item, payment))).equals(payment.amount);
  const discount = Money.sum(part.clearing.map((each) => Money.of(each.discount ?? 0)));

  function allocate(spread: typeof allocatePayment, over: readonly OpenItem[]): void {
    onChange(
      spread(payment, over).map((each) => ({
        openItemId: each.item.id,
        amount: each.amount.toString(),
        discount: each.discount.toString(),
      })),
    );
  }

  function noteOn(item: OpenItem): string {
    const clearing = clearingOf(item);
    if (!clearing) return '';
    const taken = Money.of(clearing.discount ?? 0);
    const rest = dueOn(item, payment).abs().minus(Money.of(clearing.amount)).minus(taken);
    if (!rest.isZero()) return t('remains', { amount: format.money(rest) });
    return taken.isZero() ? '' : t('discount', { amount: format.money(taken) });
  }

  return (
    <Stack
      role="group"
      aria-label={t('items')}
      gap={6}
      mah={190}
      p={2}
      style={{ overflowY: 'auto' }}
    >
      {items.map((item) => (
        <Group key={item.id} justify="space-between" wrap="nowrap" align="flex-start">
          <Checkbox
            data-skip
            label={`${item.number} · ${format.date(item.date)}`}
            description={noteOn(item)}
            checked={chosen.includes(item)}
            onChange={() =>
              allocate(
                allocatePayment,
                items.filter((each) => chosen.includes(each) !== (each === item)),
              )
            }
          />
          <Text>{format.money(dueOn(item, payment))}</Text>
        </Group>
      ))}
      {chosen.length > 0 && !isExact && discount.isZero() && (
        <Anchor
          component="button"
          type="button"
          ta="left"
          onClick={() => allocate(allocateWithDifference, chosen)}
        >
          {t('asDiscount')}
        </Anchor>
      )}
    </Stack>
  );
}
