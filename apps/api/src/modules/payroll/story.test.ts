import type { Page } from '@kontor/contracts/endpoint';
import type { Payable } from '@kontor/contracts/payroll';
import { eachMonth } from '@kontor/domain/calendar';
import { Money } from '@kontor/domain/money';
import { expect, test } from 'vitest';
import { nextTargetDay } from '@kontor/domain/payments';
import { sharedOffice } from '#testing';
import { ANNA, BORIS, changePay, entryPath, settleMonths } from './example-payroll.ts';
import {
  AT_HOME,
  compareWithWageAccounts,
  fileAll,
  newEmployer,
  recordsIn,
} from './filings/example-filings.ts';

const office = await sharedOffice();

const PAYEES = {
  insurerIban: ANNA.iban,
  taxOfficeIban: 'AT48 3200 0000 1234 5864',
  municipalityIban: BORIS.iban,
};
const CLAIM = {
  fileNumber: '1 E 1/25',
  creditor: 'Bank',
  court: 'BG Wels',
  servedOn: '2025-07-02',
  total: '2500.00',
  iban: BORIS.iban,
};

test('through an entry, an exit, a raise and a garnishment, reports, payments and books agree', async () => {
  const { books, clerk, bankId } = await newEmployer(office, PAYEES, {
    fiscalYearStart: '2025-01-01',
  });
  const anna = await clerk.post('/employees', {
    ...ANNA,
    ...AT_HOME,
    entryDate: '2025-06-01',
    benefitInKind: '100.00',
    claims: [CLAIM],
  });
  await clerk.post('/employees', {
    ...BORIS,
    ...AT_HOME,
    entryDate: '2025-07-17',
    exitDate: '2025-09-17',
    exitReason: 'mutual',
    leaveCompensationDays: '15',
  });
  await clerk.put(entryPath(anna, '2025-07'), {
    lines: [
      { wageType: '700', amount: '80.00' },
      { wageType: '900', amount: '200.00' },
    ],
  });
  const balances = () => books.balances('from=2025-01&to=2025-12');
  const sumOf = async (accounts: RegExp) =>
    Money.sum(
      Object.entries(await balances()).flatMap(([account, balance]) =>
        accounts.test(account) ? Money.of(String(balance)) : [],
      ),
    );

  const corrected = [];
  let [salaries, charges] = [Money.zero, Money.zero];
  for (const month of eachMonth('2025-06', '2025-12')) {
    const path = `/payroll-months/${month}`;
    if (month === '2025-10') {
      await changePay(clerk, anna, '2025-07', '3300.00');
      await clerk.run('/recalculations', { from: '2025-07', date: '2025-10-10' });
    }
    await settleMonths(clerk, month);
    await clerk.post(`${path}/postings`, {});
    const packages = await recordsIn(clerk, await clerk.post(`${path}/mbgm-files`), /PS/);
    const reported = Money.sum(packages.map(({ GSUM = '' }) => Money.of(GSUM))).toString();
    corrected.push(...packages.map(({ BZRM }) => BZRM).filter((each) => each !== month));

    const { items } = await clerk.get<Page<Payable>>(`${path}/liabilities`);
    const toInsurer = items.find(({ kind }) => kind === 'insurer')?.amount;
    expect([(await sumOf(/^36[01]0$/)).negated().toString(), toInsurer], month).toEqual([
      reported,
      reported,
    ]);

    const date = nextTargetDay(`${month}-22`);
    const order = { keys: items.map(({ key }) => key), bankId, date };
    charges = charges.plus(Money.of((await clerk.post(`${path}/liability-payments`, order)).total));
    expect(await clerk.post(`${path}/liability-payments`, order)).toEqual({ total: '0.00' });
    const { total } = await clerk.post(`${path}/salary-payments`, { bankId, executionDate: date });
    salaries = salaries.plus(Money.of(total));
    await clerk.post(`${path}/close`, {});
  }
  expect(corrected).toEqual(eachMonth('2025-07', '2025-09'));

  const { totals } = await clerk.get('/reports/wage-account?to=2025-12');
  expect(Object.entries(await balances()).filter(([account]) => account < '6')).toEqual([
    ['2890', salaries.plus(charges).negated().toString()],
  ]);
  expect([String(await sumOf(/^(6[0-2]|7340)/)), String(salaries)]).toEqual([
    totals.gross,
    totals.payout,
  ]);

  const statements = await fileAll(clerk, '2026-01', /L1/);
  expect(statements).toMatchObject([
    { BSFB: '80.00', BSBSB: '700.00' },
    { BELZ: '07-17', ENLZ: '09-17' },
  ]);
  const { stated, accounted } = await compareWithWageAccounts(clerk, statements);
  expect(stated).toEqual(accounted);

  await settleMonths(clerk, '2026-01');
  expect(await clerk.get('/payroll-months/2026-01')).toMatchObject({
    openMonth: '2026-01',
    rows: [{ settlement: { gross: '3300.00' } }],
  });
}, 60_000);
