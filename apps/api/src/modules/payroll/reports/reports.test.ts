import type { ReportPage } from '@kontor/contracts/platform';
import { pdfPages } from '@kontor/formats/testing';
import { expect, test } from 'vitest';
import { sharedOffice } from '#testing';
import { ANNA, changePay, entryPath, newPayroll, settleMonths } from '../example-payroll.ts';

const office = await sharedOffice();

test('original values ignore every recalculation', async () => {
  const { clerk } = await newPayroll(office);
  const anna = await clerk.post('/employees', { ...ANNA, monthlyPay: '1000.00' });
  await settleMonths(clerk, '2026-01');
  await clerk.post('/payroll-months/2026-01/close', {});
  for (const pay of ['1100.00', '1200.00']) {
    await changePay(clerk, anna, '2026-01', pay);
    await clerk.run('/recalculations', { from: '2026-01', date: '2026-02-10' });
  }
  const columns = [
    { source: 'gross', original: true },
    { source: 'gross' },
    { source: 'formula', key: '2 * 21' },
    { source: 'entryDate' },
  ];
  await clerk.post('/payroll-report-definitions', { name: 'Bezüge', columns });

  const own = await clerk.get('/reports/own-payroll-report?report=1');
  expect(own.columns).toHaveLength(5);
  expect(own.rows).toMatchObject([
    { column1: '1000.00', column2: '1200.00', column3: '42.00', column4: '2020-01-01' },
  ]);
  const pivot = '/reports/own-payroll-report?by=group&to=2026-02&spread=';
  expect((await clerk.get(`${pivot}2`)).rows).toEqual([
    { name: 'Salaried', heads: 1, '2026-01': '1200.00', '2026-02': '0.00', column2: '1200.00' },
  ]);
  expect((await clerk.refusal('GET', `${pivot}4`)).code).toBe('column-not-spreadable');

  expect(await clerk.get(entryPath(anna, '2026-01'))).toMatchObject({
    recalculations: 2,
    paidOn: null,
  });
  expect((await clerk.get('/reports/annual-wage-account?averages=true')).rows).toEqual(
    expect.arrayContaining([
      expect.objectContaining({ label: 'Recalculations', jan: '2.00' }),
      expect.objectContaining({ label: expect.stringMatching(/^Ø .*amount$/), jan: '1200.00' }),
    ]),
  );
  const printed = await pdfPages(await clerk.download('/payroll-years/2026/wage-accounts'));
  expect(printed.join()).toMatch(
    /1237010180[^]*Bruttobezug 1\.200,00[^]*Netto 1\.018,56 statt 848,80/,
  );
  expect((await clerk.get('/reports/annual-wage-account?original=true')).rows).toContainEqual(
    expect.objectContaining({ label: 'Gross pay', jan: '1000.00' }),
  );
  // 200.00 less 15.12 %, and no tax.
  expect((await clerk.get('/reports/recalculations')).totals.paidOut).toBe('169.76');
});

test('a wage type moved to another group shows in both', async () => {
  const { clerk } = await newPayroll(office);
  const anna = await clerk.post('/employees', ANNA);
  await clerk.put(entryPath(anna, '2026-01'), { lines: [{ wageType: '340', amount: '2270.00' }] });
  await settleMonths(clerk, '2026-01');
  expect((await clerk.get('/reports/wage-group-check')).rows).toEqual([]);
  await clerk.post('/wage-groups', { number: '32', name: 'Prämien' });
  await clerk.patch('/wage-types/340', { wageGroup: '32', version: 1 });

  expect((await clerk.get('/reports/wage-group-check')).rows).toMatchObject([
    { difference: '-2270.00' },
    { wageGroup: '32 Prämien', difference: '2270.00' },
  ]);
});

test('the reconciliation names each gap until nothing is left', async () => {
  const { clerk, bankId } = await newPayroll(office);
  const anna = await clerk.post('/employees', ANNA);
  const month = '/payroll-months/2026-01';
  const gaps = async () =>
    (await clerk.get<ReportPage>('/reports/payroll-reconciliation')).rows
      .filter(({ difference }) => difference)
      .map(({ cause, difference }) => [cause, difference]);
  await settleMonths(clerk, '2026-01');
  await clerk.post(`${month}/postings`, {});
  await changePay(clerk, anna, '2026-01', '3200.00');
  await settleMonths(clerk, '2026-01');
  expect((await gaps()).slice(0, 2)).toEqual([
    [expect.stringContaining('Changed since posting'), '114.70'],
    ['Not paid yet', '2288.78'],
  ]);

  await clerk.post(`${month}/postings`, {});
  await clerk.post(`${month}/salary-payments`, { bankId, executionDate: '2026-01-30' });
  await clerk.post(`${month}/liability-payments`, {
    keys: ['insurer:1', 'taxOffice:1', 'municipality:1'],
    date: '2026-02-13',
  });
  expect(await gaps()).toEqual([]);
  expect((await clerk.get('/reports/tax-office-list')).totals).toMatchObject({
    wageTax: '332.98',
    db: '118.40',
    unpaid: '0.00',
  });
  expect((await clerk.get('/reports/contribution-list')).totals.amount).toBe('1298.56');
});

test('costs follow the keys into the lists and the cost journal', async () => {
  const { books, clerk } = await newPayroll(office);
  for (const code of ['10', '20']) await books.post('/cost-centres', { code, name: 'Stelle' });
  await clerk.post('/employees', {
    ...ANNA,
    costKeys: [
      { costCentre: '10', weight: '3' },
      { costCentre: '20', weight: '1' },
    ],
  });
  await settleMonths(clerk, '2026-01');
  await clerk.post('/payroll-months/2026-01/postings', {});
  await clerk.post('/payroll-months/2026-01/postings', {});

  const { rows, totals } = await clerk.get('/reports/employee-costs?by=costCentre');
  expect(rows).toMatchObject([{ gross: '2250.00' }, { gross: '750.00' }]);
  expect(totals.employerCost).toBe('3885.60');
  expect(totals).toMatchObject({ payout: '2174.08', svEmployee: '542.10', other: '0.00' });
  const accrued = async (split: boolean) =>
    (
      await clerk.get<ReportPage>(
        `/reports/payroll-cost-centres?formula=ANStamm("Monatsbezug")/6&split=${split}`,
      )
    ).rows.map(({ formula }) => formula);
  expect([await accrued(true), await accrued(false)]).toEqual([
    ['375.00', '125.00'],
    ['500.00', '500.00'],
  ]);
  const vouchers = await clerk.get<ReportPage>('/reports/payroll-postings?by=costCentre');
  expect(vouchers.groups.map(({ label }) => label)).toEqual(['10 Stelle', '20 Stelle']);
  expect(vouchers.rows[0]).toMatchObject({ text: 'Bezüge', amount: '2250.00' });
  expect(
    Object.values((await books.get('/reports/cost-journal?from=2026-01&to=2026-01')).totals),
  ).toContain('3885.60');
});
