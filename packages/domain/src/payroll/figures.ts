// The turns of phrase that the payroll steps share, on top of the explanation's operations.

import {
  byRule,
  cite,
  fromLaw,
  given,
  greatest,
  product,
  quotient,
  rounded,
  sum,
  type Figure,
  type Unit,
} from '../explanation/index.ts';
import type { LawValue } from '../law/index.ts';
import { formatMoney, type Numeric } from '../money/index.ts';
import { inEachLanguage, wording, type Wording } from '../wording/index.ts';

export const MONTHS_OF_YEAR = given(wording('Monate im Jahr', 'Months a year'), 12, 'number');

const ZERO = given(wording('Untergrenze', 'Lower limit'), 0);

export function named(label: Wording, figure: Figure): Figure {
  return { ...figure, label };
}

/** Nothing is due; the facts say why. */
export function nothing(label: Wording, ...facts: Figure[]): Figure {
  return byRule(given(label, 0), ...facts);
}

export function notBelowZero(figure: Figure): Figure {
  return figure.value.lessThan(0) ? greatest(figure.label, figure, ZERO) : figure;
}

/** Leaves out what would only clutter a sum or a difference. */
export function nonZero(...figures: Figure[]): Figure[] {
  return figures.filter((figure) => !figure.value.isZero());
}

/** A base times its rate, in cents. */
export function charge(label: Wording, base: Figure, rate: Figure): Figure {
  return base.value.isZero() ? nothing(label, base) : rounded(product(label, base, rate));
}

/** An amount × part ÷ whole, in cents. */
export function shareOf(label: Wording, amount: Figure, part: Figure, whole: Figure): Figure {
  const times = inEachLanguage((language) => `${amount.label[language]} × ${part.label[language]}`);
  // Dividing last keeps an exact half cent exact.
  return rounded(quotient(label, product(times, amount, part), whole));
}

/** One cell of a legal table, with the table's statute. */
export function cellOf(
  table: LawValue<unknown>,
  value: Numeric,
  unit: Unit = 'money',
  label = table.label,
): Figure {
  return fromLaw({ ...table, label, value }, unit);
}

/** `Name: detail` */
export function qualified(name: Wording, detail: Wording): Wording {
  return inEachLanguage((language) => `${name[language]}: ${detail[language]}`);
}

export function upTo(limit: string): Wording {
  return wording(`bis ${formatMoney(limit, 'de')}`, `up to ${formatMoney(limit, 'en')}`);
}

/** Turns a set of named figures into amounts or steps under the same names. */
export function mapValues<Key extends string, From, To>(
  values: Readonly<Record<Key, From>>,
  convert: (value: From, key: Key) => To,
): Record<Key, To> {
  const entries = (Object.keys(values) as Key[]).map((key) => [key, convert(values[key], key)]);
  return Object.fromEntries(entries) as Record<Key, To>;
}

/** Refers to those of the figures that are not zero. */
export function cited(...figures: Figure[]): Figure[] {
  return nonZero(...figures).map((figure) => cite(figure));
}

/** Their sum; a single one stands for itself. */
export function together(label: Wording, figures: readonly Figure[]): Figure {
  const [first, second] = figures;
  return first && !second ? named(label, first) : sum(label, figures);
}

export function pick<Of, Key extends keyof Of>(values: Of, keys: readonly Key[]): Pick<Of, Key> {
  return Object.fromEntries(keys.map((key) => [key, values[key]])) as Pick<Of, Key>;
}
