import type { Page } from '@kontor/contracts/endpoint';
import type { LawItem } from '@kontor/contracts/payroll';
import { Money } from '@kontor/domain/money';
import { pdfPages } from '@kontor/formats/testing';
import { expect, test } from 'vitest';
import { transact } from '#platform/database';
import { sharedOffice, type Client } from '#testing';
import {
  ANNA,
  BORIS,
  employmentPath,
  entryPath,
  newPayroll,
  settleMonths,
} from '../example-payroll.ts';

const office = await sharedOffice();

async function amountsIn(clerk: Client, month: string, row = 0) {
  const { settlement } = (await clerk.get(`/payroll-months/${month}`)).rows[row];
  const payslip = await clerk.get(`/payroll-settlements/${settlement.id}`);
  const rows = [payslip.pay, payslip.statutory, payslip.deductions, payslip.bases].flat();
  return { ...Object.fromEntries(rows.map(({ key, figure }) => [key, figure.value])), payslip };
}

test('overtime follows the salary, equal lines merge in print, and the payslip says what changed', async () => {
  const { clerk } = await newPayroll(office);
  const settings = { mergeLines: true, copies: 2, remark: 'Prosit Neujahr' };
  await clerk.put('/payroll-months/2026-01/payslip-settings', settings);
  const anna = await clerk.post('/employees', { ...ANNA, monthlyPay: '3460.00' });
  const path = entryPath(anna, '2026-02');
  await settleMonths(clerk, '2026-01');
  const raised = await clerk.post(`${path}/preview`, {
    lines: [
      { wageType: '100', amount: '5190.00' },
      { wageType: '200', quantity: '10' },
    ],
  });
  expect(raised.lines.map(({ amount }) => amount)).toEqual(['5190.00', '300.00', '150.00']);

  const bonus = (quantity: string) => ({ wageType: '300', quantity, rate: '9.1298' });
  await clerk.put(path, { lines: [bonus('1'), bonus('0.5')] });
  await settleMonths(clerk, '2026-02');
  const { payslip } = await amountsIn(clerk, '2026-02');
  expect(payslip.changes).toContain('Bonus at the tariff is added with 13.69.');
  expect(
    await pdfPages(await clerk.download(`/payroll-settlements/${payslip.id}/payslip`)),
  ).toEqual([expect.stringMatching(/1,50 9,1267 13,69/)]);

  // Layout and copies go on; the remark is January's alone.
  const printed = async (month: string) =>
    (await pdfPages(await clerk.download(`/payroll-months/${month}/payslips`))).map((page) =>
      (page.match(/Kopie|Prosit/g) ?? []).join(),
    );
  expect([await printed('2026-01'), await printed('2026-02')]).toEqual([
    ['Prosit', 'Kopie,Prosit'],
    ['', 'Kopie'],
  ]);
});

test('lines run by level and then by number as text, and a failing formula stops one settlement', async () => {
  const { clerk } = await newPayroll(office);
  const anna = await clerk.post('/employees', ANNA);
  await clerk.post('/employees', BORIS);
  for (const number of ['9', '2', '19', '101', '11', '1'])
    await clerk.post('/wage-types', { number, name: number, level: number === '11' ? 2 : 1 });
  const lines = ['9', '2', '19', '101', '11', '1'].map((wageType) => ({
    wageType,
    amount: '1.00',
  }));
  const trial = await clerk.post(`${entryPath(anna, '2026-01')}/preview`, { lines });
  expect(trial.lines.map(({ wageType }) => wageType)).toEqual([
    '1',
    '101',
    '19',
    '2',
    '9',
    '11',
    '100',
  ]);

  expect(
    (await clerk.refusal('POST', '/pay-formulas', { name: 'x', text: 'Betrag =' })).errors,
  ).toMatchObject([{ path: 'text' }]);
  await clerk.post('/pay-formulas', {
    number: 'TEIL',
    name: 'x',
    text: 'x = 1\nBetrag = x / Stunden',
  });
  await clerk.patch('/wage-types/9', { lineFormula: 'TEIL', version: 1 });
  expect(
    (await clerk.refusal('PATCH', '/wage-types/210', { followOn: '200', version: 1 })).code,
  ).toBe('chain-invalid');
  await clerk.put(entryPath(anna, '2026-01'), { lines: [{ wageType: '9' }] });
  expect(await settleMonths(clerk, '2026-01')).toMatchObject({
    settled: [{ name: 'Boris Kovač' }],
    skipped: [{ detail: expect.stringMatching(/Wage type 9.*Anna Gruber.*line 2: Division/) }],
  });
});

test('a net is solved on request and by formula', async () => {
  const { clerk } = await newPayroll(office);
  const path = entryPath(await clerk.post('/employees', ANNA), '2026-01');
  const { result } = await clerk.post(`${path}/preview`, {
    lines: [{ wageType: '300' }],
    solve: { line: 0, net: '2500.00' },
  });
  expect(result.statutory.at(-1).figure.value).toBe('2500.00');

  await clerk.post('/pay-formulas', { number: 'N', name: 'Netto', text: 'SetNetto 2000.0, "100"' });
  await clerk.post('/wage-types', {
    number: '990',
    name: 'Netto',
    scheme: 'information',
    lineFormula: 'N',
  });
  await clerk.put(path, { lines: [{ wageType: '990' }] });
  await settleMonths(clerk, '2026-01');
  expect(await amountsIn(clerk, '2026-01')).toMatchObject({ net: '2000.00' });
});

test('leave compensation is withheld at the exit, and reported and owed in its own month', async () => {
  const { books, clerk } = await newPayroll(office);
  await clerk.post('/employees', { ...ANNA, exitDate: '2026-01-31', leaveCompensationDays: '11' });
  await settleMonths(clerk, '2026-01');
  // 15.12 % of 1,500.00 and 14.12 % of 250.00.
  expect(await amountsIn(clerk, '2026-01')).toMatchObject({
    800: '1500.00',
    805: '250.00',
    svEmployeeLater: '262.10',
  });
  for (const month of ['2026-01', '2026-02'])
    await clerk.post(`/payroll-months/${month}/postings`, {});
  expect(
    String(
      await clerk.download(
        `/files/${(await clerk.post('/payroll-months/2026-02/mbgm-files')).id}/content`,
      ),
    ),
  ).toContain('1237010180');
  expect((await books.balances())[3850]).toBe(`-${(await amountsIn(clerk, '2026-01')).payout}`);

  const { rows, totals } = await clerk.get('/reports/sv-reconciliation?to=2026-12');
  expect(rows).toMatchObject([
    { month: '2026-01', svBaseRegular: '3000.00' },
    { month: '2026-02', svBaseRegular: '1500.00', svBaseSpecial: '250.00', svEmployee: '262.10' },
  ]);
  const owed = [totals.svEmployee, totals.svEmployer, totals.bv].map((each) => Money.of(each));
  expect(String(Money.sum(owed))).toBe(totals.reported);
});

test('a garnishment runs until the claim is paid', async () => {
  const { clerk } = await newPayroll(office);
  const claims = [
    {
      fileNumber: '1 E 1/26',
      creditor: 'Bank',
      court: 'BG Wels',
      servedOn: '2026-01-10',
      total: '700.00',
    },
  ];
  const anna = await clerk.post('/employees', { ...ANNA, claims });
  await settleMonths(clerk, '2026-01', '2026-02');
  const [january, february] = [
    await amountsIn(clerk, '2026-01'),
    await amountsIn(clerk, '2026-02'),
  ];
  expect([january.garnished, february.garnished]).toEqual(['610.48', '89.52']);
  expect((await clerk.get(`${employmentPath(anna)}/status?month=2026-02`)).claims).toMatchObject([
    { withheld: '700.00', open: '0.00' },
  ]);
  expect(
    await pdfPages(
      await clerk.download(`/payroll-settlements/${january.payslip.id}/garnishment-sheet`),
    ),
  ).toEqual([expect.stringContaining('1.308,00')]);
});

test('a re-entry in the month of the exit is judged on the whole month', async () => {
  const { clerk } = await newPayroll(office);
  const terms = { group: 'salaried', monthlyPay: '3000.00', specialPayments: false };
  const anna = await clerk.post('/employees', { ...ANNA, ...terms, exitDate: '2026-01-15' });
  await clerk.post(`/employees/${anna.id}/employments`, {
    ...terms,
    entryDate: '2026-01-17',
    version: anna.version,
  });
  await settleMonths(clerk, '2026-01');
  expect(await amountsIn(clerk, '2026-01', 1)).toMatchObject({
    svEmployeeRegular: '271.05',
    payslip: { year: { gross: '3000.00' } },
  });
});

test('a company can replace a legal value and carry the law into a new year', async () => {
  const { clerk } = await newPayroll(office);
  await clerk.post('/employees', ANNA);
  expect((await settleMonths(clerk, '2028-01')).skipped).toMatchObject([
    { code: 'law-missing', link: { target: 'payroll-law' } },
  ]);
  await clerk.post('/payroll-years/2028/carry-law-forward');
  const path = '/payroll-law-values/payroll.sv.daily-ceiling/2028-01';
  expect(
    (await clerk.refusal('PUT', path, { cells: [{ path: '', value: 'viel' }] })).errors,
  ).toMatchObject([{ path: 'cells.0.value' }]);
  await clerk.put(path, { cells: [{ path: '', value: '90' }] });
  await settleMonths(clerk, '2028-01');
  const { svBaseRegular, payslip } = await amountsIn(clerk, '2028-01');
  expect([svBaseRegular, payslip.provisionalLaw.length > 0]).toEqual(['2700.00', true]);
});

test('values that were carried forward give way once the year’s law is shipped', async () => {
  const { clerk } = await newPayroll(office);
  await clerk.post('/payroll-years/2028/carry-law-forward');
  // As if they had been carried into a year that an update has brought since.
  const { companyId } = clerk;
  await transact(office.app.database, { companyId }, (db) =>
    db.lawOverride.updateMany({ where: { companyId }, data: { from: '2026-01' } }),
  );

  const { items } = await clerk.get<Page<LawItem>>('/payroll-law-values?month=2026-01');
  expect(items.filter(({ own }) => own)).toEqual([]);
});

test('short-time work, partial retirement and quarterly special payments are proposed', async () => {
  const shortTime = {
    shortTimeFrom: '2026-03',
    shortTimeHoursLost: '20',
    shortTimeWeeklyHours: '40',
    shortTimeSupportPercent: '80',
  };
  const { clerk } = await newPayroll(office, shortTime);
  await clerk.post('/employees', { ...ANNA, shortTime: true, quarterly: true });
  await clerk.post('/employees', {
    ...BORIS,
    monthlyPay: '1500.00',
    partialRetirementPay: '3000.00',
  });
  await clerk.post('/employees', {
    ...BORIS,
    svNumber: null,
    monthlyPay: '1500.00',
    partialRetirementPay: '3000.00',
    quarterly: true,
    standingLines: [{ wageType: '450', amount: '900.00' }],
  });
  await settleMonths(clerk, '2026-03');
  // An agreed compensation takes the place of half the loss, in the special payment too.
  expect(await amountsIn(clerk, '2026-03', 2)).toMatchObject({
    450: '900.00',
    455: '600.00',
    500: '1200.00',
    456: '300.00',
  });
  expect(await amountsIn(clerk, '2026-03')).toMatchObject({
    100: '1500.00',
    460: '1200.00',
    465: '300.00',
    500: '1500.00',
    svBaseRegular: '3000.00',
  });
  expect(await amountsIn(clerk, '2026-03', 1)).toMatchObject({
    450: '750.00',
    455: '750.00',
    svBaseRegular: '3000.00',
  });
});

test('a new business pays no DB, and a former employer’s pay raises the sixth', async () => {
  const { clerk } = await newPayroll(office, { foundedIn: '2026-03' });
  await clerk.post('/employees', { ...ANNA, entryDate: '2026-04-01', formerRegularPay: '9000.00' });
  await settleMonths(clerk, '2026-04');
  const { sixth, payslip } = await amountsIn(clerk, '2026-04');
  expect([sixth, payslip.year.gross]).toEqual(['6000.00', '3000.00']);
  expect(payslip.employer.map(({ key }) => key)).toEqual([
    'svEmployer',
    'municipalTax',
    'employerCost',
  ]);
});
