import type { CalendarDate } from '@kontor/domain/calendar';

/** Austria and Germany share one time zone, and the books follow it wherever the server stands. */
const LOCAL_TIME = new Intl.DateTimeFormat('sv-SE', {
  timeZone: 'Europe/Vienna',
  dateStyle: 'short',
  timeStyle: 'medium',
});

/** The date, and the time as `HH:MM:SS`. */
export function localTime(moment: Date): { date: CalendarDate; time: string } {
  const text = LOCAL_TIME.format(moment);
  return { date: text.slice(0, 10), time: text.slice(11) };
}
