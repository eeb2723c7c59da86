// Notice and leave compensation extend the insurance past the exit (§ 11 (2) ASVG). Each month
// that they reach bears the contributions on its own days.

import {
  addDays,
  daysBetween,
  eachMonth,
  lastDayOf,
  monthOf,
  type CalendarDate,
  type Month,
} from '../../calendar/index.ts';
import { defineError } from '../../errors/index.ts';
import { amountOf, byRule, cite, given } from '../../explanation/index.ts';
import { decimal } from '../../money/index.ts';
import { wording, type Wording } from '../../wording/index.ts';
import type { Context } from '../settlement/context.ts';
import { schemeOf } from '../wage-types/schemes.ts';
import type { SettledLine } from './lines.ts';
import { spanIn, type Span } from './period.ts';

export interface InsuredMonth {
  readonly month: Month;
  /** The days of the month that compensation covers, if any. */
  readonly span: Span | undefined;
  readonly lines: readonly SettledLine[];
}

export interface ExitDates {
  readonly insuranceEnds: CalendarDate;
  readonly taxEnds: CalendarDate;
}

const DAYS_OF_WEEK = 7;
const DAYS_IN_MONTH = wording('Tage in diesem Monat', 'Days in this month');
const ALL_DAYS = wording('Tage der Verlängerung', 'Days of the extension');

const daysMissing = defineError('compensation-days-missing', (p: { name: Wording }) => ({
  de: `„${p.name.de}“ verlängert die Versicherung. Erfassen Sie beim Dienstverhältnis den Austritt und die abgegoltenen Tage.`,
  en: `“${p.name.en}” extends the insurance. Enter the exit and the compensated days with the employment.`,
}));

/** The free days of each full week of leave count too; a fraction of a day does not. */
export function calendarDaysOfLeave(leaveDays: string, daysAWeek: number): number {
  const whole = decimal(leaveDays).floor().toNumber();
  return whole + Math.floor(whole / daysAWeek) * (DAYS_OF_WEEK - daysAWeek);
}

export function exitDatesOf(exitDate: CalendarDate, compensationDays: number): ExitDates {
  return {
    insuranceEnds: addDays(exitDate, compensationDays),
    taxEnds: compensationDays > 0 ? lastDayOf(monthOf(exitDate)) : exitDate,
  };
}

/** The month being settled, then each later one that compensation reaches. */
export function insuredMonths(
  lines: readonly SettledLine[],
  { month, employment }: Context,
): [InsuredMonth, ...InsuredMonth[]] {
  const { exitDate, compensationDays } = employment;
  const compensation = lines.find((line) => schemeOf(line).compensation);
  if (!compensation) return [{ month, span: undefined, lines }];
  if (!exitDate || monthOf(exitDate) !== month || !compensationDays)
    throw daysMissing(compensation.wageType).at('employment', 'leaveCompensationDays');

  const after = (from: number, days: number): Dates => ({
    entryDate: addDays(exitDate, from + 1),
    exitDate: addDays(exitDate, from + days),
  });
  const { notice, leave } = compensationDays;
  const covered = { notice: after(0, notice), leave: after(notice, leave) };
  const whole = after(0, notice + leave);
  const months = eachMonth(month, monthOf(whole.exitDate));
  const shares = lines.map((line) => {
    const kind = schemeOf(line).compensation;
    return kind && compensationDays[kind] > 0 ? spread(line, covered[kind], months) : [line];
  });

  const insuredIn = (each: Month, at: number): InsuredMonth => ({
    month: each,
    span: spanIn(each, whole),
    lines: shares.flatMap((byMonth) => byMonth[at] ?? []),
  });
  return [insuredIn(month, 0), ...months.slice(1).map((each, at) => insuredIn(each, at + 1))];
}

interface Dates {
  readonly entryDate: CalendarDate;
  readonly exitDate: CalendarDate;
}

function spread(
  line: SettledLine,
  dates: Dates,
  months: readonly Month[],
): (SettledLine | undefined)[] {
  const days = months.map((month) => {
    const span = spanIn(month, dates);
    return span ? daysBetween(span.first, span.last) + 1 : 0;
  });
  const all = given(ALL_DAYS, daysBetween(dates.entryDate, dates.exitDate) + 1, 'number');
  return amountOf(line.figure)
    .allocate(days)
    .map((amount, at) => {
      const facts = [cite(line.figure), given(DAYS_IN_MONTH, days[at] ?? 0, 'number'), all];
      return amount.isZero()
        ? undefined
        : { ...line, figure: byRule(given(line.wageType.name, amount), ...facts) };
    });
}
