import { expect, test } from 'vitest';
import { isIban } from '../identifiers/index.ts';
import { Money } from '../money/index.ts';
import {
  formatTaxPeriod,
  isTaxPeriod,
  parseTypedTaxPeriod,
  TAX_OFFICES,
  taxAllocationText,
} from './index.ts';

test.each([
  [
    '0811+676850L+176800DB+23601DZ0810-563910U',
    ['2008-11 L 6768.50', '2008-11 DB 1768', '2008-10 U -5639.10', '2008-11 DZ 236.01'],
  ],
  [
    '0801/03+817200U0804+285900U0711/12+250000U',
    ['2008-Q1 U 8172', '2008-04 U 2859', '2007-11/12 U 2500'],
  ],
  ['25+5K260331+100GEB', ['2025 K 0.05', '2026-03-31 GEB 1']],
])('writes %s', (text, lines) => {
  const entries = lines.map((line) => {
    const [period = '', kind = '', amount = ''] = line.split(' ');
    return { period, kind, amount: Money.of(amount) };
  });
  expect(taxAllocationText(entries)).toBe(text);
});

test.each(['2026-13', '2026-Q5', '2026-03/01', '2026-02-30', '26-03'])(
  '%s is no period',
  (period) => {
    expect(isTaxPeriod(period)).toBe(false);
  },
);

test('every suggested account has the right check digits', () => {
  expect(TAX_OFFICES.filter(([, iban]) => !isIban(iban))).toEqual([]);
});

test.each([
  ['2026-03', '03/2026', '3.2026'],
  ['2026-Q1', 'Q1/2026', 'q1/2026'],
  ['2026-01/03', '01-03/2026', '1-3/2026'],
  ['2026', '2026', ' 2026 '],
  ['2026-03-31', '2026-03-31', '2026-03-31'],
])('shows the period %s as %s and reads it back', (period, shown, typed) => {
  expect(formatTaxPeriod(period)).toBe(shown);
  expect([shown, typed, period].map(parseTypedTaxPeriod)).toEqual([period, period, period]);
});
