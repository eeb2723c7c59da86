// Calendar dates are ISO text with no time zone. They compare and sort as text.

// Each function comes from its own path: the package's index takes over a second to load.
import { addDays as plusDays } from 'date-fns/addDays';
import { addMonths as plusMonths } from 'date-fns/addMonths';
import { differenceInCalendarDays } from 'date-fns/differenceInCalendarDays';
import { endOfMonth } from 'date-fns/endOfMonth';
import { formatISO } from 'date-fns/formatISO';
import { getISODay } from 'date-fns/getISODay';
import { isValid } from 'date-fns/isValid';
import { parseISO } from 'date-fns/parseISO';

/** `2026-03-31` */
export type CalendarDate = string;
/** `2026-03` */
export type Month = string;

export function isCalendarDate(text: string): boolean {
  return /^(19|2\d)\d\d-\d\d-\d\d$/.test(text) && isValid(parseISO(text));
}

export function isMonth(text: string): boolean {
  return isCalendarDate(`${text}-01`);
}

export function monthFrom(year: number, month: number): Month {
  return `${String(year).padStart(4, '0')}-${String(month).padStart(2, '0')}`;
}

export function dateFrom(year: number, month: number, day: number): CalendarDate {
  return `${monthFrom(year, month)}-${String(day).padStart(2, '0')}`;
}

export function yearOf(dateOrMonth: CalendarDate): number {
  return Number(dateOrMonth.slice(0, 4));
}

/** 1 for January. */
export function monthNumberOf(dateOrMonth: CalendarDate): number {
  return Number(dateOrMonth.slice(5, 7));
}

export function dayOf(date: CalendarDate): number {
  return Number(date.slice(8, 10));
}

export function monthOf(date: CalendarDate): Month {
  return date.slice(0, 7);
}

export function firstDayOf(month: Month): CalendarDate {
  return `${month}-01`;
}

export function lastDayOf(month: Month): CalendarDate {
  return toText(endOfMonth(parseISO(month)));
}

/** 1 for Monday, 7 for Sunday. */
export function weekdayOf(date: CalendarDate): number {
  return getISODay(parseISO(date));
}

export function addDays(date: CalendarDate, days: number): CalendarDate {
  return toText(plusDays(parseISO(date), days));
}

/** A day that the target month lacks becomes its last day. */
export function addMonths(date: CalendarDate, months: number): CalendarDate {
  return toText(plusMonths(parseISO(date), months));
}

export function shiftMonth(month: Month, months: number): Month {
  return monthOf(addMonths(firstDayOf(month), months));
}

export function daysBetween(from: CalendarDate, to: CalendarDate): number {
  return differenceInCalendarDays(parseISO(to), parseISO(from));
}

export function monthsBetween(from: Month, to: Month): number {
  return (yearOf(to) - yearOf(from)) * 12 + monthNumberOf(to) - monthNumberOf(from);
}

/** Both ends are included. */
export function eachMonth(from: Month, to: Month): Month[] {
  const length = Math.max(0, monthsBetween(from, to) + 1);
  return Array.from({ length }, (_, index) => shiftMonth(from, index));
}

function toText(date: Date): CalendarDate {
  return formatISO(date, { representation: 'date' });
}
