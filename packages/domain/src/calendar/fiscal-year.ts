import { addDays, addMonths, yearOf, type CalendarDate } from './dates.ts';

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

/** `2026`, or `2026/27` for a year that runs past December. */
export function fiscalYearName({ start, end }: FiscalYear): string {
  return yearOf(start) === yearOf(end) ? `${yearOf(start)}` : `${yearOf(start)}/${end.slice(2, 4)}`;
}
