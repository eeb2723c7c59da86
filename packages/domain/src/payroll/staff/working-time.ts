// Who is due at work when (§ 7 ARG), and how much leave that earns (§ 2 UrlG).

import {
  addDays,
  addMonths,
  daysBetween,
  weekdayOf,
  yearOf,
  type CalendarDate,
} from '../../calendar/index.ts';
import { decimal, Decimal } from '../../money/index.ts';
import { easterSunday } from '../../payments/target-days.ts';

/** The hours from Monday to Sunday. */
export type Week = readonly string[];

interface LeaveEntitlement {
  readonly fromYear: number;
  readonly days: string;
}

const FIXED_HOLIDAYS = [
  '01-01',
  '01-06',
  '05-01',
  '08-15',
  '10-26',
  '11-01',
  '12-08',
  '12-25',
  '12-26',
];
/** Easter Monday, Ascension, Whit Monday and Corpus Christi. */
const DAYS_AFTER_EASTER = [1, 39, 50, 60];

export function austrianHolidays(year: number): CalendarDate[] {
  return [
    ...FIXED_HOLIDAYS.map((day) => `${year}-${day}`),
    ...DAYS_AFTER_EASTER.map((days) => addDays(easterSunday(year), days)),
  ].sort();
}

/** The days from `first` to `last` with hours in the model, holidays included. */
export function scheduledDays(
  week: Week,
  first: CalendarDate,
  last: CalendarDate,
): { date: CalendarDate; hours: string }[] {
  const days = Array.from({ length: Math.max(0, daysBetween(first, last) + 1) }, (_, at) =>
    addDays(first, at),
  );
  return days
    .map((date) => ({ date, hours: week[weekdayOf(date) - 1] ?? '0' }))
    .filter(({ hours }) => !decimal(hours).isZero());
}

export function workingDays(
  week: Week,
  first: CalendarDate,
  last: CalendarDate,
): { date: CalendarDate; hours: string }[] {
  return scheduledDays(week, first, last).filter(
    ({ date }) => !austrianHolidays(yearOf(date)).includes(date),
  );
}

/** The first days of the leave years from `fromYear` on that have begun by `until`. */
function leaveYears(
  anniversary: CalendarDate,
  fromYear: number,
  until: CalendarDate,
): CalendarDate[] {
  const years = Array.from(
    { length: Math.max(0, yearOf(until) - fromYear + 1) },
    (_, at) => fromYear + at,
  );
  return years
    .map((year) => addMonths(anniversary, (year - yearOf(anniversary)) * 12))
    .filter((start) => anniversary <= start && start <= until);
}

export type LeaveBalance = Record<
  'entitlement' | 'carriedForward' | 'taken' | 'remainder',
  Decimal
> & { readonly since: CalendarDate | undefined };

export interface LeaveAccount {
  readonly anniversary: CalendarDate;
  /** In ascending order. */
  readonly entitlements: readonly LeaveEntitlement[];
  /** What was left before the first of them arose. */
  readonly opening: string;
  readonly taken: (first: CalendarDate, last: CalendarDate) => Decimal;
}

export function leaveBalance(
  { anniversary, entitlements, opening, taken }: LeaveAccount,
  on: CalendarDate,
): LeaveBalance {
  const starts = leaveYears(anniversary, entitlements[0]?.fromYear ?? Infinity, on);
  const earned = starts.map((start) =>
    decimal(entitlements.findLast(({ fromYear }) => fromYear <= yearOf(start))?.days ?? 0),
  );
  const since = starts.at(-1);
  const takenBefore = taken(anniversary, since ? addDays(since, -1) : on);
  const carriedForward = Decimal.sum(opening, ...earned.slice(0, -1)).minus(takenBefore);
  const [entitlement, takenSince] = [
    earned.at(-1) ?? decimal(0),
    since ? taken(since, on) : decimal(0),
  ];
  return {
    since,
    entitlement,
    carriedForward,
    taken: takenSince,
    remainder: carriedForward.plus(entitlement).minus(takenSince),
  };
}
