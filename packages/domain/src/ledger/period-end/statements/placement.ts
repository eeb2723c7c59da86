// Where a balance stands in the balance sheet. Assets and liabilities are not set off against
// each other (§ 196 Abs. 2 UGB, § 246 Abs. 2 HGB), so one with the other sign changes sides.

import type { Month } from '../../../calendar/index.ts';
import { Money } from '../../../money/index.ts';
import { isPartnerKind, type AccountKind, type AccountType } from '../../account.ts';
import type { Figure } from './lay-out.ts';
import type { Place } from './layout.ts';
import type { Position } from './positions.ts';

/** Of a ledger account, or of one partner under its control account. Debit positive. */
export interface Balance {
  readonly account: string;
  readonly kind: AccountKind;
  readonly position: Position | null;
  readonly amount: Money;
}

type Sides = readonly [debit: Position, credit: Position];

const OTHER: Sides = ['otherAssets', 'otherLiabilities'];
const DEFERRED: Sides = ['prepaid', 'deferredIncome'];
const BANK: Sides = ['cash', 'bankLoans'];

export function placeBalances(balances: readonly Balance[]): Figure[] {
  const vat = balances.filter(({ position }) => position === 'vat');
  const vatPlace = sideOf(OTHER, Money.sum(vat.map(({ amount }) => amount)));
  return balances.map((balance) => ({
    place: balance.position === 'vat' ? vatPlace : placeOf(balance),
    account: balance.account,
    amount: balance.amount,
  }));
}

function placeOf({ kind, position, amount }: Balance): Place {
  if (position === null) return 'unassigned';
  const candidates: Sides[] = [OTHER, DEFERRED];
  // An allowance or money in transit corrects its position, whatever its sign.
  if (kind === 'money') candidates.push(BANK);
  if (isPartnerKind(kind)) {
    candidates.push(['receivables', 'otherLiabilities'], ['otherAssets', 'payables']);
  }
  const sides = candidates.find((pair) => pair.includes(position));
  return sides ? sideOf(sides, amount) : position;
}

function sideOf([debit, credit]: Sides, amount: Money): Position {
  return amount.isNegative() ? credit : debit;
}

/** An amount that a report shows in another month than that of its posting. Debit positive. */
export interface Shift {
  readonly type: AccountType;
  readonly postingMonth: Month;
  readonly month: Month;
  readonly amount: Money;
}

/** What the shifts across the end of a month would leave in the balance sheet, if posted. */
export function accrualsAt(shifts: readonly Shift[], end: Month): Figure[] {
  return shifts.flatMap(({ type, postingMonth, month, amount }): Figure[] => {
    const isRevenue = type === 'revenue';
    if (postingMonth <= end && end < month) {
      return [{ place: isRevenue ? 'deferredIncome' : 'prepaid', account: null, amount }];
    }
    if (month <= end && end < postingMonth) {
      const place = isRevenue ? 'otherAssets' : 'otherLiabilities';
      return [{ place, account: null, amount: amount.negated() }];
    }
    return [];
  });
}
