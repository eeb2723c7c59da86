import {
  findFiscalYear,
  formatDate,
  formatMonth,
  monthOf,
  type CalendarDate,
  type FiscalYear,
  type Month,
} from '@kontor/domain/calendar';
import { defineError } from '@kontor/domain/errors';
import type { Context } from '#platform/context';
import { lockShared, lookup, lookUpTogether } from '#platform/database';

const yearMissing = defineError('fiscal-year-missing', (p: { date: CalendarDate }) => ({
  de: `Für den ${formatDate(p.date, 'de')} ist kein Wirtschaftsjahr eröffnet. Eröffnen Sie es unter „Perioden“ oder ändern Sie das Datum.`,
  en: `No fiscal year is open for ${formatDate(p.date, 'en')}. Open it under “Periods” or change the date.`,
}));

const periodLocked = defineError('period-locked', (p: { date: CalendarDate }) => ({
  de: `${formatMonth(monthOf(p.date), 'de')} ist gesperrt. Buchen Sie in einen offenen Monat oder lassen Sie die Sperre aufheben.`,
  en: `${formatMonth(monthOf(p.date), 'en')} is locked. Post into an open month or have the lock lifted.`,
}));

export const yearFinalised = defineError('fiscal-year-finalised', (p: { month: Month }) => ({
  de: `Die Bücher sind bis ${formatMonth(p.month, 'de')} bilanziert. Buchen Sie in ein offenes Jahr oder öffnen Sie das Jahr unter „Jahresabschluss“ wieder.`,
  en: `The books are finalised up to ${formatMonth(p.month, 'en')}. Post into an open year, or reopen the year under “Year end”.`,
}));

const notAtYearEnd = defineError('year-end-date-wrong', (p: { end: CalendarDate }) => ({
  de: `Eine Abschlussbuchung gehört in den letzten Monat des Wirtschaftsjahres. Buchen Sie sie zum ${formatDate(p.end, 'de')}.`,
  en: `A closing entry belongs in the last month of the fiscal year. Post it on ${formatDate(p.end, 'en')}.`,
}));

export interface PostingCalendar {
  /**
   * The id of the date's fiscal year. Refuses a date that cannot be posted to.
   * Period 13 stays open when its month is locked, until the year is finalised.
   */
  fiscalYearIdFor(date: CalendarDate, yearEnd?: boolean): string;
  /** The last month of the latest finalised year. */
  readonly finalisedUntil: Month | undefined;
}

export function periodsLockName(companyId: string): string {
  return `periods:${companyId}`;
}

/** No month can be locked until the caller's transaction ends. */
export async function loadPostingCalendar(context: Context): Promise<PostingCalendar> {
  const { db, companyId } = context;
  await lockShared(db, periodsLockName(companyId));
  const { years, locks } = await lookUpTogether(db, {
    years: lookup<FiscalYear & { id: string }>`
      SELECT id, start, "end" FROM "FiscalYear" WHERE "companyId" = ${companyId}::uuid`,
    locks: lookup<{ month: Month; finalised: boolean }>`
      SELECT month, finalised FROM "PeriodLock" WHERE "companyId" = ${companyId}::uuid ORDER BY month`,
  });
  const locked = new Set(locks.map(({ month }) => month));
  const finalisedUntil = locks.findLast(({ finalised }) => finalised)?.month;
  return {
    finalisedUntil,
    fiscalYearIdFor(date, yearEnd = false) {
      const month = monthOf(date);
      if (finalisedUntil && month <= finalisedUntil) {
        throw yearFinalised({ month: finalisedUntil }).at('postingDate');
      }
      const year = findFiscalYear(years, date);
      if (!year) throw yearMissing({ date }).at('postingDate');
      if (yearEnd && month !== monthOf(year.end)) throw notAtYearEnd(year).at('postingDate');
      if (!yearEnd && locked.has(month)) throw periodLocked({ date }).at('postingDate');
      return year.id;
    },
  };
}
