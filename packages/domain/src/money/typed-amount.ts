import type { Language } from '../wording/index.ts';
import { decimal, type Decimal } from './decimal.ts';
import { Money } from './money.ts';

const SIGNED = /^([+-]?)([\d.,]+)(-?)$/;
const GROUPED = { '.': /^[1-9]\d{0,2}(\.\d{3})+$/, ',': /^[1-9]\d{0,2}(,\d{3})+$/ };

/**
 * Reads a number as people type it: `1.234,56`, `1,234.56`, `1234.56` or `12,5-`.
 * Only `1.234` and `1,234` are ambiguous; there the language's thousands mark decides.
 */
export function parseTypedNumber(typed: string, language: Language): Decimal | undefined {
  const [, leading, digits, trailing] = SIGNED.exec(typed.replace(/[\s€]/g, '')) ?? [];
  if (!digits || !/\d/.test(digits) || (leading && trailing)) return undefined;

  const plain = withoutGrouping(digits, language === 'de' ? '.' : ',');
  if (plain === undefined) return undefined;
  return leading === '-' || trailing ? decimal(plain).negated() : decimal(plain);
}

export function parseTypedAmount(typed: string, language: Language): Money | undefined {
  const value = parseTypedNumber(typed, language);
  return value && value.decimalPlaces() <= 2 ? Money.of(value) : undefined;
}

function withoutGrouping(digits: string, thousandsMark: '.' | ','): string | undefined {
  if (GROUPED[thousandsMark].test(digits)) return digits.replaceAll(thousandsMark, '');

  const at = Math.max(digits.lastIndexOf('.'), digits.lastIndexOf(','));
  if (at < 0) return digits;

  const whole = digits.slice(0, at);
  const otherMark = digits[at] === '.' ? ',' : '.';
  if (!/^\d*$/.test(whole) && !GROUPED[otherMark].test(whole)) return undefined;
  return `0${whole.replaceAll(otherMark, '')}.${digits.slice(at + 1)}0`;
}
