import { expect, test } from 'vitest';
import { specialPaymentsDueIn } from './special-payment-months.ts';

const BOTH = ['holidayPay', 'christmasPay'];

test.each([
  ['an ordinary month', '2026-05', '2020-01-01', null, []],
  ['June', '2026-06', '2020-01-01', null, ['holidayPay']],
  ['November', '2026-11', '2020-01-01', null, ['christmasPay']],
  ['November after an entry in August', '2026-11', '2026-08-01', null, BOTH],
  ['the December of an entry', '2026-12', '2026-12-01', null, BOTH],
  ['an exit in March', '2026-03', '2020-01-01', '2026-03-31', BOTH],
  ['an exit in September', '2026-09', '2020-01-01', '2026-09-15', ['christmasPay']],
  ['an exit in December', '2026-12', '2020-01-01', '2026-12-31', []],
])('special payments in %s', (_name, month, entryDate, exitDate, due) => {
  expect(specialPaymentsDueIn(month, { entryDate, exitDate })).toEqual(due);
});
