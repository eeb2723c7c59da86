import {
  dateFrom,
  dayOf,
  lastDayOf,
  monthNumberOf,
  monthOf,
  shiftMonth,
  yearOf,
  type CalendarDate,
} from '../../calendar/index.ts';

/** `dueDay` is the day of the month; a shorter month takes its last. */
export function followingDate(
  date: CalendarDate,
  everyMonths: number,
  dueDay: number,
): CalendarDate {
  const month = shiftMonth(monthOf(date), everyMonths);
  return dateFrom(yearOf(month), monthNumberOf(month), Math.min(dueDay, dayOf(lastDayOf(month))));
}

export function fillInMonth(text: string, date: CalendarDate): string {
  return text.replace(/\{(month|monat)\}/gi, monthOf(date).split('-').reverse().join('/'));
}
