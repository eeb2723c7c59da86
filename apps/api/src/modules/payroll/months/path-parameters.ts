import { isMonth, type Month } from '@kontor/domain/calendar';
import { found, notFound } from '#platform/errors';

export function yearIn({ year }: { year: string }): number {
  return Number(found(/^[12]\d{3}$/.exec(year))[0]);
}

/** The month that a route's path names. */
export function monthIn({ month }: { month: string }): Month {
  if (!isMonth(month)) throw notFound();
  return month;
}
