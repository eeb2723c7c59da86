import { eachMonth, lastDayOf } from '@kontor/domain/calendar';
import { expect, test } from 'vitest';
import { sharedOffice } from '#testing';
import { ANNA, BORIS, entryPath, newPayroll, settleMonths } from './example-payroll.ts';

const office = await sharedOffice();

test('a year of fourteen salaries ends in the ledger and in the wage account', async () => {
  const { books, clerk, bankId } = await newPayroll(office);
  await clerk.post('/employees', ANNA);
  for (const month of eachMonth('2026-01', '2026-12')) {
    await settleMonths(clerk, month);
    await clerk.post(`/payroll-months/${month}/postings`, {});
    const order = { bankId, executionDate: lastDayOf(month) };
    await clerk.post(`/payroll-months/${month}/salary-payments`, order);
  }

  // Wage tax: 11 × 283.82, November's 275.77 after the e-card fee, and 112.07 + 149.27 at 6 %.
  // SV: 12 × 542.10 + 2 × 512.10 + 26.85 withheld, and 12 × 629.40 + 2 × 614.40 on top.
  expect(await books.balances()).toEqual({
    2890: '-30784.62',
    3540: '-3659.13',
    3541: '-1554.00',
    3542: '-130.20',
    3550: '-1260.00',
    3600: '-16337.85',
    3610: '-642.60',
    6200: '36000.00',
    6220: '6000.00',
    6440: '642.60',
    6560: '8781.60',
    6600: '1554.00',
    6610: '130.20',
    6620: '1260.00',
  });
  const account = await clerk.get('/reports/wage-account?employee=1');
  expect(account.rows).toHaveLength(12);
  expect(account.totals).toMatchObject({
    gross: '42000.00',
    wageTax: '3659.13',
    payout: '30784.62',
  });
  const journal = await clerk.get('/reports/wage-journal?month=2026-06');
  expect(journal.totals).toMatchObject({
    gross: '6000.00',
    svEmployee: '1054.20',
    wageTax: '395.89',
  });
});

test('wages, salaries, expenses and an advance each reach their own account', async () => {
  const { books, clerk } = await newPayroll(office);
  const anna = await clerk.post('/employees', { ...ANNA, benefitInKind: '100.00' });
  await clerk.post('/employees', BORIS);
  const lines = [
    { wageType: '700', amount: '80.00' },
    { wageType: '900', amount: '500.00' },
  ];
  await clerk.put(entryPath(anna, '2026-01'), { lines });
  await settleMonths(clerk, '2026-01');
  await clerk.post('/payroll-months/2026-01/postings', {});

  const balances = await books.balances();
  const { totals } = await clerk.get('/reports/wage-journal');
  expect(balances).toMatchObject({
    6000: '3000.00',
    6200: '3000.00',
    7340: '80.00',
    2320: '-500.00',
  });
  expect(balances[3850]).toBe(`-${totals.payout}`);
});

test('a very small payroll gets the allowance, and two marginal employees the charge', async () => {
  const { clerk } = await newPayroll(office);
  await clerk.post('/employees', { ...ANNA, group: 'salaried-marginal', monthlyPay: '550.00' });
  await clerk.post('/employees', { ...BORIS, group: 'worker-marginal', monthlyPay: '550.00' });
  await settleMonths(clerk, '2026-01');

  // 1.1 % + 19.4 % of 1,100.00; DB, DZ and municipal tax on the 5.00 above the allowance.
  expect((await clerk.get('/payroll-months/2026-01')).owed).toEqual([
    { purpose: 'svOwed', amount: '225.50' },
    { purpose: 'bvOwed', amount: '16.84' },
    { purpose: 'dbOwed', amount: '0.19' },
    { purpose: 'dzOwed', amount: '0.02' },
    { purpose: 'municipalTaxOwed', amount: '0.15' },
  ]);
});

test('a company that starts in October taxes November as if it had settled all year', async () => {
  const { clerk } = await newPayroll(office);
  await clerk.post('/employees', {
    ...ANNA,
    priorThrough: '2026-09',
    priorRegularPay: '27000.00',
    priorRegularSv: '4878.90',
    priorSpecialPay: '3000.00',
    priorSpecialSv: '512.10',
    priorWageTax: '2666.45',
  });
  expect((await clerk.get('/payroll-months/2026-09')).rows).toEqual([]);
  const { settled } = await settleMonths(clerk, '2026-10', '2026-11', '2026-12');

  const { year } = await clerk.get(`/payroll-settlements/${settled[0]?.settlementId}`);
  expect(year).toMatchObject({ gross: '42000.00', wageTax: '3659.13', net: '30784.62' });
});
