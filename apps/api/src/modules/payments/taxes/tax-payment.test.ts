import { hasReference } from '@kontor/domain/testing';
import { sepaViolations } from '@kontor/formats/sepa/testing';
import { expect, test } from 'vitest';
import { sharedOffice } from '#testing';
import { filesOf, IBANS, MONDAY } from '../testing/index.ts';

const office = await sharedOffice();
const books = await office.newCompany();
const bank = await books.post('/banks', { name: 'Giro', iban: IBANS.own });

const VAT = { kind: 'U', period: '2026-01', amount: '3600.00' };
const ORDER = {
  bankId: bank.id,
  executionDate: MONDAY,
  taxNumber: '26-913/5729',
  name: 'Finanzamt Österreich',
  iban: 'AT040100000005524543',
  entries: [VAT],
};

test('taxes go out in one transfer, each against its own account', async () => {
  const { accounts } = await books.get('/tax-payments/defaults');
  const wageTax = { kind: 'L', period: '2026-02', amount: '812.40', account: '3540' };
  const run = await books.post('/tax-payments', { ...ORDER, entries: [VAT, wageTax] });

  const [file = ''] = await filesOf(books, run);
  expect(file).toContain('<EndToEndId>269135729</EndToEndId>');
  expect(file).toContain('<Purp><Cd>TAXS</Cd></Purp><RmtInf><Ustrd>2601+360000U2602+81240L<');
  expect(file).not.toContain('CtgyPurp');
  if (hasReference) expect(await sepaViolations(file, ['ISO', 'AT'])).toEqual([]);
  expect(await books.balances()).toEqual({
    '2890': '-4412.40',
    [accounts.U]: '3600.00',
    '3540': '812.40',
  });
  expect(await books.get('/tax-payments/defaults')).toMatchObject({
    iban: ORDER.iban,
    accounts: { L: '3540' },
    paid: [{ kind: 'L' }, { ...VAT, number: 1 }],
  });

  await books.post(`/payment-runs/${run.id}/cancel`);
  expect(await books.balances()).toEqual({});
  expect((await books.get('/tax-payments/defaults')).paid).toEqual([]);
});

test.each([
  ['tax-account-invalid', { taxNumber: '269135728' }],
  ['tax-payment-only-in-austria', { iban: IBANS.other }],
  ['tax-period-invalid', { entries: [{ ...VAT, period: '2026-13' }] }],
  ['tax-account-missing', { entries: [{ ...VAT, kind: 'KU' }] }],
  ['tax-payment-not-positive', { entries: [{ ...VAT, amount: '-1.00' }] }],
  ['tax-payment-too-long', { entries: Array.from({ length: 18 }, () => VAT) }],
])('refuses with %s', async (expected, change) => {
  const { code, errors } = await books.refusal('POST', '/tax-payments', { ...ORDER, ...change });
  expect(errors[0]?.code ?? code).toBe(expected);
});
