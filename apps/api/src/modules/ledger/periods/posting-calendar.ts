import {
  findFiscalYear,
  formatDate,
  formatMonth,
  monthOf,
  type CalendarDate,
} from '@kontor/domain/calendar';
import { defineError } from '@kontor/domain/errors';
import { loadFiscalYears } from '#modules/companies';
import type { Context } from '#platform/context';
import { lockShared } from '#platform/database';

const yearMissing = defineError('fiscal-year-missing', (p: { date: CalendarDate }) => ({
  de: `Für den ${formatDate(p.date, 'de')} ist kein Wirtschaftsjahr eröffnet. Eröffnen Sie es unter „Perioden“ oder ändern Sie das Datum.`,
  en: `No fiscal year is open for ${formatDate(p.date, 'en')}. Open it under “Periods” or change the date.`,
}));

const periodLocked = defineError('period-locked', (p: { date: CalendarDate }) => ({
  de: `${formatMonth(monthOf(p.date), 'de')} ist gesperrt. Buchen Sie in einen offenen Monat oder lassen Sie die Sperre aufheben.`,
  en: `${formatMonth(monthOf(p.date), 'en')} is locked. Post into an open month or have the lock lifted.`,
}));

export interface PostingCalendar {
  /** The id of the date's fiscal year. Refuses a date that cannot be posted to. */
  fiscalYearIdFor(date: CalendarDate): string;
}

export function periodsLockName(companyId: string): string {
  return `periods:${companyId}`;
}

/** No month can be locked until the caller's transaction ends. */
export async function loadPostingCalendar(context: Context): Promise<PostingCalendar> {
  const { db, companyId } = context;
  await lockShared(db, periodsLockName(companyId));
  const years = await loadFiscalYears(context);
  const locks = await db.periodLock.findMany({ where: { companyId } });
  const locked = new Set(locks.map(({ month }) => month));

  return {
    fiscalYearIdFor(date) {
      const year = findFiscalYear(years, date);
      if (!year) throw yearMissing({ date }).at('postingDate');
      if (locked.has(monthOf(date))) throw periodLocked({ date }).at('postingDate');
      return year.id;
    },
  };
}
