import { isCalendarDate, type CalendarDate } from '../../calendar/index.ts';
import { compact, isSvNumber } from '../../identifiers/index.ts';

const YOUNGEST_EMPLOYEE = 13;

/** An SV number ends in the date of birth, without its century. Some hold a month that does not exist. */
export function birthDateIn(svNumber: string, thisYear: number): CalendarDate | undefined {
  const digits = compact(svNumber);
  if (!isSvNumber(digits)) return undefined;
  const latest = thisYear - YOUNGEST_EMPLOYEE;
  const year = latest - ((latest - Number(digits.slice(8))) % 100);
  const date = `${year}-${digits.slice(6, 8)}-${digits.slice(4, 6)}`;
  return isCalendarDate(date) ? date : undefined;
}
