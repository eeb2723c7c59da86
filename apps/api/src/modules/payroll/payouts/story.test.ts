import type { Page } from '@kontor/contracts/endpoint';
import type { Payable } from '@kontor/contracts/payroll';
import { eachMonth, lastDayOf } from '@kontor/domain/calendar';
import { Money } from '@kontor/domain/money';
import { nextTargetDay } from '@kontor/domain/payments';
import { expect, test } from 'vitest';
import { newOffice } from '#testing';
import {
  ANNA,
  BORIS,
  changePay,
  entryPath,
  newPayroll,
  settleMonths,
  type Payroll,
} from '../example-payroll.ts';

const office = await newOffice();
const PAYEES = {
  insurerIban: ANNA.iban,
  taxOfficeIban: 'AT48 3200 0000 1234 5864',
  taxNumber: '269135729',
  municipalityName: 'Wels',
  municipalityIban: BORIS.iban,
};

async function payCharges({ clerk, bankId }: Payroll, month: string) {
  const path = `/payroll-months/${month}/liability-payments`;
  const { items: payable } = await clerk.get<Page<Payable>>(`/payroll-months/${month}/liabilities`);
  const order = { keys: payable.map(({ key }) => key), bankId, date: nextTargetDay(`${month}-25`) };
  const { total } = await clerk.post(path, order);
  expect(await clerk.post(path, order)).toEqual({ total: '0.00' });
  return Money.of(total);
}

test('after a year with an entry, an exit, a raise and a garnishment, everything agrees', async () => {
  const payroll = await newPayroll(office, PAYEES);
  const { books, clerk, bankId } = payroll;
  const claims = [
    {
      fileNumber: '1 E 1/26',
      creditor: 'Bank',
      court: 'BG Wels',
      servedOn: '2026-03-02',
      total: '2500.00',
      iban: BORIS.iban,
    },
  ];
  const anna = await clerk.post('/employees', { ...ANNA, claims });
  await clerk.post('/employees', {
    ...BORIS,
    entryDate: '2026-02-16',
    exitDate: '2026-09-17',
    leaveCompensationDays: '15',
  });
  await clerk.put(entryPath(anna, '2026-02'), { lines: [{ wageType: '900', amount: '200.00' }] });

  let [salaries, charges] = [Money.zero, Money.zero];
  for (const month of eachMonth('2026-01', '2026-12')) {
    if (month === '2026-08') {
      await changePay(clerk, anna, '2026-04', '3300.00');
      await clerk.run('/recalculations', { from: '2026-04', date: '2026-08-10' });
    }
    await settleMonths(clerk, month);
    await clerk.post(`/payroll-months/${month}/postings`, {});
    const { total } = await clerk.post(`/payroll-months/${month}/salary-payments`, {
      bankId,
      executionDate: lastDayOf(month),
    });
    salaries = salaries.plus(Money.of(total));
    charges = charges.plus(await payCharges(payroll, month));
    await clerk.post(`/payroll-months/${month}/close`, {});
  }

  const balances = await books.balances();
  const { totals } = await clerk.get('/reports/wage-account?to=2026-12');
  const sumOf = (test: RegExp) =>
    Money.sum(
      Object.entries(balances).flatMap(([account, balance]) =>
        test.test(account) ? Money.of(String(balance)) : [],
      ),
    ).toString();
  expect(Object.keys(balances).filter((account) => !account.startsWith('6'))).toEqual(['2890']);
  expect(balances[2890]).toBe(salaries.plus(charges).negated().toString());
  expect(sumOf(/^6[0-2]/)).toBe(totals.gross);
  expect(salaries.toString()).toBe(totals.payout);

  await settleMonths(clerk, '2027-01');
  expect(await clerk.get('/payroll-months/2027-01')).toMatchObject({
    openMonth: '2027-01',
    rows: [{ settlement: { gross: '3300.00', provisional: true } }],
  });
}, 60_000);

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
