import { hasReference } from '@kontor/domain/testing';
import { finanzOnlineViolations } from '@kontor/formats/finanzonline/testing';
import { pdfPages } from '@kontor/formats/testing';
import { expect, test } from 'vitest';
import { sharedOffice } from '#testing';
import { ANNA, changePay, settleMonths } from '../example-payroll.ts';
import { AT_HOME, fileAll, newEmployer, TAX_NUMBER } from './example-filings.ts';

const office = await sharedOffice();
const FEBRUARY = '2026-02';

test('a wage statement is reviewed, changed, goes stale and is corrected', async () => {
  const { clerk } = await newEmployer(office);
  const children = [
    { name: 'Lena', birthDate: '2015-06-15', svNumber: '4563150692', familyBonusPercent: 50 },
  ];
  const anna = await clerk.post('/employees', {
    ...ANNA,
    ...AT_HOME,
    children,
    entryDate: '2025-11-01',
    specialPayments: false,
  });
  const path = `/payroll-years/2025/wage-statements/${anna.id}`;
  await settleMonths(clerk, '2025-11');
  expect(await clerk.get(path)).toMatchObject({ state: 'running' });
  await settleMonths(clerk, '2025-12');

  const refusal = await clerk.refusal('PUT', path, { changes: { B245: '1.00' } });
  expect(refusal.errors).toMatchObject([{ path: 'changes.B245', code: 'statement-field-fixed' }]);
  await clerk.put(path, { changes: { BEFB: '40.00' } });
  const [employer, first] = await fileAll(clerk, FEBRUARY, /I1|L1/);
  expect(employer).toMatchObject({ VSTR: '94', STNRA: TAX_NUMBER, JAHR: '2025', ANZA: '1' });
  // 2 × 18.07 % of 3,000.00 and the e-card fee of 25.00; half of 166.68 for two months.
  expect(first).toMatchObject({
    BELZ: '11-01',
    B210: '6000.00',
    B230: '1109.20',
    B243: '40.00',
    B245: '4850.80',
    FABO: '166.68',
    KBHFP1: '11',
    KEHFP1: '12',
  });
  expect(
    String(await pdfPages(await clerk.download('/payroll-years/2025/wage-statements/print'))),
  ).toMatch(/Anna Gruber[^]*\(245\) 4\.850,80/);

  await changePay(clerk, anna, '2025-12', '3200.00');
  await settleMonths(clerk, '2025-12');
  expect(await clerk.get(path)).toMatchObject({ stale: true, state: 'held' });
  expect(await fileAll(clerk, FEBRUARY, /L1/)).toEqual([]);
  await clerk.put(path, { changes: { BEFB: '40.00' } });
  expect(await fileAll(clerk, FEBRUARY, /L1/)).toMatchObject([
    { KORR: 'K', REFN: first?.REFN, B210: '6200.00' },
  ]);
});

test('tax-free pay for work abroad is filed and changed as a statement of its own', async () => {
  const { clerk } = await newEmployer(office);
  const anna = await clerk.post('/employees', {
    ...ANNA,
    ...AT_HOME,
    entryDate: '2025-11-01',
    specialPayments: false,
    standingLines: [{ wageType: '360', amount: '1000.00', from: '2025-12' }],
  });
  await settleMonths(clerk, '2025-11', '2025-12');
  await clerk.put(`/payroll-years/2025/wage-statements/${anna.id}-23`, {
    changes: { ATIT: 'Dr.' },
  });
  // 60 % of the 1,000.00, less 18.07 %.
  expect(await fileAll(clerk, FEBRUARY, /L1/)).toMatchObject([
    { BELZ: '11-01', B210: '6400.00', BAUS: '', ATIT: '' },
    { ARTL: '23', BELZ: '12-01', B210: '600.00', BAUS: '491.58', B245: '', ATIT: 'Dr.' },
  ]);
});

test('the municipal tax return names what it lacks, and is written once', async () => {
  const { clerk } = await newEmployer(office, { municipalityCode: null });
  await clerk.post('/employees', { ...ANNA, monthlyPay: '1400.00' });
  await settleMonths(clerk, '2026-01');
  const write = '/payroll-years/2026/municipal-tax-returns';
  expect((await clerk.refusal('POST', write, { taxNumber: TAX_NUMBER })).code).toBe(
    'municipal-return-incomplete',
  );

  const [{ number, version }] = (await clerk.get('/establishments')).items;
  await clerk.patch(`/establishments/${number}`, { municipalityCode: '40301', version });
  const yearly = await clerk.post(write, { taxNumber: TAX_NUMBER });
  expect(await clerk.post(write, { taxNumber: TAX_NUMBER })).toEqual(yearly);
  const closure = await clerk.post(write, {
    taxNumber: TAX_NUMBER,
    closure: { municipalityCode: '40301', month: '2026-01' },
  });
  for (const [file, form] of [
    [yearly, 'KOMMST1'],
    [closure, 'KOMMST2'],
  ]) {
    const xml = await clerk.download(`/files/${file.id}/content`);
    // 3 % of what 1,400.00 leave above the allowance of 1,095.00.
    expect(String(xml)).toMatch(new RegExp(`${form}[^]*<GD>40301[^]*>305\\.00<[^]*>9\\.15<`));
    if (hasReference) expect(await finanzOnlineViolations(xml, 'KommSt')).toEqual([]);
  }
});

test.each([
  ['2025-03-15', '2025-03-30', [{ BELZ: '03-01', ENLZ: '04-30', ANME: 'J' }]],
  ['2025-03-31', '2025-04-01', [{ BELZ: '03-01', ENLZ: '04-30', ANME: '', B210: '6000.00' }]],
  [
    '2025-03-25',
    '2025-04-01',
    [
      { BELZ: '03-01', ENLZ: '03-25', B210: '2500.00' },
      { BELZ: '04-01', ENLZ: '04-30', B210: '3000.00' },
    ],
  ],
])('the wage statements of someone out on %s and back on %s', async (out, back, statements) => {
  const { clerk } = await newEmployer(office);
  const terms = { group: 'salaried', monthlyPay: '3000.00', specialPayments: false };
  const first = { entryDate: '2025-03-01', exitDate: out };
  const anna = await clerk.post('/employees', { ...ANNA, ...AT_HOME, ...terms, ...first });
  const second = { entryDate: back, exitDate: '2025-04-30', version: anna.version };
  await clerk.post(`/employees/${anna.id}/employments`, { ...terms, ...second });
  await settleMonths(clerk, '2025-03', '2025-04');

  expect(await fileAll(clerk, FEBRUARY, /L1/)).toMatchObject(statements);
});
