import {
  addDays,
  extendedFiscalYear,
  findFiscalYear,
  firstDayOf,
  monthOf,
  twelveMonthsFrom,
  type CalendarDate,
  type FiscalYear,
} from '../calendar/index.ts';

/** The years that the dates need: those of the file, cut short where the company's own begin. */
export function missingYears(
  existing: readonly FiscalYear[],
  fileYearStart: CalendarDate,
  dates: Iterable<CalendarDate>,
): FiscalYear[] {
  const fileYear = twelveMonthsFrom(firstDayOf(monthOf(fileYearStart)));
  const missing: FiscalYear[] = [];
  for (const date of [...new Set(dates)].sort()) {
    if (findFiscalYear([...existing, ...missing], date)) continue;
    let { start, end } = extendedFiscalYear([fileYear], date);
    for (const other of existing) {
      if (start <= other.end && other.end < date) start = addDays(other.end, 1);
      if (date < other.start && other.start <= end) end = addDays(other.start, -1);
    }
    missing.push({ start, end });
  }
  return missing;
}
