import { debitPositive } from '@kontor/domain/ledger';
import { Money } from '@kontor/domain/money';
import type { Context } from '#platform/context';
import { readMoney } from '#platform/database';

export interface BatchTotals {
  readonly voucherCount: number;
  readonly total: string;
  /** Seen from the vouchers' accounts, debit positive. */
  readonly entered: string;
}

export async function totalBatches(
  { db, companyId }: Context,
  ids: string[],
): Promise<(id: string) => BatchTotals> {
  const sums = await db.voucher.groupBy({
    where: { companyId, batchId: { in: ids } },
    by: ['batchId', 'side'],
    _count: true,
    _sum: { amount: true },
  });
  const sumsOf = Map.groupBy(sums, ({ batchId }) => batchId);
  return (id) => {
    const own = sumsOf.get(id) ?? [];
    const sides = own.map(({ side, _sum }) => ({
      side,
      amount: readMoney(_sum.amount) ?? Money.zero,
    }));
    return {
      voucherCount: own.reduce((count, { _count }) => count + _count, 0),
      total: Money.sum(sides.map(({ amount }) => amount)).toString(),
      entered: Money.sum(sides.map(debitPositive)).toString(),
    };
  };
}
