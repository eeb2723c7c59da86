// A calculation is written in figures. Each operation returns its result together with its
// operands, so the explanation is the calculation itself and cannot drift away from it.

import type { LawValue } from '../law/index.ts';
import { Decimal, decimal, Money, type Numeric } from '../money/index.ts';
import type { Wording } from '../wording/index.ts';

export const UNITS = ['money', 'percent', 'number'] as const;
export type Unit = (typeof UNITS)[number];

export const OPERATIONS = [
  'given',
  'sum',
  'difference',
  'product',
  'quotient',
  'least',
  'greatest',
  'rule',
] as const;
export type Operation = (typeof OPERATIONS)[number];

export type LawSource = Pick<LawValue<unknown>, 'statute' | 'validFrom' | 'provisional'>;

export interface Figure {
  readonly label: Wording;
  readonly value: Decimal;
  readonly unit: Unit;
  readonly operation: Operation;
  readonly operands: readonly Figure[];
  readonly law?: LawSource;
}

export function given(label: Wording, value: Money | Numeric, unit: Unit = 'money'): Figure {
  const exact = value instanceof Money ? value.decimal : decimal(value);
  return { label, value: exact, unit, operation: 'given', operands: [] };
}

/** A legal value with its statute. Of a table, pass the row's value and a label for it. */
export function fromLaw(law: LawValue<Numeric>, unit: Unit = 'money'): Figure {
  const { statute, validFrom, provisional } = law;
  return { ...given(law.label, law.value, unit), law: { statute, validFrom, provisional } };
}

export function sum(label: Wording, operands: readonly Figure[]): Figure {
  const value = Decimal.sum(0, ...operands.map((operand) => operand.value));
  return { label, value, unit: operands[0]?.unit ?? 'money', operation: 'sum', operands };
}

export function difference(label: Wording, first: Figure, ...deductions: Figure[]): Figure {
  const value = deductions.reduce((rest, deduction) => rest.minus(deduction.value), first.value);
  const operands = [first, ...deductions];
  return { label, value, unit: first.unit, operation: 'difference', operands };
}

/** Unrounded, in the unit of the first factor. A later factor in percent counts as hundredths. */
export function product(label: Wording, first: Figure, ...factors: Figure[]): Figure {
  const value = factors.reduce((result, factor) => result.times(asFactor(factor)), first.value);
  return { label, value, unit: first.unit, operation: 'product', operands: [first, ...factors] };
}

/** Unrounded, in the unit of the dividend. */
export function quotient(label: Wording, dividend: Figure, divisor: Figure): Figure {
  const value = dividend.value.dividedBy(asFactor(divisor));
  const operands = [dividend, divisor];
  return { label, value, unit: dividend.unit, operation: 'quotient', operands };
}

export function least(label: Wording, first: Figure, second: Figure): Figure {
  const value = Decimal.min(first.value, second.value);
  return { label, value, unit: first.unit, operation: 'least', operands: [first, second] };
}

export function greatest(label: Wording, first: Figure, second: Figure): Figure {
  const value = Decimal.max(first.value, second.value);
  return { label, value, unit: first.unit, operation: 'greatest', operands: [first, second] };
}

/** A result that a rule decides and no arithmetic. Its label says why; `facts` are its grounds. */
export function byRule(result: Figure, ...facts: Figure[]): Figure {
  return { ...result, operation: 'rule', operands: facts };
}

export function rounded(figure: Figure): Figure {
  return { ...figure, value: Money.round(figure.value).decimal };
}

/** Refers to a figure that is explained elsewhere, without repeating its operands. */
export function cite(figure: Figure, label: Wording = figure.label): Figure {
  return { ...figure, label, operation: 'given', operands: [] };
}

/** The amount of a figure that is in whole cents. */
export function amountOf(figure: Figure): Money {
  return Money.of(figure.value);
}

function asFactor({ value, unit }: Figure): Decimal {
  return unit === 'percent' ? value.dividedBy(100) : value;
}
