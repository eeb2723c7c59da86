// Clearings are never changed. One is undone by another with the opposite sign.

import type { CalendarDate } from '@kontor/domain/calendar';
import { defineError } from '@kontor/domain/errors';
import { Money } from '@kontor/domain/money';
import { v7 as uuid } from 'uuid';
import type { Context } from '#platform/context';
import { insertRows, readMoney } from '#platform/database';

export interface NewClearing {
  readonly voucherId: string | null;
  readonly date: CalendarDate;
  readonly itemId: string;
  readonly sourceId: string;
  readonly amount: Money;
  readonly foreignAmount?: Money | undefined;
  readonly discount?: Money;
}

export type Standing = Omit<NewClearing, 'voucherId' | 'date'> & { readonly discount: Money };

const paidWithDiscount = defineError(
  'item-paid-with-discount',
  () => ({
    de: 'Auf diesen Posten wurde Skonto, ein Abzug oder eine Kursdifferenz gebucht. Stornieren oder verwerfen Sie zuerst die Zahlung.',
    en: 'Discount, a deduction or an exchange difference was posted on this item. Reverse or discard the payment first.',
  }),
  'conflict',
);

export async function storeClearings(
  { db, companyId }: Context,
  clearings: readonly NewClearing[],
): Promise<void> {
  const rows = clearings.map(({ foreignAmount, discount = Money.zero, ...clearing }) => ({
    companyId,
    id: uuid(),
    ...clearing,
    foreignAmount,
    discount,
  }));
  await insertRows(db, 'Clearing', rows);
}

/** For each pair that one of the items is part of: what stands, net of what was undone. */
export async function standingClearings(
  { db, companyId }: Context,
  itemIds: string[],
): Promise<Standing[]> {
  const pairs = await db.clearing.groupBy({
    where: { companyId, OR: [{ itemId: { in: itemIds } }, { sourceId: { in: itemIds } }] },
    by: ['itemId', 'sourceId'],
    _sum: { amount: true, foreignAmount: true, discount: true },
  });
  return pairs
    .map(({ itemId, sourceId, _sum }) => ({
      itemId,
      sourceId,
      amount: readMoney(_sum.amount) ?? Money.zero,
      foreignAmount: readMoney(_sum.foreignAmount) ?? undefined,
      discount: readMoney(_sum.discount) ?? Money.zero,
    }))
    .filter((pair) =>
      [pair.amount, pair.foreignAmount, pair.discount].some((sum) => sum && !sum.isZero()),
    );
}

export function undoing({ amount, foreignAmount, discount, ...pair }: Standing): Standing {
  return {
    ...pair,
    amount: amount.negated(),
    foreignAmount: foreignAmount?.negated(),
    discount: discount.negated(),
  };
}

/** A clearing with postings of its own is undone only together with the payment that made them. */
export async function checkSeparable(
  { db, companyId }: Context,
  pairs: readonly Standing[],
): Promise<void> {
  const foreignSources = pairs
    .filter(({ foreignAmount }) => foreignAmount)
    .map(({ sourceId }) => sourceId);
  const exchangeDifference = await db.openItem.findFirst({
    where: {
      companyId,
      id: { in: foreignSources },
      line: { voucher: { lines: { some: { role: 'exchange' } } } },
    },
  });
  if (exchangeDifference || pairs.some(({ discount }) => !discount.isZero()))
    throw paidWithDiscount();
}
