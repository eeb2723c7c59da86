// Every month is settled, posted, paid and reported; the authorities get theirs on the 15th.

import type { EnteredLine, PayrollPurpose } from '@kontor/contracts/payroll';
import { addDays, lastDayOf, shiftMonth, weekdayOf, type Month } from '@kontor/domain/calendar';
import { Money } from '@kontor/domain/money';
import { enterVoucher } from '#modules/ledger';
import {
  createEmployee,
  enterLines,
  fileMbgm,
  loadPayrollAccounts,
  paySalaries,
  postMonth,
  readMonth,
  settle,
  setUpPayroll,
  storeTerms,
} from '#modules/payroll';
import type { Context } from '#platform/context';
import { BANK_ACCOUNT, FIRST_MONTH, type Chapter } from './chapter.ts';
import { pick } from './invented.ts';
import { STAFF } from './payroll-staff.ts';

const TRANSIT_ACCOUNT = '2890';
const RAISE = { from: '2026-05', percent: '103' };
/** The joiner who works overtime, and his hourly rate. */
const OVERTIME = { number: '3', rate: Money.of('21.40') };
const FRIDAY = 5;

const PAYEES: Partial<Record<PayrollPurpose, string>> = {
  svOwed: 'ÖGK Beiträge',
  bvOwed: 'ÖGK Betriebliche Vorsorge',
  wageTaxOwed: 'Finanzamt Lohnsteuer',
  dbOwed: 'Finanzamt DB',
  dzOwed: 'Finanzamt DZ',
  municipalTaxOwed: 'Stadt Wels Kommunalsteuer',
};

export const payrollChapter: Chapter = {
  async begin(context) {
    await setUpPayroll(context, {
      state: 'Oberösterreich',
      contributionAccount: '99999901',
      eldaSerialNumber: '9999999',
      eldaTest: true,
    });
    for (const person of STAFF) {
      const { id: employeeId, employments } = await createEmployee(context, person);
      for (const { id: employmentId, terms } of employments) {
        for (const first of terms.filter(({ from }) => from < FIRST_MONTH)) {
          const monthlyPay = Money.of(first.monthlyPay).percent(RAISE.percent).toString();
          await storeTerms(
            context,
            { employeeId, employmentId },
            { ...first, from: RAISE.from, monthlyPay },
          );
        }
      }
    }
  },

  async month(context, month, { bankId }) {
    if (month > FIRST_MONTH) await payAuthorities(context, shiftMonth(month, -1), `${month}-15`);
    await enterOvertime(context, month);
    await settle(context, month, { withLaterMonths: false });
    await postMonth(context, month);
    await payStaff(context, month, bankId);
    await fileMbgm(context, month);
  },
};

async function enterOvertime(context: Context, month: Month): Promise<void> {
  const hours = pick(`overtime ${month}`, -6, 14);
  if (hours <= 0) return;
  const { id } = await context.db.employment.findFirstOrThrow({
    where: { companyId: context.companyId, employee: { number: OVERTIME.number } },
  });
  const line = (wageType: string, amount: Money): EnteredLine => ({
    wageType,
    amount: amount.toString(),
    hours: String(hours),
    premiumPercent: null,
  });
  const lines = [
    line('200', OVERTIME.rate.times(hours)),
    line('210', OVERTIME.rate.times(hours, 2)),
  ];
  await enterLines(context, month, id, lines, null);
}

async function payStaff(context: Context, month: Month, bankId: string): Promise<void> {
  const end = lastDayOf(month);
  const executionDate = addDays(end, Math.min(0, FRIDAY - weekdayOf(end)));
  const { total } = await paySalaries(context, month, { bankId, executionDate });
  await enterVoucher(context, {
    type: 'BB',
    number: `BK-LG-${month}`,
    date: executionDate,
    account: TRANSIT_ACCOUNT,
    contraAccount: BANK_ACCOUNT,
    amount: total,
    text: 'Sammelüberweisung Löhne und Gehälter',
  });
}

async function payAuthorities(context: Context, month: Month, date: string): Promise<void> {
  const accountOf = await loadPayrollAccounts(context);
  for (const { purpose, amount } of (await readMonth(context, month)).owed) {
    await enterVoucher(context, {
      type: 'BB',
      number: `BK-LA-${month}`,
      date,
      account: accountOf(purpose),
      contraAccount: BANK_ACCOUNT,
      amount,
      text: PAYEES[purpose],
    });
  }
}
