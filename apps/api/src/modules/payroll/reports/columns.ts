import { FIGURE_LABELS, type ListedFigure } from '@kontor/contracts/payroll';
import { eachMonth, formatMonth, monthFrom, type Month } from '@kontor/domain/calendar';
import { Money } from '@kontor/domain/money';
import { inEachLanguage, wording } from '@kontor/domain/wording';
import type { Column } from '#platform/reports';
import { totalOf, type Settled } from '../settlements/stored.ts';
import { MONTH } from './selection.ts';

export const PERSON_COLUMN: Column<{ employeeId: string }> = {
  label: wording('Dienstnehmer', 'Employee'),
  type: 'text',
  link: ({ employeeId }) => ({ target: 'employee', key: employeeId }),
};

export const MONTH_COLUMN: Column<object> = { label: MONTH, type: 'month' };

export function textColumn(de: string, en: string, width?: number): Column<object> {
  return { label: wording(de, en), type: 'text', width };
}

export function dateColumn(de: string, en: string): Column<object> {
  return { label: wording(de, en), type: 'date' };
}

export function moneyColumn(de: string, en: string, width = 12): Column<object> {
  return { label: wording(de, en), type: 'money', width };
}

export function sumColumn(de: string, en: string, width = 12): Column<object> {
  return { ...moneyColumn(de, en, width), total: true };
}

export function numberColumn(de: string, en: string): Column<object> {
  return { label: wording(de, en), type: 'number' };
}

export function figureColumns<Key extends ListedFigure>(
  keys: readonly Key[],
  width = 14,
): Record<Key, Column<object>> {
  return byKey(keys, (key) => ({ label: FIGURE_LABELS[key], type: 'money', width, total: true }));
}

export function figureCells<Key extends ListedFigure>(
  keys: readonly Key[],
  settlements: readonly Settled[],
): Record<Key, Money> {
  return byKey(keys, (key) => totalOf(settlements, key));
}

const MONTH_KEYS = [
  'jan',
  'feb',
  'mar',
  'apr',
  'may',
  'jun',
  'jul',
  'aug',
  'sep',
  'oct',
  'nov',
  'dec',
] as const;
type ByMonth<Value> = Record<(typeof MONTH_KEYS)[number], Value>;

export function monthsOfYear(year: number): Month[] {
  return eachMonth(monthFrom(year, 1), monthFrom(year, 12));
}

/** A column for each month of a year. */
export function monthColumns(column: Omit<Column<object>, 'label'>): ByMonth<Column<object>> {
  return monthCells(2000, (month) => ({
    ...column,
    label: inEachLanguage((language) => formatMonth(month, language).slice(0, 3)),
  }));
}

export function monthCells<Value>(year: number, valueIn: (month: Month) => Value): ByMonth<Value> {
  return byKey(MONTH_KEYS, (key) => valueIn(monthFrom(year, MONTH_KEYS.indexOf(key) + 1)));
}

function byKey<Key extends string, Value>(
  keys: readonly Key[],
  valueOf: (key: Key) => Value,
): Record<Key, Value> {
  return Object.fromEntries(keys.map((key) => [key, valueOf(key)])) as Record<Key, Value>;
}
