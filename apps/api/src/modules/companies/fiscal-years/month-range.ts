import {
  extendedFiscalYear,
  firstDayOf,
  monthOf,
  nearestFiscalYear,
  type CalendarDate,
  type FiscalYear,
} from '@kontor/domain/calendar';
import { wording } from '@kontor/domain/wording';
import type { Context } from '#platform/context';
import { parameter } from '#platform/reports';
import { loadFiscalYears } from './fiscal-years.ts';

/** The fiscal year of a date, opened or not. With no date, the opened year nearest to today. */
export async function fiscalYearAround(context: Context, date?: CalendarDate): Promise<FiscalYear> {
  const years = await loadFiscalYears(context);
  return date ? extendedFiscalYear(years, date) : nearestFiscalYear(years, context.today);
}

/** The parameters `from` and `to` of a report. Each defaults to its end of the fiscal year. */
export const MONTH_RANGE = {
  from: parameter.month(wording('Von', 'From'), async (context, { to }) =>
    monthOf((await fiscalYearAround(context, to && firstDayOf(to))).start),
  ),
  to: parameter.month(wording('Bis', 'To'), async (context, { from }) =>
    monthOf((await fiscalYearAround(context, from && firstDayOf(from))).end),
  ),
};
