// The values that all ISO 20022 messages spell alike.

import { isCalendarDate, type CalendarDate } from '@kontor/domain/calendar';
import { Money } from '@kontor/domain/money';

const PLACEHOLDERS = new Set(['NOTPROVIDED', 'NONREF']);

export function parseAmount(text: string): Money | undefined {
  return /^\+?(\d{1,15}(\.(\d\d?0*)?)?|\.\d\d?0*)$/.test(text) ? Money.of(text) : undefined;
}

/** A timestamp counts with the day that it names, whatever its zone. */
export function parseDate(text: string): CalendarDate | undefined {
  const date = text.slice(0, 10);
  return isCalendarDate(date) ? date : undefined;
}

export function referenceOf(text: string | undefined): string | undefined {
  return text && !PLACEHOLDERS.has(text.toUpperCase()) ? text : undefined;
}
