import { expect, test } from 'vitest';
import { sharedOffice } from '#testing';
import { ANNA, BORIS, entryPath, newPayroll, settleMonths } from '../example-payroll.ts';

const office = await sharedOffice();
test('a payment without an IBAN is refused, can be marked as made, and reset', async () => {
  const { clerk, bankId } = await newPayroll(office);
  const anna = await clerk.post('/employees', ANNA);
  await clerk.put(entryPath(anna, '2026-01'), {
    lines: [
      { wageType: '300', amount: '50.00' },
      { wageType: '900', amount: '150.00' },
    ],
  });
  await settleMonths(clerk, '2026-01');
  const path = '/payroll-months/2026-01/liability-payments';
  const order = { keys: ['insurer:1', `advance:${anna.id}:2026-01`], date: '2026-02-13' };
  expect((await clerk.refusal('POST', path, { ...order, bankId })).code).toBe('payee-incomplete');
  // 39.05 % and 1.53 % of 3,050.00, and the advance.
  expect(await clerk.post(path, order)).toEqual({ total: '1387.70' });

  await clerk.post(`/payroll-liability-payments/${(await clerk.get(path)).items[0].id}/undo`);
  expect((await clerk.get('/payroll-months/2026-01/liabilities')).items).toContainEqual(
    expect.objectContaining({ key: 'insurer:1', amount: '1191.03' }),
  );
  await clerk.post('/payroll-months/2026-01/settlements/withdraw', {
    employmentIds: [anna.employments[0].id],
    withEntries: true,
  });
  expect((await clerk.get(entryPath(anna, '2026-01'))).lines).toMatchObject([{ wageType: '900' }]);
});

test('contributions for marginal staff wait for December where the company pays them yearly', async () => {
  const { clerk } = await newPayroll(office, { marginalYearly: true });
  await clerk.post('/employees', {
    ...ANNA,
    group: 'salaried-marginal',
    monthlyPay: '500.00',
    specialPayments: false,
  });
  await settleMonths(clerk, '2026-11', '2026-12');
  const toInsurer = async (month: string) =>
    (await clerk.get(`/payroll-months/${month}/liabilities`)).items[0].amount;

  // Each month 1.53 % for the fund; December adds 1.1 % for both months.
  expect([await toInsurer('2026-11'), await toInsurer('2026-12')]).toEqual(['7.65', '18.65']);
  await clerk.post('/payroll-months/2026-12/liability-payments', {
    keys: ['insurer:1'],
    date: '2027-01-12',
  });
  expect((await clerk.get('/payroll-months/2026-12/liabilities')).items).toEqual([]);
  expect(await toInsurer('2026-11')).toBe('7.65');
});

test('the yearly fund contributions of a marginal leaver are due with the exit', async () => {
  const { clerk } = await newPayroll(office, { marginalYearly: true, marginalFundYearly: true });
  const marginal = { group: 'salaried-marginal', monthlyPay: '400.00', specialPayments: false };
  await clerk.post('/employees', { ...ANNA, ...marginal, exitDate: '2026-02-28' });
  await clerk.post('/employees', { ...BORIS, ...marginal });
  await settleMonths(clerk, '2026-01', '2026-02');
  const dueIn = async (month: string) =>
    (await clerk.get(`/payroll-months/${month}/liabilities`)).items;

  // Twice 1.53 % of 400.00, and 2.5 % on that.
  expect([await dueIn('2026-01'), await dueIn('2026-02')]).toMatchObject([
    [],
    [{ amount: '12.54' }],
  ]);
  const payment = { keys: ['insurer:1'], date: '2026-03-12' };
  await clerk.post('/payroll-months/2026-02/liability-payments', payment);
  // The other's fund, and 1.1 % for both.
  expect([await dueIn('2026-02'), await dueIn('2026-12')]).toMatchObject([
    [],
    [{ amount: '30.14' }],
  ]);
});
