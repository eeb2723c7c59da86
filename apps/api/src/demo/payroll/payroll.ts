// Every month is settled, posted and paid; the authorities get theirs on the 15th.

import {
  employmentIn,
  payEntryApi,
  staffApi,
  type PayrollPurpose,
} from '@kontor/contracts/payroll';
import { addDays, lastDayOf, shiftMonth, weekdayOf, type Month } from '@kontor/domain/calendar';
import { Money } from '@kontor/domain/money';
import { enterVoucher } from '#modules/ledger';
import {
  addRecords,
  applyRaise,
  closeMonth,
  createEmployees,
  enterPay,
  fileMbgm,
  findAllEmployees,
  findDues,
  loadPayrollAccounts,
  markSent,
  paySalaries,
  postMonth,
  previewRaise,
  recalculate,
  remit,
  settle,
  setUpPayroll,
} from '#modules/payroll';
import type { Context } from '#platform/context';
import { BANK_ACCOUNT, FIRST_MONTH, type Chapter } from '../chapter.ts';
import { austrianIban } from '../invented.ts';
import { addAbsences, LEAVE_REPORT } from './absences.ts';
import { entriesOf } from './entries.ts';
import { STAFF } from './staff.ts';

const TRANSIT_ACCOUNT = '2890';
const RAISE = { from: '2026-05', percent: '3', decimals: 0 };
const RAISE_AGREED_IN = '2026-06';
const FRIDAY = 5;

const PAYEES: Partial<Record<PayrollPurpose, string>> = {
  garnishedOwed: 'Pfändungen',
  svOwed: 'ÖGK Beiträge',
  bvOwed: 'ÖGK Betriebliche Vorsorge',
  wageTaxOwed: 'Finanzamt Lohnsteuer',
  dbOwed: 'Finanzamt DB',
  dzOwed: 'Finanzamt DZ',
  municipalTaxOwed: 'Kommunalsteuer',
  viennaLevyOwed: 'Stadt Wien Dienstgeberabgabe',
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
        insurerIban: austrianIban(601),
        taxOfficeIban: austrianIban(602),
        municipalityIban: austrianIban(603),
        fundName: 'Muster Vorsorgekasse',
        fundNumber: '79999',
      },
      {
        number: '2',
        name: 'Schauraum Wien',
        state: 'Wien',
        postcode: '1070',
        town: 'Wien',
        municipalityName: 'Wien',
        municipalityCode: '90001',
        municipalityPostcode: '1010',
        shortTimeFrom: '2026-10',
        shortTimeWeeklyHours: '40',
        shortTimeHoursLost: '10',
        shortTimeSupportPercent: '80',
        municipalityIban: austrianIban(604),
      },
    ]);
    await addRecords(context, 'staff-groups', [
      { number: '1', name: 'Werkstatt' },
      { number: '2', name: 'Büro und Verkauf' },
    ]);
    await createEmployees(context, STAFF);
    await addAbsences(context);
    await addRecords(context, 'payroll-report-definitions', [LEAVE_REPORT]);
  },

  async month(context, month, { bankId }) {
    if (month > FIRST_MONTH) await payAuthorities(context, shiftMonth(month, -1), `${month}-15`);
    if (month === RAISE_AGREED_IN) await raiseBackdated(context, month);
    await enterMonth(context, month);
    const { skipped } = await settle(context, month, { withLaterMonths: false });
    if (skipped[0]) throw new Error(`${skipped[0].name}: ${skipped[0].detail}`);
    await postMonth(context, month);
    await payStaff(context, month, bankId);
    await closeMonth(context, month);
  },
};

/** The collective agreement comes late, so a closed month is recalculated. */
async function raiseBackdated(context: Context, month: Month): Promise<void> {
  const raise = staffApi.previewRaise.body.parse(RAISE);
  const rows = await previewRaise(context, raise);
  await applyRaise(
    context,
    raise,
    rows.filter(({ caveat }) => caveat === null),
  );
  await recalculate(context, {
    from: RAISE.from,
    date: `${month}-20`,
    entries: [],
    preview: false,
  });
  await markSent(context, (await fileMbgm(context, RAISE.from)).id, `${month}-20`);
}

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
  const dues = (await findDues(context, month)).filter((due) =>
    due.parts.every((part) => part.month <= month),
  );
  await remit(context, month, { keys: dues.map(({ key }) => key), date });
  for (const [purpose, parts] of Map.groupBy(
    dues.flatMap((due) => due.parts),
    (part) => part.purpose,
  )) {
    // The advance was handed over with a payslip.
    if (purpose === 'advance') continue;
    const amount = Money.sum(parts.map((part) => part.amount)).toString();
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
