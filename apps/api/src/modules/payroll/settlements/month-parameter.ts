import { isMonth, type Month } from '@kontor/domain/calendar';
import { notFound } from '#platform/errors';

/** The month that a route's path names. */
export function monthIn({ month }: { month: string }): Month {
  if (!isMonth(month)) throw notFound();
  return month;
}
