// A plan's year as plain text, without its explanations: what is stored, posted and reported.

import type { CalendarDate, FiscalYear } from '../../calendar/index.ts';
import { amountOf } from '../../explanation/index.ts';
import { Money } from '../../money/index.ts';
import { DISPOSALS } from '../movements.ts';
import { ORDINARY, type Accrual, type LineKind, type PlanLine, type PlanYear } from './lines.ts';

export { LINE_LABELS } from './labels.ts';

/** What changes in a year. All are positive when they do what their name says. */
const YEAR_CHANGES = [
  'additions',
  'transfers',
  'disposedCost',
  'transferredValue',
  'charge',
  'disposalDepreciation',
  'special',
  'unscheduled',
  'reserveDeduction',
  'writeUp',
  'disposedValue',
  'proceeds',
  'annual',
] as const;

export const YEAR_AMOUNTS = [
  'openingCost',
  'openingValue',
  ...YEAR_CHANGES,
  'closingCost',
  'closingValue',
] as const;
type YearAmount = (typeof YEAR_AMOUNTS)[number];

export interface LineValues {
  readonly kind: LineKind;
  readonly date: CalendarDate;
  readonly movementId?: string | undefined;
  readonly costChange: string;
  readonly valueChange: string;
  readonly proceeds?: string | undefined;
  readonly accruals?: readonly Accrual<string>[] | undefined;
}

/** `charge` is all depreciation; `disposalDepreciation` to `reserveDeduction` are parts of it. */
export type YearValues = FiscalYear &
  Readonly<Record<YearAmount, string>> & {
    readonly remainingMonths: string;
    readonly lines: readonly LineValues[];
  };

export const ADDITIONS: readonly LineKind[] = [
  'acquisition',
  'addition',
  'subsequent-cost',
  'grant',
];
export const TRANSFERS: readonly LineKind[] = ['transfer-in', 'transfer-out'];
export const CHARGES: readonly LineKind[] = [
  ...ORDINARY,
  'special',
  'unscheduled',
  'reserve-deduction',
];

const ZERO = Money.zero.toString();

export function valuesOf(year: PlanYear): YearValues {
  function total(kinds: readonly LineKind[], pick: (line: PlanLine) => Money): string {
    const lines = year.lines.filter(({ kind }) => kinds.includes(kind));
    return lines.length === 0 ? ZERO : Money.sum(lines.map(pick)).toString();
  }
  const decrease = (kinds: readonly LineKind[]): string =>
    total(kinds, ({ valueChange }) => valueChange.negated());
  return {
    ...year.fiscalYear,
    openingCost: year.openingCost.toString(),
    openingValue: amountOf(year.openingValue).toString(),
    additions: total(ADDITIONS, ({ costChange }) => costChange),
    transfers: total(TRANSFERS, ({ costChange }) => costChange),
    disposedCost: total(DISPOSALS, ({ costChange }) => costChange.negated()),
    transferredValue: total(TRANSFERS, ({ valueChange }) => valueChange),
    charge: decrease(CHARGES),
    disposalDepreciation: decrease(['disposal-depreciation']),
    special: decrease(['special']),
    unscheduled: decrease(['unscheduled']),
    reserveDeduction: decrease(['reserve-deduction']),
    writeUp: total(['write-up'], ({ valueChange }) => valueChange),
    disposedValue: decrease(DISPOSALS),
    proceeds: total(DISPOSALS, ({ proceeds }) => proceeds ?? Money.zero),
    annual: Money.round(year.annual.value).toString(),
    closingCost: year.closingCost.toString(),
    closingValue: amountOf(year.closingValue).toString(),
    remainingMonths: year.remainingLife.value.toDecimalPlaces(2).toFixed(),
    lines: year.lines.filter(saysSomething).map(lineValuesOf),
  };
}

/** A plan ends with its last change; what is still held stays as it is. Undefined once all has left. */
export function carriedInto(last: YearValues, year: FiscalYear): YearValues | undefined {
  if (last.start === year.start) return last;
  if (last.closingCost === ZERO) return undefined;
  const { closingCost, closingValue } = last;
  const unchanged = Object.fromEntries(YEAR_CHANGES.map((name) => [name, ZERO]));
  const opening = { openingCost: closingCost, openingValue: closingValue };
  return { ...last, ...unchanged, ...opening, start: year.start, end: year.end, lines: [] };
}

/** `years` are those of one plan. Undefined where the asset is not held in that year. */
export function valuesIn(years: readonly YearValues[], year: FiscalYear): YearValues | undefined {
  const last = years.findLast(({ start }) => start <= year.start);
  return last && carriedInto(last, year);
}

function saysSomething({ kind, costChange, valueChange }: PlanLine): boolean {
  return kind === 'disposal' || !costChange.isZero() || !valueChange.isZero();
}

function lineValuesOf(line: PlanLine): LineValues {
  return {
    kind: line.kind,
    date: line.date,
    movementId: line.movementId,
    costChange: line.costChange.toString(),
    valueChange: line.valueChange.toString(),
    proceeds: line.proceeds?.toString(),
    accruals: line.accruals?.map((accrual) => ({ ...accrual, amount: accrual.amount.toString() })),
  };
}
