import type { Language } from '../wording/index.ts';
import { firstDayOf, type CalendarDate, type Month } from './dates.ts';

const MONTH_NAMES = {
  de: new Intl.DateTimeFormat('de', { month: 'long', year: 'numeric', timeZone: 'UTC' }),
  en: new Intl.DateTimeFormat('en', { month: 'long', year: 'numeric', timeZone: 'UTC' }),
};

/** Day first in both languages, as on the vouchers that the user is reading from. */
export function formatDate(date: CalendarDate, language: Language): string {
  return date
    .split('-')
    .reverse()
    .join(language === 'de' ? '.' : '/');
}

export function formatMonth(month: Month, language: Language): string {
  return MONTH_NAMES[language].format(Date.parse(firstDayOf(month)));
}
