// The month's costs by cost centre, for the cost journal. The vouchers themselves carry none.

import { lastDayOf, type Month } from '@kontor/domain/calendar';
import { Money } from '@kontor/domain/money';
import { splitByWeights } from '@kontor/domain/payroll';
import { replaceCostEntries } from '#modules/ledger';
import type { Context } from '#platform/context';
import type { CostShare, Settled } from '../settlements/stored.ts';
import { chargesOf, loadAccounts, payOf } from './pay-accounts.ts';
import { ownerOfMonth, withMonth } from './vouchers.ts';

export async function transferCosts(
  context: Context,
  month: Month,
  settlements: readonly Settled[],
): Promise<void> {
  const accounts = await loadAccounts(context);
  const shares = settlements
    .filter(({ result }) =>
      result.costShares.some(({ costCentre, costObject }) => costCentre ?? costObject),
    )
    .flatMap((settlement) => {
      const lines = settlement.result.lines.filter(
        ({ wageType }) =>
          !wageType.withoutCosts && ['cash', 'provision'].includes(wageType.classification.payment),
      );
      const pay = payOf({ ...settlement, result: { ...settlement.result, lines } }, accounts);
      return [
        ...pay.map(({ debit, amount }) => ({ account: debit, amount })),
        ...chargesOf(settlement, accounts),
      ].flatMap(({ account, amount }) =>
        sharedOut(settlement, amount).map((share) => ({ ...share, account })),
      );
    });
  const alike = Map.groupBy(shares, ({ account, costCentre, costObject }) =>
    [account, costCentre, costObject].join('\n'),
  );
  const entries = Array.from(alike.values(), (group) =>
    group.reduce((all, { amount }) => ({ ...all, amount: all.amount.plus(amount) })),
  )
    .filter(({ amount, costCentre, costObject }) => !amount.isZero() && (costCentre ?? costObject))
    .map(({ costCentre, costObject, account, amount }) => ({
      account,
      amount,
      costCentre: costCentre ?? undefined,
      costObject: costObject ?? undefined,
      date: lastDayOf(month),
      text: withMonth('Personalkosten', month),
    }));
  await replaceCostEntries(context, ownerOfMonth(month), entries);
}

/** An amount of one settlement, in the proportions of its cost shares. */
export function sharedOut(
  { result: { costShares } }: Settled,
  total: Money,
): (Omit<CostShare, 'amount'> & { amount: Money })[] {
  const amounts =
    costShares.length === 1
      ? [total]
      : splitByWeights(
          total,
          costShares.map(({ amount }) => amount),
        );
  return costShares.map((share, at) => ({ ...share, amount: amounts[at] ?? Money.zero }));
}
