// Banks settle euro transfers on the days on which TARGET is open. National holidays do not count.

import { addDays, dateFrom, weekdayOf, yearOf, type CalendarDate } from '../calendar/index.ts';

const FIXED_HOLIDAYS = new Set(['01-01', '05-01', '12-25', '12-26']);
const FRIDAY = 5;

export function isTargetDay(date: CalendarDate): boolean {
  if (weekdayOf(date) > FRIDAY || FIXED_HOLIDAYS.has(date.slice(5))) return false;
  const easter = easterSunday(yearOf(date));
  return date !== addDays(easter, -2) && date !== addDays(easter, 1);
}

/** The date itself, if TARGET is open on it. */
export function nextTargetDay(date: CalendarDate): CalendarDate {
  return isTargetDay(date) ? date : nextTargetDay(addDays(date, 1));
}

/** The day that lies so many TARGET days after the date. */
export function addTargetDays(date: CalendarDate, days: number): CalendarDate {
  return days === 0 ? date : addTargetDays(nextTargetDay(addDays(date, 1)), days - 1);
}

/** Gauss's rule in Lichtenberg's form. Days count from 1 March. */
export function easterSunday(year: number): CalendarDate {
  const century = Math.floor(year / 100);
  const skippedLeapDays = Math.floor((3 * century + 3) / 4);
  const moonShift = 15 + skippedLeapDays - Math.floor((8 * century + 13) / 25);
  const cycleYear = year % 19;
  const moonAge = (19 * cycleYear + moonShift) % 30;
  const fullMoon = 21 + moonAge - Math.floor((moonAge + Math.floor(cycleYear / 11)) / 29);
  const firstSunday = 7 - ((year + Math.floor(year / 4) + 2 - skippedLeapDays) % 7);
  const sunday = fullMoon + 7 - ((fullMoon - firstSunday) % 7);
  return addDays(dateFrom(year, 3, 1), sunday - 1);
}
