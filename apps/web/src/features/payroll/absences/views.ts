// Which days each view of the calendar shows, and on which lines.

import type { CalendarRow } from '@kontor/contracts/payroll';
import {
  addDays,
  dateFrom,
  daysBetween,
  firstDayOf,
  lastDayOf,
  monthOf,
  weekdayOf,
  yearOf,
  type CalendarDate,
} from '@kontor/domain/calendar';

export const VIEWS = ['day', 'week', 'month', 'year'] as const;
export type View = (typeof VIEWS)[number];

export interface CalendarLine {
  /** One, or two where a week crosses into the next month. */
  readonly rows: readonly CalendarRow[];
  readonly last: CalendarRow;
  readonly dates: readonly CalendarDate[];
}

export function spanOf(view: View, date: CalendarDate): [first: CalendarDate, last: CalendarDate] {
  const monday = addDays(date, 1 - weekdayOf(date));
  switch (view) {
    case 'day':
      return [date, date];
    case 'week':
      return [monday, addDays(monday, 6)];
    case 'month':
      return [firstDayOf(monthOf(date)), lastDayOf(monthOf(date))];
    default:
      return [dateFrom(yearOf(date), 1, 1), dateFrom(yearOf(date), 12, 31)];
  }
}

/** A year has a line for each month; the other views have one for each employment. */
export function linesOf(
  view: View,
  date: CalendarDate,
  all: readonly CalendarRow[],
): CalendarLine[] {
  const lines = Map.groupBy(all, (row) => row.employmentId + (view === 'year' ? row.month : ''));
  return [...lines.values()].flatMap((rows) =>
    rows.slice(-1).map((last) => {
      const [first, end] =
        view === 'year' ? spanOf('month', firstDayOf(last.month)) : spanOf(view, date);
      const length = daysBetween(first, end) + 1;
      return { rows, last, dates: Array.from({ length }, (_, at) => addDays(first, at)) };
    }),
  );
}
