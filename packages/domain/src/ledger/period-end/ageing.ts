import { daysBetween, type CalendarDate } from '../../calendar/index.ts';

export const AGE_BANDS = ['notDue', 'upTo30', 'upTo60', 'upTo90', 'over90'] as const;
export type AgeBand = (typeof AGE_BANDS)[number];

const DAYS_PER_BAND = 30;

/** An item is not overdue on the day that it falls due. */
export function ageBandOf(dueDate: CalendarDate, date: CalendarDate): AgeBand {
  const daysOverdue = Math.max(0, daysBetween(dueDate, date));
  return AGE_BANDS[Math.ceil(daysOverdue / DAYS_PER_BAND)] ?? 'over90';
}
