// Where an asset stands over time, and which cost centres bear its depreciation.

import { lastDayOf, type CalendarDate, type Month } from '../../calendar/index.ts';
import { decimal, type Decimal, type Money } from '../../money/index.ts';

export interface AssetAssignment {
  readonly validFrom: CalendarDate;
  readonly branch?: string | null;
  readonly location?: string | null;
  readonly costObject?: string | null;
  /** None, or a hundred percent in all. */
  readonly shares: readonly { readonly costCentre: string; readonly percent: string }[];
}

export type Bearer = Readonly<Record<'branch' | 'costCentre' | 'costObject', string | null>>;

const NO_BEARER: Bearer = { branch: null, costCentre: null, costObject: null };

/** `assignments` are in ascending order. The first one also stands for the time before it. */
export function assignmentOn<Assignment extends AssetAssignment>(
  assignments: readonly Assignment[],
  date: CalendarDate,
): Assignment | undefined {
  return assignments.findLast(({ validFrom }) => validFrom <= date) ?? assignments[0];
}

/** Each of the months weighs the same and follows the assignment of its last day. */
export function splitAmong(
  amount: Money,
  assignments: readonly AssetAssignment[],
  months: readonly Month[],
): (Bearer & { amount: Money })[] {
  if (assignments.length === 0) return [{ ...NO_BEARER, amount }];
  const applying =
    assignments.length === 1
      ? assignments
      : months.flatMap((month) => assignmentOn(assignments, lastDayOf(month)) ?? []);

  const weights = new Map<string, { bearer: Bearer; weight: Decimal }>();
  for (const { branch = null, costObject = null, shares } of applying) {
    for (const { costCentre, percent } of shares.length > 0
      ? shares
      : [{ costCentre: null, percent: '100' }]) {
      const key = JSON.stringify([branch, costCentre, costObject]);
      const weight = decimal(percent).plus(weights.get(key)?.weight ?? 0);
      weights.set(key, { bearer: { branch, costCentre, costObject }, weight });
    }
  }
  const bearers = [...weights.values()];
  const parts = amount.allocate(bearers.map(({ weight }) => weight));
  return bearers.flatMap(({ bearer }, index) => {
    const part = parts[index];
    return part && !part.isZero() ? { ...bearer, amount: part } : [];
  });
}
