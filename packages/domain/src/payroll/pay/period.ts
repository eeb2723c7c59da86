// The days of a month that an employment covers, and the ages that count in it.

import {
  addDays,
  dayOf,
  daysBetween,
  firstDayOf,
  formatMonth,
  lastDayOf,
  monthOf,
  monthsBetween,
  yearOf,
  type CalendarDate,
  type Month,
} from '../../calendar/index.ts';
import { defineError } from '../../errors/index.ts';
import { byRule, given, type Figure } from '../../explanation/index.ts';
import { SV_DAYS_PER_MONTH, TAX_DAYS_PER_MONTH, type PayrollLaw } from '../../law/payroll/index.ts';
import { wording, type Wording } from '../../wording/index.ts';
import { MONTHS_OF_YEAR } from '../figures.ts';
import type { Employment, MonthParameters, SettlementInput } from '../settlement/input.ts';
import { schemeOf } from '../wage-types/schemes.ts';

export interface Span {
  readonly first: CalendarDate;
  readonly last: CalendarDate;
  /** The calendar days where the employment starts or ends inside the month, otherwise null. */
  readonly brokenDays: number | null;
}

export interface Period extends Span {
  readonly svDays: Figure;
  readonly taxDays: Figure;
  /** The daily table applies to so many days; null for the monthly table. */
  readonly dailyTaxDays: number | null;
}

const SV_DAYS = wording('SV-Tage', 'Insured days');
export const TAX_DAYS = wording('Lohnsteuertage', 'Tax days');
const DAYS_EMPLOYED = wording('Kalendertage der Beschäftigung', 'Calendar days employed');

const notEmployed = defineError('not-employed-in-month', (p: { month: Month }) => ({
  de: `Im ${formatMonth(p.month, 'de')} besteht kein Dienstverhältnis. Prüfen Sie Eintritt und Austritt.`,
  en: `There is no employment in ${formatMonth(p.month, 'en')}. Check the entry and exit dates.`,
}));

const casualDaysMissing = defineError('casual-days-missing', () => ({
  de: 'Geben Sie die Tage der fallweisen Beschäftigung an. Sie müssen zwischen Eintritt und Austritt liegen.',
  en: 'Enter the days of casual work. They must lie between entry and exit.',
}));

const svDaysOutOfRange = defineError('sv-days-out-of-range', (p: { most: string }) => ({
  de: `Geben Sie für diesen Monat zwischen 0 und ${p.most} ganze SV-Tage ein.`,
  en: `Enter between 0 and ${p.most} whole insured days for this month.`,
}));

export function spanIn(
  month: Month,
  { entryDate, exitDate }: Pick<Employment, 'entryDate' | 'exitDate'>,
): Span | undefined {
  const [start, end] = [firstDayOf(month), lastDayOf(month)];
  const first = entryDate > start ? entryDate : start;
  const last = exitDate && exitDate < end ? exitDate : end;
  if (last < first) return undefined;
  const whole = first === start && last === end;
  return { first, last, brokenDays: whole ? null : daysBetween(first, last) + 1 };
}

export function periodOf(
  { month, employment, lines, parameters = {} }: SettlementInput,
  law: PayrollLaw,
): Period {
  const span = spanIn(month, employment);
  if (!span) throw notEmployed({ month }).at('month');
  const worked =
    employment.duration === 'casual'
      ? { ...span, brokenDays: casualDaysIn(span, parameters, lines.length > 0) }
      : span;
  const insured = daysOf(SV_DAYS, worked, law.figure(SV_DAYS_PER_MONTH, 'number'));
  const fullMonth = law.figure(TAX_DAYS_PER_MONTH, 'number');

  // Compensation and back pay are taxed by the monthly table, whenever the employment ends.
  const isMonthly = lines.some(
    (line) => schemeOf(line).compensation ?? line.wageType.classification.tax === 'back-pay',
  );
  const days = parameters.taxDays ?? (isMonthly ? null : worked.brokenDays);
  const dailyTaxDays = days && fullMonth.value.greaterThan(days) ? days : null;
  return {
    ...span,
    svDays: parameters.svDays == null ? insured : enteredDays(parameters.svDays, insured),
    taxDays: daysOf(TAX_DAYS, { ...span, brokenDays: dailyTaxDays }, fullMonth),
    dailyTaxDays,
  };
}

export function wholeYearsBetween(from: CalendarDate, to: CalendarDate): number {
  return Math.max(0, yearOf(to) - yearOf(from) - (to.slice(5) < from.slice(5) ? 1 : 0));
}

function casualDaysIn(
  { first, last }: Span,
  { casualDays = [] }: MonthParameters,
  hasPay: boolean,
): number {
  const fits = casualDays.every((day) => dayOf(first) <= day && day <= dayOf(last));
  if (!fits || (hasPay && casualDays.length === 0))
    throw casualDaysMissing().at('parameters', 'casualDays');
  return casualDays.length;
}

function daysOf(label: Wording, { brokenDays }: Span, fullMonth: Figure): Figure {
  const days = brokenDays === null ? fullMonth : given(DAYS_EMPLOYED, brokenDays, 'number');
  return byRule(given(label, days.value, 'number'), days);
}

/** From the month after that birthday. */
export function isOlderThan(age: Figure, birthDate: CalendarDate, month: Month): boolean {
  return age.value.times(MONTHS_OF_YEAR.value).lessThan(monthsBetween(monthOf(birthDate), month));
}

/** Social insurance ends a year of life on the eve of the birthday: the 1st counts a month early. */
export function hasCompleted(age: Figure, birthDate: CalendarDate, month: Month): boolean {
  return isOlderThan(age, addDays(birthDate, -1), month);
}

function enteredDays(days: number, most: Figure): Figure {
  if (!Number.isInteger(days) || days < 0 || most.value.lessThan(days)) {
    throw svDaysOutOfRange({ most: most.value.toFixed() }).at('parameters', 'svDays');
  }
  return given(SV_DAYS, days, 'number');
}
