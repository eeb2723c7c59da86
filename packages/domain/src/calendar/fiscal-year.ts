import { addDays, addMonths, monthOf, monthsBetween, yearOf, type CalendarDate } from './dates.ts';

/** Whole months, twelve at most. It need not be a calendar year. */
export interface FiscalYear {
  readonly start: CalendarDate;
  readonly end: CalendarDate;
}

export function twelveMonthsFrom(start: CalendarDate): FiscalYear {
  return { start, end: addDays(addMonths(start, 12), -1) };
}

export function findFiscalYear<Year extends FiscalYear>(
  years: readonly Year[],
  date: CalendarDate,
): Year | undefined {
  return years.find((year) => year.start <= date && date <= year.end);
}

/** The latest of the ascending `years` that has begun by `date`, or else the first. */
export function nearestFiscalYear<Year extends FiscalYear>(
  years: readonly Year[],
  date: CalendarDate,
): Year {
  const nearest = years.findLast(({ start }) => start <= date) ?? years[0];
  if (!nearest) throw new RangeError('There is no fiscal year');
  return nearest;
}

/** The year of `date`, as if twelve-month years went on from the nearest one. */
export function extendedFiscalYear(years: readonly FiscalYear[], date: CalendarDate): FiscalYear {
  const { start, end } = nearestFiscalYear(years, date);
  if (start <= date && date <= end) return { start, end };
  const anchor = date < start ? start : addDays(end, 1);
  const wholeYears = Math.floor(monthsBetween(monthOf(anchor), monthOf(date)) / 12);
  return twelveMonthsFrom(addMonths(anchor, wholeYears * 12));
}

/** `2026`, or `2026/27` for a year that runs past December. */
export function fiscalYearName({ start, end }: FiscalYear): string {
  return yearOf(start) === yearOf(end) ? `${yearOf(start)}` : `${yearOf(start)}/${end.slice(2, 4)}`;
}
