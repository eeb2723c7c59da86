import {
  dateFrom,
  isCalendarDate,
  isMonth,
  monthFrom,
  monthNumberOf,
  yearOf,
  type CalendarDate,
  type Month,
} from './dates.ts';

const PACKED = /^(\d{1,2})$|^(\d\d)(\d\d)(\d\d|\d{4})?$/;
const SEPARATED =
  /^(\d{1,2})[./,-](?:(\d{1,2})[./,-]?)?$|^(\d{1,2})[./,-](\d{1,2})[./,-](\d\d|\d{4})$/;

/** Reads `15`, `1503`, `150326`, `15.3.` or `15.03.2026`. What is left out comes from `near`. */
export function parseTypedDate(typed: string, near: CalendarDate): CalendarDate | undefined {
  const text = typed.trim();
  if (isCalendarDate(text)) return text;

  const match = PACKED.exec(text) ?? SEPARATED.exec(text);
  const [day, month, year] = match?.slice(1).filter(Boolean) ?? [];
  if (!day) return undefined;

  const date = dateFrom(fullYear(year, near), Number(month ?? monthNumberOf(near)), Number(day));
  return isCalendarDate(date) ? date : undefined;
}

/** Reads `3`, `0326`, `3/26`, `03.2026` or `2026-03`. */
export function parseTypedMonth(typed: string, near: CalendarDate): Month | undefined {
  const text = typed.trim();
  if (isMonth(text)) return text;

  const [, number, year] = /^(\d{1,2})(?:[./,-]?(\d{4}|\d\d))?$/.exec(text) ?? [];
  const month = monthFrom(fullYear(year, near), Number(number));
  return isMonth(month) ? month : undefined;
}

/** Two digits mean a year at most twenty years ahead, so that birth dates work too. */
function fullYear(typed: string | undefined, near: CalendarDate): number {
  if (typed === undefined) return yearOf(near);
  if (typed.length === 4) return Number(typed);
  const latest = yearOf(near) + 20;
  return latest - ((latest - Number(typed)) % 100);
}
