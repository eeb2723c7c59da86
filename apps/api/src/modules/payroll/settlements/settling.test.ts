import type { Payslip } from '@kontor/contracts/payroll';
import { pdfPages } from '@kontor/formats/testing';
import pg from 'pg';
import { expect, test } from 'vitest';
import { newOffice, type Client } from '#testing';
import {
  ANNA,
  BORIS,
  changePay,
  employmentPath,
  entryPath,
  newPayroll,
  settleMonths,
} from '../example-payroll.ts';

const office = await newOffice();

const firstRow = async (clerk: Client, month: string) =>
  (await clerk.get(`/payroll-months/${month}`)).rows[0];

async function payslipOf(clerk: Client, month: string): Promise<Payslip> {
  return clerk.get(`/payroll-settlements/${(await firstRow(clerk, month)).settlement.id}`);
}

const amountsOf = (rows: Payslip['pay']) =>
  Object.fromEntries(rows.map(({ key, figure }) => [key, figure.value]));

test('a payslip explains its figures down to the statute and prints on one page', async () => {
  const { clerk } = await newPayroll(office);
  await clerk.post('/employees', ANNA);
  await clerk.post('/employees', BORIS);
  await settleMonths(clerk, '2026-01');

  const payslip = await payslipOf(clerk, '2026-01');
  expect(amountsOf(payslip.statutory)).toEqual({
    svEmployeeRegular: '542.10',
    wageTaxRegular: '283.82',
    net: '2174.08',
  });
  expect(JSON.stringify(payslip.deductions.at(-1)?.figure)).toMatch(/ASVG.*EStG/);

  const english = clerk.withHeaders({ 'accept-language': 'en' });
  const pages = await pdfPages(
    await english.download(`/payroll-settlements/${payslip.id}/payslip`),
  );
  expect(pages).toEqual([expect.stringMatching(/Anna Gruber[^]*Auszahlung 2\.174,08/)]);
  const all = await pdfPages(await clerk.download('/payroll-months/2026-01/payslips'));
  expect(all).toEqual([expect.stringContaining('Gruber'), expect.stringContaining('Kovač')]);
});

test('a payslip states the Familienbonus as far as the tax could absorb it', async () => {
  const { clerk } = await newPayroll(office);
  const child = { name: 'Lena', birthDate: '2020-03-01', familyBonusPercent: 100 };
  await clerk.post('/employees', { ...ANNA, children: [child, child] });
  await settleMonths(clerk, '2026-01');

  // Two children would bring 333.36, but the tariff comes to only 3,901.84 a year.
  const { bases, statutory } = await payslipOf(clerk, '2026-01');
  expect(amountsOf([...bases, ...statutory])).toMatchObject({
    familyBonus: '325.15',
    wageTaxRegular: '0.00',
  });
});

test('figures that rest on provisional law are marked', async () => {
  const { clerk } = await newPayroll(office);
  await clerk.post('/employees', ANNA);
  await settleMonths(clerk, '2027-01');

  const { pay, statutory, provisionalLaw } = await payslipOf(clerk, '2027-01');
  expect(pay.map(({ provisional }) => provisional)).toEqual([false, false]);
  expect(statutory.map(({ provisional }) => provisional)).toEqual([true, true, true]);
  expect(provisionalLaw).not.toEqual([]);
});

test('settling again adds a version only after a change, and keeps the old one', async () => {
  const { clerk } = await newPayroll(office);
  const anna = await clerk.post('/employees', ANNA);
  await settleMonths(clerk, '2026-01', '2026-02');
  expect(await settleMonths(clerk, '2026-02')).toMatchObject({ settled: [], unchanged: [{}] });

  await changePay(clerk, anna, '2026-02', '3200.00');
  expect((await firstRow(clerk, '2026-01')).state).toBe('settled');
  expect((await firstRow(clerk, '2026-02')).state).toBe('changed');
  await settleMonths(clerk, '2026-02');

  const { versions } = await payslipOf(clerk, '2026-02');
  expect(versions.map(({ payout }) => payout)).toEqual(['2174.08', '2288.78']);
  expect(await clerk.get(`/payroll-settlements/${versions[0]?.id}`)).toMatchObject({
    standing: false,
  });
});

test('months go in order, and an earlier one changes later ones only when asked', async () => {
  const { clerk } = await newPayroll(office);
  const anna = await clerk.post('/employees', ANNA);
  const early = await settleMonths(clerk, '2026-01', '2026-03');
  expect(early.skipped).toMatchObject([{ name: 'Anna Gruber', code: 'previous-month-open' }]);

  await settleMonths(clerk, '2026-02', '2026-03');
  await clerk.put(entryPath(anna, '2026-01'), { lines: [{ wageType: '300', amount: '200.00' }] });
  const refused = await settleMonths(clerk, '2026-01');
  expect(refused).toMatchObject({ settled: [], skipped: [{ code: 'later-months-settled' }] });

  const run = await clerk.run('/payroll-months/2026-01/settlements', { withLaterMonths: true });
  expect(run.settled).toMatchObject([
    { month: '2026-01' },
    { month: '2026-02' },
    { month: '2026-03' },
  ]);
  expect((await payslipOf(clerk, '2026-03')).year.gross).toBe('9200.00');
});

test('one employee’s fault stops only that settlement', async () => {
  const { clerk } = await newPayroll(office);
  const anna = await clerk.post('/employees', ANNA);
  await clerk.post('/employees', BORIS);
  await clerk.put(entryPath(anna, '2026-01'), { lines: [{ wageType: '300', amount: '-4000.00' }] });

  expect(await settleMonths(clerk, '2026-01')).toMatchObject({
    settled: [{ name: 'Boris Kovač' }],
    skipped: [{ name: 'Anna Gruber', code: 'pay-base-negative' }],
  });
});

test('an entered line replaces the proposed one, and bad lines are refused at their field', async () => {
  const { clerk } = await newPayroll(office);
  const path = entryPath(await clerk.post('/employees', ANNA), '2026-06');
  expect((await clerk.post(`${path}/preview`, { lines: [] })).lines).toMatchObject([
    { wageType: '100', amount: '3000.00' },
    { wageType: '500', amount: '3000.00' },
  ]);
  const faultOf = async (line: object) =>
    (await clerk.refusal('PUT', path, { lines: [line] })).errors[0]?.path;
  expect(await faultOf({ wageType: '999', amount: '1.00' })).toBe('lines.0.wageType');
  const preview = await clerk.post(`${path}/preview`, {
    lines: [{ wageType: '210', amount: '50.00' }],
  });
  expect(preview.problem).toMatchObject({ code: 'quantity-missing' });

  await clerk.put(path, { lines: [{ wageType: '500', amount: '1500.00' }] });
  expect(await clerk.refusal('PUT', path, { lines: [] })).toMatchObject({ code: 'version-stale' });
  await settleMonths(clerk, '2026-06');
  const { pay } = await payslipOf(clerk, '2026-06');
  expect(amountsOf(pay)).toEqual({ 100: '3000.00', 500: '1500.00', gross: '4500.00' });
});

test('an exit in mid-month prorates the pay and leaves earlier months alone', async () => {
  const { clerk } = await newPayroll(office);
  const anna = await clerk.post('/employees', ANNA);
  await settleMonths(clerk, '2026-01', '2026-02');
  const exit = (exitDate: string) => ({ exitDate, version: anna.version });
  expect(await clerk.refusal('PATCH', employmentPath(anna), exit('2026-01-31'))).toMatchObject({
    code: 'settled-month-outside',
  });
  await clerk.patch(employmentPath(anna), exit('2026-03-15'));
  await settleMonths(clerk, '2026-03');

  expect((await firstRow(clerk, '2026-02')).state).toBe('settled');
  // 15 of 30 days, and 75 of 360 for each special payment.
  expect(amountsOf((await payslipOf(clerk, '2026-03')).pay)).toEqual({
    100: '1500.00',
    500: '625.00',
    510: '625.00',
    gross: '2750.00',
  });
  expect((await clerk.get('/payroll-months/2026-04')).rows).toEqual([]);
});

test('only the latest month can be withdrawn, and PostgreSQL keeps every version', async () => {
  const { clerk } = await newPayroll(office);
  await clerk.post('/employees', ANNA);
  await settleMonths(clerk, '2026-01', '2026-02');
  const [january, february] = [
    await payslipOf(clerk, '2026-01'),
    await payslipOf(clerk, '2026-02'),
  ];

  expect(await clerk.refusal('POST', `/payroll-settlements/${january.id}/withdraw`)).toMatchObject({
    code: 'settlement-not-latest',
  });
  await clerk.post(`/payroll-settlements/${february.id}/withdraw`);
  expect(await firstRow(clerk, '2026-02')).toMatchObject({ state: 'open', settlement: null });
  expect((await settleMonths(clerk, '2026-02')).settled).toMatchObject([{ version: 2 }]);

  const database = await new pg.Client(office.databaseUrl).connect();
  for (const change of [`UPDATE "Settlement" SET result = '{}'`, 'DELETE FROM "Settlement"']) {
    await expect(database.query(change)).rejects.toThrow('a settlement cannot be changed');
  }
  await database.end();
});
