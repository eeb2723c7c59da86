import { expect, test } from 'vitest';
import {
  datevAccount,
  formatRanges,
  missingYears,
  parseRanges,
  rangesOf,
  splitDatevKey,
} from './index.ts';

test.each([
  [undefined, undefined, false],
  ['2', '2', false],
  ['20', undefined, true],
  ['29', '9', true],
  ['231', '231', false],
])('the key %s is the tax key %s, reversing: %s', (key, taxKey, reverses) => {
  expect(splitDatevKey(key)).toEqual({ taxKey, reverses });
});

test.each([
  ['85', 4, { number: '0085' }],
  ['69999', 4, { number: '69999', partnerKind: 'customer' }],
  ['70000', 4, { number: '70000', partnerKind: 'supplier' }],
  ['70000', 5, { number: '7000' }],
  ['8500', 5, { number: '0850' }],
  ['84001', 5, { number: '84001' }],
])('the account %s among those of %i digits', (digits, length, account) => {
  expect(datevAccount(digits, length)).toEqual(account);
});

test('08501 is not taken for 8501', () => {
  expect(() => datevAccount('8501', 5)).toThrow(/leading zero/);
});

test("a missing year ends where the company's own begins", () => {
  const own = [{ start: '2026-01-01', end: '2026-12-31' }];
  expect(missingYears(own, '2025-07-01', ['2026-02-01', '2025-08-15', '2025-09-01'])).toEqual([
    { start: '2025-07-01', end: '2025-12-31' },
  ]);
  expect(missingYears(own, '2026-07-01', ['2027-03-01'])).toEqual([
    { start: '2027-01-01', end: '2027-06-30' },
  ]);
});

test('rows are named in ranges', () => {
  expect(formatRanges(rangesOf([10, 3, 8, 9, 3]))).toBe('3, 8-10');
  expect(parseRanges('3, 10-8')).toEqual([
    [3, 3],
    [8, 10],
  ]);
});
