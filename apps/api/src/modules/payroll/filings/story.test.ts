import { eachMonth, lastDayOf } from '@kontor/domain/calendar';
import { Money } from '@kontor/domain/money';
import { expect, test } from 'vitest';
import { newOffice } from '#testing';
import { ANNA, BORIS, changePay, entryPath, settleMonths } from '../example-payroll.ts';
import {
  AT_HOME,
  compareWithWageAccounts,
  fileAll,
  newEmployer,
  recordsIn,
} from './example-filings.ts';

const office = await newOffice();

test('through a year with an exit and a recalculation, reports, payments and books agree', async () => {
  const { books, clerk, bankId } = await newEmployer(
    office,
    { insurerIban: ANNA.iban },
    { fiscalYearStart: '2025-01-01' },
  );
  const anna = await clerk.post('/employees', { ...ANNA, ...AT_HOME, benefitInKind: '100.00' });
  const employment = { entryDate: '2025-02-17', exitDate: '2025-09-17', exitReason: 'mutual' };
  await clerk.post('/employees', {
    ...BORIS,
    ...AT_HOME,
    ...employment,
    leaveCompensationDays: '15',
  });
  await clerk.put(entryPath(anna, '2025-02'), { lines: [{ wageType: '700', amount: '80.00' }] });

  const corrected = [];
  for (const month of eachMonth('2025-01', '2025-12')) {
    const path = `/payroll-months/${month}`;
    if (month === '2025-08') {
      await changePay(clerk, anna, '2025-04', '3300.00');
      await clerk.run('/recalculations', { from: '2025-04', date: '2025-08-10' });
    }
    await settleMonths(clerk, month);
    await clerk.post(`${path}/postings`, {});
    const packages = await recordsIn(clerk, await clerk.post(`${path}/mbgm-files`), /PS/);
    const reported = Money.sum(packages.map(({ GSUM = '' }) => Money.of(GSUM))).toString();
    corrected.push(...packages.map(({ BZRM }) => BZRM).filter((each) => each !== month));

    const balances = await books.balances('from=2025-01&to=2025-12');
    const owed = Money.sum(
      Object.entries(balances).flatMap(([account, balance]) =>
        /^36[01]0$/.test(account) ? Money.of(String(balance)) : [],
      ),
    );
    const paid = await clerk.post(`${path}/liability-payments`, {
      keys: ['insurer:1'],
      bankId,
      date: lastDayOf(month),
    });
    expect([owed.negated().toString(), paid.total], month).toEqual([reported, reported]);
    await clerk.post(`${path}/close`, {});
  }
  expect(corrected).toEqual(eachMonth('2025-04', '2025-07'));

  const statements = await fileAll(clerk, '2026-01', /L1/);
  expect(statements).toMatchObject([
    { BSFB: '80.00', BSBSB: '1200.00' },
    { BELZ: '02-17', ENLZ: '09-17' },
  ]);
  const { stated, accounted } = await compareWithWageAccounts(clerk, statements);
  expect(stated).toEqual(accounted);
}, 60_000);
