import type { Month } from '@kontor/domain/calendar';
import { Money } from '@kontor/domain/money';
import type { Context } from '#platform/context';
import { standingIn } from '../settlements/stored.ts';
import { comparePostings } from './post.ts';
import type { Sum } from './sums.ts';

export interface PayrollDifference {
  readonly month: Month;
  readonly account: string;
  /** Settled less posted, debit positive. */
  readonly difference: string;
}

/** Where settlements and ledger differ. A month of which nothing is posted yet is no fault. */
export async function reconcilePayroll(context: Context): Promise<PayrollDifference[]> {
  const months = await context.db.settlement.groupBy({
    where: { companyId: context.companyId },
    by: ['month'],
    orderBy: { month: 'asc' },
  });
  const differences = [];
  for (const { month } of months) {
    const { posted, unposted } = await comparePostings(
      context,
      month,
      await standingIn(context, month),
    );
    if (posted.length === 0) continue;
    for (const [account, amount] of byAccount(unposted))
      if (!amount.isZero()) differences.push({ month, account, difference: amount.toString() });
  }
  return differences;
}

/** Debit positive. */
export function byAccount(sums: readonly Sum[]): Map<string, Money> {
  const totals = new Map<string, Money>();
  for (const { debit, credit, amount } of sums) {
    totals.set(debit, amount.plus(totals.get(debit) ?? Money.zero));
    totals.set(credit, (totals.get(credit) ?? Money.zero).minus(amount));
  }
  return totals;
}
