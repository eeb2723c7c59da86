import { formatDate, formatMonth } from '@kontor/domain/calendar';
import { formatMoney, formatNumber, type Money } from '@kontor/domain/money';
import type { Language, Wording } from '@kontor/domain/wording';
import { useLanguage } from './language.ts';

export interface Format {
  money(amount: Money | string): string;
  number(value: string | number): string;
  date(date: string): string;
  month(month: string): string;
  /** A timestamp, in the browser's time zone. */
  moment(timestamp: string): string;
  word(text: Wording): string;
}

function formatFor(language: Language): Format {
  const moments = new Intl.DateTimeFormat(language === 'de' ? 'de' : 'en-GB', {
    dateStyle: language === 'de' ? 'medium' : 'short',
    timeStyle: 'short',
  });
  return {
    money: (amount) => formatMoney(amount, language),
    number: (value) => formatNumber(String(value), language),
    date: (date) => formatDate(date, language),
    month: (month) => formatMonth(month, language),
    moment: (timestamp) => moments.format(new Date(timestamp)),
    word: (text) => text[language],
  };
}

const FORMATS = { de: formatFor('de'), en: formatFor('en') };

export function useFormat(): Format {
  return FORMATS[useLanguage()];
}
