import type { CalendarDate } from '@kontor/domain/calendar';
import { defineError } from '@kontor/domain/errors';
import { Money } from '@kontor/domain/money';
import { v7 as uuid } from 'uuid';
import type { Context } from '#platform/context';
import { insertRows, readMoney } from '#platform/database';
import type { Owner } from '../vouchers/owner.ts';
import { lockItems } from './open-items.ts';

const paidWithDiscount = defineError(
  'item-paid-with-discount',
  () => ({
    de: 'Auf diesen Beleg wurde Skonto gebucht. Stornieren oder verwerfen Sie zuerst die Zahlung.',
    en: 'Discount was taken on this voucher. Reverse or discard the payment first.',
  }),
  'conflict',
);

/**
 * Undoes every clearing of the original's items, then sets them against the reversal's.
 * So an invoice opens again if its payment is reversed, and a payment if its invoice is.
 */
export async function clearReversal(
  context: Context,
  originalId: string,
  reversal: { id: string; postingDate: CalendarDate },
  owner: Owner | undefined,
): Promise<void> {
  const { db, companyId } = context;
  const originals = await db.openItem.findMany({ where: { companyId, voucherId: originalId } });
  const mirrors = await db.openItem.findMany({ where: { companyId, voucherId: reversal.id } });
  const own = originals.map(({ id }) => id);
  await lockItems(context, own, owner);

  const pairs = await db.clearing.groupBy({
    where: { companyId, OR: [{ itemId: { in: own } }, { sourceId: { in: own } }] },
    by: ['itemId', 'sourceId'],
    _sum: { amount: true, discount: true },
  });
  const undoing = pairs.flatMap(({ itemId, sourceId, _sum }) => {
    const amount = (readMoney(_sum.amount) ?? Money.zero).negated();
    const discount = (readMoney(_sum.discount) ?? Money.zero).negated();
    if (own.includes(itemId) && !discount.isZero()) throw paidWithDiscount();
    return amount.isZero() && discount.isZero() ? [] : { itemId, sourceId, amount, discount };
  });
  const settling = originals.flatMap(({ id, position, amount }) =>
    mirrors
      .filter((mirror) => mirror.position === position)
      .map((mirror) => ({ itemId: id, sourceId: mirror.id, amount, discount: Money.zero })),
  );

  const shared = { companyId, voucherId: reversal.id, date: reversal.postingDate };
  const rows = [...undoing, ...settling].map((clearing) => ({
    ...shared,
    id: uuid(),
    ...clearing,
  }));
  await insertRows(db, 'Clearing', rows);
}
