// A plan reaches further than the years that a company has opened.

import {
  addDays,
  addMonths,
  isCalendarDate,
  monthsBetween,
  twelveMonthsFrom,
  type CalendarDate,
  type FiscalYear,
} from '../calendar/index.ts';
import { defineError } from '../errors/index.ts';

const ANY_YEAR = '2000';

const startInvalid = defineError('asset-fiscal-year-start-invalid', () => ({
  de: 'Ein Wirtschaftsjahr beginnt an einem Monatsersten. Geben Sie etwa 04-01 für den 1. April ein.',
  en: 'A fiscal year starts on the first of a month. Enter 04-01 for 1 April, for example.',
}));

/** The fiscal years of a business of which only the first day, `MM-DD`, is known. */
export function fiscalYearsStarting(monthAndDay: string): FiscalYear[] {
  const start = `${ANY_YEAR}-${monthAndDay}`;
  if (!isCalendarDate(start) || !start.endsWith('-01')) throw startInvalid().at('fiscalYearStart');
  return [twelveMonthsFrom(start)];
}

/** Continues the known years by twelve-month years in both directions; without any, calendar years. */
export function fiscalYearOn(known: readonly FiscalYear[], date: CalendarDate): FiscalYear {
  const ordered = known.toSorted((first, second) => first.start.localeCompare(second.start));
  const latest = ordered.findLast(({ start }) => start <= date);
  if (latest && date <= latest.end) return { start: latest.start, end: latest.end };

  const next = ordered.find(({ start }) => date < start);
  const anchor = latest ? addDays(latest.end, 1) : (next?.start ?? `${ANY_YEAR}-01-01`);
  const year = twelveMonthsFrom(
    addMonths(anchor, Math.floor(monthsBetween(anchor, date) / 12) * 12),
  );
  return next && next.start <= year.end ? { ...year, end: addDays(next.start, -1) } : year;
}
