import { eachMonth, type Month } from '../calendar/index.ts';
import type { Money } from '../money/index.ts';
import { RESULT_TYPES, type Account } from './account.ts';
import type { Assignment, SideEntry } from './entry/entry.ts';

export const DIMENSION_KINDS = ['branch', 'costCentre', 'costObject'] as const;
export type DimensionKind = (typeof DIMENSION_KINDS)[number];

/** What a cost is incurred for. The cost-of-sales format arranges expenses by it. */
export const FUNCTIONAL_AREAS = ['production', 'distribution', 'administration', 'other'] as const;
export type FunctionalArea = (typeof FUNCTIONAL_AREAS)[number];

export function bearsCost(account: Account): boolean {
  return (
    RESULT_TYPES.includes(account.type) ||
    Boolean(account.costCentreRequired) ||
    Boolean(account.costObjectRequired)
  );
}

/** What a line takes from the entry as a whole and from its own side. */
export function assign(
  shared: Assignment,
  own: SideEntry | undefined,
  takesCost: boolean,
): SideEntry {
  const cost = takesCost ? shared : {};
  return {
    branch: own?.branch ?? shared.branch,
    serviceDate: own?.serviceDate ?? shared.serviceDate,
    costCentre: own?.costCentre ?? cost.costCentre,
    costObject: own?.costObject ?? cost.costObject,
    spread: own?.spread ?? cost.spread,
    text: own?.text,
  };
}

/** Equal calendar months; the last takes what rounding leaves. */
export function spreadOverMonths(
  amount: Money,
  { from, to }: { from: Month; to: Month },
): Map<Month, Money> {
  const months = eachMonth(from, to);
  const share = amount.times(1, months.length);
  const last = amount.minus(share.times(months.length - 1));
  return new Map(months.map((month) => [month, month === to ? last : share]));
}
