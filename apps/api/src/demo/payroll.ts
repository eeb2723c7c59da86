// Every month is settled, posted and paid; the authorities get theirs on the 15th.

import {
  employmentIn,
  payEntryApi,
  staffApi,
  type PayrollPurpose,
} from '@kontor/contracts/payroll';
import { addDays, lastDayOf, shiftMonth, weekdayOf, type Month } from '@kontor/domain/calendar';
import { enterVoucher } from '#modules/ledger';
import {
  addRecords,
  applyRaise,
  createEmployees,
  enterPay,
  findAllEmployees,
  loadPayrollAccounts,
  paySalaries,
  postMonth,
  previewRaise,
  readMonth,
  settle,
  setUpPayroll,
} from '#modules/payroll';
import type { Context } from '#platform/context';
import { BANK_ACCOUNT, FIRST_MONTH, type Chapter } from './chapter.ts';
import { entriesOf } from './payroll-entries.ts';
import { STAFF } from './payroll-staff.ts';

const TRANSIT_ACCOUNT = '2890';
const RAISE = { from: '2026-05', percent: '3', decimals: 0 };
const FRIDAY = 5;

const PAYEES: Partial<Record<PayrollPurpose, string>> = {
  garnishedOwed: 'Pfändungen',
  svOwed: 'ÖGK Beiträge',
  bvOwed: 'ÖGK Betriebliche Vorsorge',
  wageTaxOwed: 'Finanzamt Lohnsteuer',
  dbOwed: 'Finanzamt DB',
  dzOwed: 'Finanzamt DZ',
  municipalTaxOwed: 'Stadt Wels Kommunalsteuer',
};

export const payrollChapter: Chapter = {
  async begin(context) {
    await setUpPayroll(context);
    await addRecords(context, 'establishments', [
      {
        number: '1',
        name: 'Werkstatt Wels',
        state: 'Oberösterreich',
        contributionAccount: '99999901',
        eldaSerialNumber: '9999999',
        taxNumber: '549999993',
        street: 'Sägewerkstraße',
        houseNumber: '14',
        postcode: '4600',
        town: 'Wels',
        municipalityName: 'Wels',
        municipalityCode: '40301',
        municipalityPostcode: '4600',
        fundName: 'Muster Vorsorgekasse',
        fundNumber: '79999',
      },
      {
        number: '2',
        name: 'Schauraum Linz',
        state: 'Oberösterreich',
        postcode: '4020',
        town: 'Linz',
        municipalityName: 'Linz',
        municipalityCode: '40101',
        municipalityPostcode: '4020',
      },
    ]);
    await addRecords(context, 'staff-groups', [
      { number: '1', name: 'Werkstatt' },
      { number: '2', name: 'Büro und Verkauf' },
    ]);
    await createEmployees(context, STAFF);
    const raise = staffApi.previewRaise.body.parse(RAISE);
    const rows = await previewRaise(context, raise);
    await applyRaise(
      context,
      raise,
      rows.filter(({ caveat }) => caveat === null),
    );
  },

  async month(context, month, { bankId }) {
    if (month > FIRST_MONTH) await payAuthorities(context, shiftMonth(month, -1), `${month}-15`);
    await enterMonth(context, month);
    const { skipped } = await settle(context, month, { withLaterMonths: false });
    if (skipped[0]) throw new Error(`${skipped[0].name}: ${skipped[0].detail}`);
    await postMonth(context, month);
    await payStaff(context, month, bankId);
  },
};

async function enterMonth(context: Context, month: Month): Promise<void> {
  const entries = entriesOf(month);
  for (const employee of await findAllEmployees(context, {
    familyName: { in: Object.keys(entries) },
  })) {
    const entered = payEntryApi.set.body.parse(entries[employee.familyName]);
    await enterPay(context, month, employmentIn(employee, month).id, entered, null);
  }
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
