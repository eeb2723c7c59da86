import { Decimal as DecimalJs } from 'decimal.js';

/** For rates, quantities and intermediate results. Amounts that are booked or paid are `Money`. */
export const Decimal = DecimalJs.clone({
  precision: 40,
  rounding: DecimalJs.ROUND_HALF_UP,
  toExpNeg: -40,
  toExpPos: 40,
});
export type Decimal = DecimalJs;

/** A JS number is accepted for counts such as days or months; it must be whole. */
export type Numeric = string | number | { toFixed(): string };

export function decimal(value: Numeric): Decimal {
  if (typeof value === 'number' && !Number.isSafeInteger(value)) {
    throw new RangeError(`${value} is not a whole number; pass fractions as text`);
  }
  // Every copy of the library shares one prototype, so `instanceof` cannot tell ours.
  if (value instanceof Decimal && value.constructor === Decimal) return value;
  return new Decimal(typeof value === 'object' ? value.toFixed() : value);
}
