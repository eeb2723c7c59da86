// All that a formula can see and change.

import { monthFrom, monthNumberOf, yearOf, type Month } from '../../calendar/index.ts';
import { Decimal, Money } from '../../money/index.ts';
import type { Wording } from '../../wording/index.ts';
import type { Context } from '../settlement/context.ts';
import type { WageType } from '../settlement/input.ts';
import type { SettlementRecord } from '../settlement/record.ts';
import type { SchemeKey } from '../wage-types/schemes.ts';
import { badValue, toText, toWhole, type Value } from './values.ts';

export const STORES = 20;

export interface Totals {
  readonly amount: Decimal;
  readonly quantity: Decimal;
}

/** An earlier settlement, as far as formulas can read it. */
export interface PastMonth {
  readonly month: Month;
  readonly marginal: boolean;
  readonly amounts: SettlementRecord['amounts'];
  readonly lines: readonly {
    readonly wageType: string;
    readonly scheme: SchemeKey;
    readonly wageGroup: string;
    readonly amount: string;
    readonly quantity: string | null;
  }[];
  /** What it recorded beside its figures, by the name that formulas use. */
  readonly recorded: Readonly<Record<string, string>>;
}

export interface ShortTime {
  readonly lastPay: Decimal;
  readonly weeklyHours: Decimal;
  readonly hoursLost: Decimal;
  /** Of the pay lost. */
  readonly supportPercent: Decimal;
  /** Of the last pay, which pay and support together must reach. */
  readonly guaranteedPercent: Decimal;
}

/** A look-up answers undefined for a key that does not exist. */
export interface FormulaFacts extends Pick<
  Context,
  'month' | 'employment' | 'period' | 'options' | 'law'
> {
  readonly name: string;
  readonly fields: Readonly<Record<EmployeeField, Value>>;
  /** The company's own fields, by number. */
  readonly ownFields: ReadonlyMap<string, string>;
  readonly shortTime: ShortTime | undefined;
  constant(of: 'employee' | 'company', number: string, month: Month): Decimal | undefined;
  average(number: string, month: Month): Totals | undefined;
  absence(of: { code: number } | { type: string }, month: Month): Decimal;
  workingDays(month: Month): number;
  /** `original` asks for the month as it was first settled. */
  settled(month: Month, original: boolean): readonly PastMonth[];
}

/** What the lines of one settlement share. */
export interface FormulaRun {
  readonly stores: Map<number, Value>;
  readonly messages: string[];
  netTarget?: { readonly net: Money; readonly wageType: string };
}

export interface Scope {
  readonly facts: FormulaFacts;
  readonly wageType: WageType;
  readonly run: FormulaRun;
  readonly variables: Map<string, Value>;
  /** Takes over what the user has entered for a variable, if anything. */
  ask(variable: string, prompt: string): void;
}

export interface FormulaFunction {
  readonly name: string;
  /** Those that end in `?` may be left out. */
  readonly parameters: readonly string[];
  readonly hint: Wording;
  readonly readsHistory?: boolean;
  call(args: readonly Value[], scope: Scope): Value | void;
}

export const EMPLOYEE_FORMULA_FIELDS = [
  'Nummer',
  'Name',
  'Vorname',
  'Familienname',
  'Geschlecht',
  'Geburtsdatum',
  'Alter',
  'SVNummer',
  'Strasse',
  'PLZ',
  'Ort',
  'Eintritt',
  'Austritt',
  'Gruppe',
  'Taetigkeit',
  'Betrieb',
  'Kostenstelle',
  'Monatsbezug',
  'Monatsbasis',
  'Stundenlohn',
  'Wochenstunden',
  'UrlaubstageJeWoche',
  'Kinder',
  'Unterhaltspflichten',
  'Nachtarbeit',
  'BezugVorAltersteilzeit',
] as const;
type EmployeeField = (typeof EMPLOYEE_FORMULA_FIELDS)[number];

/** `head` is such as `Runden(Wert, Stellen?)`. */
export function formulaFunction(
  head: string,
  hint: Wording,
  call: FormulaFunction['call'],
): FormulaFunction {
  const [name = '', ...parameters] = head.split(/[(), ]+/).filter(Boolean);
  return { name, parameters, hint, call };
}

/** What is left out is that of the month being settled. */
export function monthAsked(
  month: Value | undefined,
  year: Value | undefined,
  { month: current }: FormulaFacts,
): Month {
  return monthFrom(
    year === undefined ? yearOf(current) : toWhole(year, 1950, 2999),
    month === undefined ? monthNumberOf(current) : toWhole(month, 1, 12),
  );
}

export function known<Found>(found: Found | undefined, key: Value | undefined): Found {
  if (found === undefined)
    throw badValue(`„${toText(key)}“ gibt es nicht.`, `“${toText(key)}” does not exist.`);
  return found;
}
