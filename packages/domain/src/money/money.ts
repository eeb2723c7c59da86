import { Decimal, decimal, type Numeric } from './decimal.ts';

/** An immutable amount in whole cents. All rounding to cents happens in `Money.round`. */
export class Money {
  static readonly zero = new Money(decimal(0));

  readonly decimal: Decimal;

  private constructor(value: Decimal) {
    // Adding zero would keep a negative zero, which prints as "-0".
    this.decimal = value.isZero() ? decimal(0) : value;
  }

  /** Takes an exact amount. Fractions of a cent are a mistake here; use `round` for them. */
  static of(value: Numeric): Money {
    const exact = decimal(value);
    if (!exact.isFinite() || exact.decimalPlaces() > 2) {
      throw new RangeError(`${exact.toFixed()} is not an amount in cents`);
    }
    return new Money(exact);
  }

  /** Rounds half away from zero, so that a reversal mirrors its original. */
  static round(value: Numeric): Money {
    return Money.of(decimal(value).toDecimalPlaces(2, Decimal.ROUND_HALF_UP));
  }

  static sum(amounts: Iterable<Money>): Money {
    let total = Money.zero;
    for (const amount of amounts) total = total.plus(amount);
    return total;
  }

  static min(first: Money, second: Money): Money {
    return second.lessThan(first) ? second : first;
  }

  static max(first: Money, second: Money): Money {
    return second.greaterThan(first) ? second : first;
  }

  plus(other: Money): Money {
    return new Money(this.decimal.plus(other.decimal));
  }

  minus(other: Money): Money {
    return new Money(this.decimal.minus(other.decimal));
  }

  negated(): Money {
    return new Money(this.decimal.negated());
  }

  abs(): Money {
    return new Money(this.decimal.abs());
  }

  /** This amount × numerator ÷ denominator, rounded once. */
  times(numerator: Numeric, denominator: Numeric = 1): Money {
    return Money.round(this.decimal.times(decimal(numerator)).dividedBy(decimal(denominator)));
  }

  percent(rate: Numeric): Money {
    return this.times(rate, 100);
  }

  /** Splits in proportion to the weights. Rounding the running total makes the parts add up. */
  allocate(weights: readonly Numeric[]): Money[] {
    const total = Decimal.sum(0, ...weights.map(decimal));
    if (total.isZero()) throw new RangeError('The weights of a split add up to zero');

    let weightSoFar = decimal(0);
    let handedOut = Money.zero;
    return weights.map((weight) => {
      weightSoFar = weightSoFar.plus(decimal(weight));
      const part = this.times(weightSoFar, total).minus(handedOut);
      handedOut = handedOut.plus(part);
      return part;
    });
  }

  sign(): -1 | 0 | 1 {
    if (this.isZero()) return 0;
    return this.isNegative() ? -1 : 1;
  }

  isZero(): boolean {
    return this.decimal.isZero();
  }

  isNegative(): boolean {
    return this.decimal.isNegative();
  }

  isPositive(): boolean {
    return this.sign() === 1;
  }

  equals(other: Money): boolean {
    return this.decimal.equals(other.decimal);
  }

  lessThan(other: Money): boolean {
    return this.decimal.lessThan(other.decimal);
  }

  greaterThan(other: Money): boolean {
    return this.decimal.greaterThan(other.decimal);
  }

  toString(): string {
    // Padding is several times faster than having the library round to two places.
    const text = this.decimal.toFixed();
    const point = text.indexOf('.');
    return point < 0 ? `${text}.00` : text.padEnd(point + 3, '0');
  }

  toJSON(): string {
    return this.toString();
  }
}
