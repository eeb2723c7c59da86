import { decimal, Money } from '../money/index.ts';

export const HOME_CURRENCY = 'EUR';

export interface ForeignAmount {
  readonly currency: string;
  /** Units of the currency for one euro, as the ECB quotes them. */
  readonly rate: string;
  readonly amount: Money;
}

export function toEuros(amount: Money, rate: string): Money {
  return amount.times(1, rate);
}

/** The rate that a bank has used, from both of its amounts. */
export function impliedRate(foreign: Money, euros: Money): string {
  return decimal(foreign.decimal).dividedBy(euros.decimal).toDecimalPlaces(6).toFixed();
}

/** Converts parts of a foreign amount so that the whole gives exactly `euros`. */
export function converterFor(
  foreign: ForeignAmount | undefined,
  euros: Money,
): (part: Money) => Money {
  if (!foreign) return (part) => part;
  if (foreign.amount.isZero()) return (part) => toEuros(part, foreign.rate);
  return (part) => part.times(euros.decimal, foreign.amount.decimal);
}
