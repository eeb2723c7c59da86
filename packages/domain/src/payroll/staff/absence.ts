// Which days an absence covers, how long it is, and whether two of them contradict each other.

import {
  eachMonth,
  firstDayOf,
  formatDate,
  lastDayOf,
  monthOf,
  type CalendarDate,
  type Month,
} from '../../calendar/index.ts';
import { decimal, Decimal } from '../../money/index.ts';
import { wording, type Language } from '../../wording/index.ts';
import { workingDays, type Week } from './working-time.ts';

export interface AbsenceSpan {
  readonly from: CalendarDate;
  readonly to: CalendarDate | null;
  /** `HH:MM`. With times, the absence is part of its first day. */
  readonly fromTime: string | null;
  readonly toTime: string | null;
  /** A length that was entered. */
  readonly units: string | null;
}

export type AbsenceUnit = 'days' | 'hours' | 'minutes';

const MINUTES_AN_HOUR = 60;

export function takesWholeDays({ units, fromTime }: AbsenceSpan): boolean {
  return units === null && fromTime === null;
}

/** Null while it goes on: it has no end, no times and no entered length. */
export function endOfAbsence(absence: AbsenceSpan): CalendarDate | null {
  return absence.to ?? (takesWholeDays(absence) ? null : absence.from);
}

export function touches(absence: AbsenceSpan, first: CalendarDate, last = first): boolean {
  return absence.from <= last && first <= (endOfAbsence(absence) ?? last);
}

/** The part between two days. An entered length counts on the first day of the absence. */
export function lengthOfAbsence(
  absence: AbsenceSpan,
  unit: AbsenceUnit,
  weekIn: (month: Month) => Week,
  first: CalendarDate,
  last: CalendarDate,
): Decimal {
  const { from, to, fromTime, toTime, units } = absence;
  if (last < first || !touches(absence, first, last)) return decimal(0);
  if (units !== null) return decimal(first <= from ? units : 0);
  if (fromTime && toTime) {
    const minutes = decimal(minutesOf(toTime) - minutesOf(fromTime));
    return unit === 'minutes' ? minutes : minutes.dividedBy(MINUTES_AN_HOUR).toDecimalPlaces(2);
  }

  const days = eachMonth(monthOf(latest(from, first)), monthOf(earliest(to ?? last, last))).flatMap(
    (month) =>
      workingDays(
        weekIn(month),
        latest(from, first, firstDayOf(month)),
        earliest(to ?? last, last, lastDayOf(month)),
      ),
  );
  if (unit === 'days') return decimal(days.length);
  const hours = Decimal.sum(0, ...days.map((day) => day.hours));
  return unit === 'minutes' ? hours.times(MINUTES_AN_HOUR) : hours;
}

/**
 * Whether both claim the same time. An entered length says nothing about when it was taken, and
 * an open end is no obstacle to what is planned of another type.
 */
export function coincide(
  one: AbsenceSpan & { readonly type: string },
  other: AbsenceSpan & { readonly type: string },
): boolean {
  if (one.units !== null || other.units !== null) return false;
  if (one.fromTime && one.toTime && other.fromTime && other.toTime)
    return one.from === other.from && one.fromTime < other.toTime && other.fromTime < one.toTime;

  const [earlier, later] = one.from <= other.from ? [one, other] : [other, one];
  const end = endOfAbsence(earlier) ?? (one.type === other.type ? later.from : earlier.from);
  return later.from <= end;
}

/** Such as `05.01.2026 bis 09.01.2026` or `07.01.2026 08:00–09:30`. */
export function wordAbsence(absence: AbsenceSpan, language: Language): string {
  const { from, fromTime, toTime } = absence;
  const [start, end] = [formatDate(from, language), endOfAbsence(absence)];
  if (end === null) return wording(`ab ${start}`, `from ${start}`)[language];
  if (end === from) return fromTime ? `${start} ${fromTime}–${toTime}` : start;
  return `${start} ${wording('bis', 'to')[language]} ${formatDate(end, language)}`;
}

function minutesOf(time: string): number {
  return Number(time.slice(0, 2)) * MINUTES_AN_HOUR + Number(time.slice(3));
}

function earliest(...dates: CalendarDate[]): CalendarDate {
  return dates.reduce((one, other) => (other < one ? other : one));
}

function latest(...dates: CalendarDate[]): CalendarDate {
  return dates.reduce((one, other) => (other > one ? other : one));
}
