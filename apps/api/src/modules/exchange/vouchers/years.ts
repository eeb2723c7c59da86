// The fiscal years that a file's rows need.

import type { Decisions, ImportOptions } from '@kontor/contracts/exchange';
import {
  addDays,
  findFiscalYear,
  fiscalYearName,
  type CalendarDate,
} from '@kontor/domain/calendar';
import { attempt, defineError, KontorError } from '@kontor/domain/errors';
import { missingYears, type PostingRow } from '@kontor/domain/exchange';
import { loadFiscalYears, openFiscalYear } from '#modules/companies';
import { loadPostingCalendar } from '#modules/ledger';
import { requireRight, type Context } from '#platform/context';

export interface YearsPlan {
  readonly decisions: Decisions;
  check(row: PostingRow): void;
  /** Opens only those that these rows need. */
  openFor(rows: readonly PostingRow[]): Promise<void>;
}

const yearMissing = defineError('fiscal-year-missing', (p: { name: string }) => ({
  de: `Das Wirtschaftsjahr ${p.name} ist nicht eröffnet. Lassen Sie es beim Import eröffnen.`,
  en: `The fiscal year ${p.name} is not open. Have the import open it.`,
}));

export async function planYears(
  context: Context,
  rows: readonly PostingRow[],
  fileYearStart: CalendarDate | undefined,
  options: ImportOptions,
): Promise<YearsPlan> {
  const calendar = await loadPostingCalendar(context);
  const existing = await loadFiscalYears(context);
  const start = fileYearStart ?? addDays(existing.at(-1)?.end ?? context.today, 1);
  const years = missingYears(existing, start, rows.map(postingDateOf)).map((year) => ({
    ...year,
    name: fiscalYearName(year),
  }));

  return {
    decisions: { years },
    check(row) {
      const date = postingDateOf(row);
      const missing = findFiscalYear(years, date);
      if (missing && !options.openYears) throw yearMissing(missing);
      const locked = !missing && attempt(() => calendar.fiscalYearIdFor(date));
      if (locked instanceof KontorError) throw locked.unplaced();
    },
    async openFor(accepted) {
      for (const year of years) {
        if (!accepted.some((row) => findFiscalYear([year], postingDateOf(row)))) continue;
        requireRight(context, 'master-data:write');
        await openFiscalYear(context, year);
      }
    },
  };
}

function postingDateOf({ postingDate, date }: PostingRow): CalendarDate {
  return postingDate ?? date;
}
