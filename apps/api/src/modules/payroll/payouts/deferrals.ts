// A company may pay for its marginal staff with December. The severance fund of a leaver is due
// with the month of the exit all the same (§ 6 (2a) BMSVG).

import {
  eachMonth,
  firstDayOf,
  lastDayOf,
  monthFrom,
  monthNumberOf,
  monthOf,
  shiftMonth,
  yearOf,
  type Month,
} from '@kontor/domain/calendar';
import type { Context } from '#platform/context';
import { dateColumn, readDate } from '#platform/database';
import { getEstablishment } from '../settings/establishment.ts';
import type { Settled } from '../settlements/stored.ts';

const FUND_BASES = ['BV', 'BB'];

/** The answer names the month that pays the contributions on one base, if they wait at all. */
export async function loadDeferrals(
  context: Context,
  month: Month,
): Promise<(settlement: Settled, base: string) => Month | undefined> {
  const { marginalYearly, marginalFundYearly } = await getEstablishment(context);
  const december = monthFrom(yearOf(month), 12);
  const exits = marginalFundYearly ? await loadExits(context, month, december) : undefined;
  return ({ employmentId, month: settled, result }, base) => {
    if (!result.marginal) return undefined;
    if (!FUND_BASES.includes(base)) return marginalYearly ? december : undefined;
    // Compensation that reaches past the exit does not wait.
    if (!exits || settled < month) return undefined;
    return exits.get(employmentId) ?? december;
  };
}

/** The earlier months of the year that may have left something to this one. */
export async function monthsDeferredTo(context: Context, month: Month): Promise<Month[]> {
  const { marginalYearly, marginalFundYearly } = await getEstablishment(context);
  const gathers =
    monthNumberOf(month) === 12
      ? marginalYearly || marginalFundYearly
      : marginalFundYearly && (await loadExits(context, month, month)).size > 0;
  return gathers ? eachMonth(monthFrom(yearOf(month), 1), shiftMonth(month, -1)) : [];
}

/** By employment, the months of the exits. */
async function loadExits(
  { db, companyId }: Context,
  from: Month,
  to: Month,
): Promise<Map<string, Month>> {
  const leavers = await db.employment.findMany({
    where: {
      companyId,
      exitDate: { gte: dateColumn(firstDayOf(from)), lte: dateColumn(lastDayOf(to)) },
    },
    select: { id: true, exitDate: true },
  });
  return new Map(leavers.map(({ id, exitDate }) => [id, monthOf(readDate(exitDate) ?? '')]));
}
