import { defineError, KontorError } from '../../errors/index.ts';
import { decimal, Decimal } from '../../money/index.ts';
import { wording, type Wording } from '../../wording/index.ts';

export type Value = Decimal | string | boolean;

const LARGEST = decimal('1e15');
const LONGEST = 2000;

const refused = defineError('formula-value', (text: Wording) => text);

/** The interpreter gives it the place of the step that raised it. */
export function badValue(de: string, en: string): KontorError {
  return refused(wording(de, en));
}

export function toNumber(value: Value | undefined): Decimal {
  if (typeof value === 'object') return value;
  if (typeof value === 'boolean') return decimal(value ? -1 : 0);
  if (!value) return decimal(0);
  if (!/^-?\d{1,15}(\.\d{1,15})?$/.test(value))
    throw badValue(`„${value}“ ist keine Zahl.`, `“${value}” is not a number.`);
  return decimal(value);
}

export function toWhole(value: Value | undefined, least: number, most: number): number {
  const number = toNumber(value);
  if (number.isInteger() && !number.lessThan(least) && !number.greaterThan(most))
    return number.toNumber();
  throw badValue(
    `Erwartet wird eine ganze Zahl von ${least} bis ${most}.`,
    `A whole number from ${least} to ${most} is expected.`,
  );
}

export function toText(value: Value | undefined): string {
  return typeof value === 'object' ? value.toFixed() : String(value ?? '');
}

export function isTrue(value: Value): boolean {
  return !toNumber(value).isZero();
}

export function applyOperator(operator: string, left: Value, right: Value): Value {
  switch (operator) {
    case 'or':
      return isTrue(left) || isTrue(right);
    case 'and':
      return isTrue(left) && isTrue(right);
    case '&':
      return bounded(toText(left) + toText(right));
    case '+':
      return bounded(toNumber(left).plus(toNumber(right)));
    case '-':
      return bounded(toNumber(left).minus(toNumber(right)));
    case '*':
      return bounded(toNumber(left).times(toNumber(right)));
    case '/':
      return bounded(toNumber(left).dividedBy(divisor(right)));
    case 'mod':
      return toNumber(left).modulo(divisor(right));
    default:
      return operator.includes(['<', '=', '>'][compare(left, right) + 1] ?? '');
  }
}

function compare(left: Value, right: Value): number {
  const isText = [left, right].some(
    (value) => typeof value === 'string' && !/^-?[\d.]*$/.test(value),
  );
  return isText
    ? Math.sign(toText(left).localeCompare(toText(right), 'de'))
    : toNumber(left).comparedTo(toNumber(right));
}

function divisor(value: Value): Decimal {
  const number = toNumber(value);
  if (number.isZero()) throw badValue('Division durch null.', 'Division by zero.');
  return number;
}

function bounded(value: Decimal | string): Value {
  if (typeof value === 'string' ? value.length > LONGEST : value.abs().greaterThan(LARGEST))
    throw badValue('Das Ergebnis ist zu groß.', 'The result is too large.');
  // Without a floor, repeated division would make a number of any length.
  return typeof value === 'string' ? value : value.toDecimalPlaces(30);
}
