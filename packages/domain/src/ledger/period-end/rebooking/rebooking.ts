// Moves revenue or an expense, whole, from the month of its posting to the month of the service.

import { lastDayOf, monthOf, type FiscalYear, type Month } from '../../../calendar/index.ts';
import type { Money } from '../../../money/index.ts';
import type { Assignment } from '../../entry/entry.ts';
import { otherSide, type Line, type Side } from '../../line.ts';
import type { VoucherDraft } from '../../voucher.ts';

export const REBOOKING_CASES = ['sameYear', 'earlierYear', 'laterYear', 'finalisedYear'] as const;
export type RebookingCase = (typeof REBOOKING_CASES)[number];

export interface RebookingRule {
  readonly prefix: string;
  readonly voucherType: string;
  readonly text: string;
  readonly clearingAccount: string;
  /** Other receivables for revenue, other liabilities for an expense. */
  readonly accrualAccount: string;
  /** Deferred income for revenue, prepaid expense for an expense. */
  readonly deferralAccount: string;
  readonly suspenseAccount: string;
}

export interface Rebooking extends Pick<Assignment, 'branch' | 'costCentre' | 'costObject'> {
  readonly postingMonth: Month;
  /** Posted in period 13, where it is also taken back. */
  readonly yearEnd: boolean;
  readonly serviceMonth: Month;
  readonly account: string;
  /** Credit for revenue and debit for an expense; the amount is positive on this side. */
  readonly side: Side;
  readonly amount: Money;
  readonly case: RebookingCase;
}

export const ACCOUNT_OF_CASE = {
  sameYear: 'clearingAccount',
  earlierYear: 'accrualAccount',
  laterYear: 'deferralAccount',
  finalisedYear: 'suspenseAccount',
} as const satisfies Record<RebookingCase, keyof RebookingRule>;

/** The longest prefix wins. */
export function ruleFor(
  rules: readonly RebookingRule[],
  account: string,
): RebookingRule | undefined {
  const matching = rules.filter(({ prefix }) => account.startsWith(prefix));
  return matching.toSorted((a, b) => b.prefix.length - a.prefix.length)[0];
}

export function rebookingCaseOf(
  serviceMonth: Month,
  postingYear: FiscalYear,
  finalisedUntil: Month | undefined,
): RebookingCase {
  if (serviceMonth > monthOf(postingYear.end)) return 'laterYear';
  if (serviceMonth >= monthOf(postingYear.start)) return 'sameYear';
  return finalisedUntil && serviceMonth <= finalisedUntil ? 'finalisedYear' : 'earlierYear';
}

/** The reversal at the end of the posting month and, unless its year is finalised, the new entry. */
export function rebookingVouchers(
  rebooking: Rebooking,
  rule: RebookingRule,
  number: string,
): VoucherDraft[] {
  const entry = (month: Month, amount: Money, yearEnd: boolean): VoucherDraft => ({
    type: rule.voucherType,
    number,
    date: lastDayOf(month),
    postingDate: lastDayOf(month),
    yearEnd,
    text: rule.text,
    amount,
    lines: linesOf({ ...rebooking, amount }, rule[ACCOUNT_OF_CASE[rebooking.case]]),
  });
  const { postingMonth, serviceMonth, amount, yearEnd } = rebooking;
  const reversal = entry(postingMonth, amount.negated(), yearEnd);
  if (rebooking.case === 'finalisedYear') return [reversal];
  return [reversal, entry(serviceMonth, amount, false)];
}

/** The lines carry no tax code, so no VAT return sees them. */
function linesOf(rebooking: Rebooking, through: string): Line[] {
  const { account, side, amount, branch, costCentre, costObject } = rebooking;
  // With the service date on both entries, a report by service month stays as it was.
  const serviceDate = lastDayOf(rebooking.serviceMonth);
  // A deferral stands on the side of what it defers, as the balance sheet shows it.
  const counter =
    rebooking.case === 'laterYear'
      ? { side, amount: amount.negated() }
      : { side: otherSide(side), amount };
  return [
    { role: 'account', account, side, amount, branch, costCentre, costObject, serviceDate },
    { role: 'contra', account: through, ...counter, branch },
  ];
}
