import { expect, test } from 'vitest';
import { compact, formatIban, isAustrianTaxNumber, isIban, isSvNumber } from './index.ts';

test.each([
  [isIban, 'DE89370400440532013000', true],
  [isIban, 'AT611904300234573201', true],
  [isIban, 'AT611904300234573202', false],
  [isSvNumber, '1237010180', true],
  [isSvNumber, '4563150692', true],
  [isSvNumber, '1238010180', false],
  [isSvNumber, '123701018', false],
  [isAustrianTaxNumber, '269135729', true],
  [isAustrianTaxNumber, '911234565', true],
  [isAustrianTaxNumber, '911234566', false],
])('%o(%s) is %s', (check, value, expected) => {
  expect(check(value)).toBe(expected);
});

test('an IBAN is stored compact and printed in fours', () => {
  expect(formatIban(compact('at61 19043 00234573201'))).toBe('AT61 1904 3002 3457 3201');
});
