import { expect, test } from 'vitest';
import { pdfPages } from '@kontor/formats/testing';
import { sharedOffice } from '#testing';
import {
  ANNA,
  BORIS,
  changePay,
  employmentPath,
  newPayroll,
  settleMonths,
} from '../example-payroll.ts';

const office = await sharedOffice();

test('a German company is refused, and an Austrian one is set up once', async () => {
  const german = await office.newCompany({ country: 'DE', chart: 'SKR03' });
  const refusals = [
    await german.refusal('POST', '/establishments', { state: 'Wien' }),
    await german.refusal('POST', '/employees', ANNA),
    await german.refusal('GET', '/reports/wage-journal'),
  ];
  expect(refusals.map(({ code }) => code)).toEqual(Array(3).fill('payroll-austria-only'));

  const books = await office.newCompany();
  expect((await books.refusal('POST', '/employees', ANNA)).code).toBe('payroll-not-set-up');
  await books.delete('/accounts/6630');
  await books.post('/establishments', { state: 'Wien' });
  expect(await books.get('/accounts/6630')).toMatchObject({ type: 'expense' });
  expect(await books.post('/establishments', { state: 'Tirol' })).toMatchObject({ number: '2' });
  const lower = await books.refusal('POST', '/establishments', { number: '0', state: 'Tirol' });
  expect(lower.code).toBe('establishment-before-main');
  expect((await books.refusal('DELETE', '/establishments/1')).code).toBe('record-in-use');
});

const withBoris = (await newPayroll(office)).books;
await withBoris.post('/employees', BORIS);

test.each([
  ['svNumber', { svNumber: '1238010180' }],
  ['svNumber', { svNumber: BORIS.svNumber }],
  ['number', { number: '1' }],
  ['iban', { iban: 'AT61 1904 3002 3457 3202' }],
  ['entryDate', { birthDate: '2026-01-01' }],
  ['exitDate', { exitDate: '2019-12-31' }],
  ['soleEarner', { soleEarner: true }],
  ['raisedPensionerCredit', { raisedPensionerCredit: true }],
  ['severanceFundFrom', { entryDate: '2001-01-01', severanceFundFrom: '2001-02-01' }],
  ['allowanceYear', { monthlyTaxAllowance: '50.00' }],
  ['carCo2', { carCost: '30000.00' }],
  ['commuterKm', { commuterKind: 'small' }],
  ['priorThrough', { priorRegularPay: '9000.00' }],
])('a bad %s is refused at its field and nothing is stored', async (path, fields) => {
  const books = withBoris;
  const problem = await books.refusal('POST', '/employees', { ...ANNA, ...fields });
  expect(problem.errors).toMatchObject([{ path }]);
  expect((await books.get('/employees')).items).toHaveLength(1);
});

test('a photo is a JPEG or a PNG, and can be replaced and deleted', async () => {
  const [boris] = (await withBoris.get('/employees')).items;
  const path = `/employees/${boris.id}/photo`;
  const uploader = withBoris.withHeaders({ 'content-type': 'application/octet-stream' });
  const png = Buffer.from('89504e470d0a1a0a00', 'hex');
  await uploader.put(path, Buffer.from('ffd8ffe0', 'hex'));
  await uploader.put(path, png);
  expect((await uploader.refusal('PUT', path, Buffer.from('<svg/>'))).code).toBe(
    'photo-kind-unknown',
  );
  expect(await withBoris.download(path)).toEqual(png);
  await withBoris.delete(path);
  expect((await withBoris.refusal('GET', path)).status).toBe(404);
});

test('a raise is dated, logged and found', async () => {
  const { clerk } = await newPayroll(office, { foundedIn: '2019-10' });
  const anna = await clerk.post('/employees', ANNA);
  expect((await clerk.get('/reports/start-up-relief?month=2026-01')).rows).toMatchObject([
    { from: '2020-01', to: '2020-12', months: 12 },
  ]);
  await changePay(clerk, anna, '2026-04', '3200.00');

  const payIn = async (month: string) =>
    (await clerk.get(`/reports/employees?month=${month}`)).rows[0].monthlyPay;
  expect([await payIn('2026-03'), await payIn('2026-04')]).toEqual(['3000.00', '3200.00']);
  const { items } = await clerk.get(`/changes?subject=employee&key=${anna.id}`);
  expect(items[0]).toMatchObject({ title: '1 Anna Gruber', action: 'created' });
  expect((await clerk.get('/search?search=gruber an')).items).toMatchObject([
    { title: '1 Anna Gruber' },
  ]);

  const stale = { exitDate: '2026-05-31', version: anna.version };
  expect((await clerk.refusal('PATCH', employmentPath(anna), stale)).code).toBe('version-stale');
  await clerk.delete(`${employmentPath(anna)}/terms/2026-04`);
  expect(await payIn('2026-04')).toBe('3000.00');
});

test('a re-entry shares the year and the claims with the first employment, and has no free month', async () => {
  const { books, clerk } = await newPayroll(office);
  const anna = await clerk.post('/employees', {
    ...ANNA,
    exitDate: '2026-01-31',
    specialPayments: false,
    claims: [
      {
        fileNumber: '1 E 1/26',
        creditor: 'Bank',
        court: 'BG Wels',
        servedOn: '2026-01-10',
        total: '9000.00',
        withFee: true,
      },
    ],
  });
  expect(anna.employments[0].severanceFundFrom).toBe('2020-02-01');
  const path = `/employees/${anna.id}/employments`;
  const again = { group: 'salaried', monthlyPay: '3000.00', version: anna.version };
  const overlap = await clerk.refusal('POST', path, { ...again, entryDate: '2026-01-20' });
  expect(overlap.errors).toMatchObject([{ path: 'entryDate', code: 'employments-overlap' }]);

  const { employments } = await clerk.post(path, { ...again, entryDate: '2026-03-01' });
  expect(employments[1].severanceFundFrom).toBe('2026-03-01');
  const { settled } = await settleMonths(clerk, '2026-01', '2026-03');
  expect((await clerk.get(`/payroll-settlements/${settled[0]?.settlementId}`)).year.gross).toBe(
    '6000.00',
  );

  // Of 457.88 (no special payments) and then 610.48, the employer keeps 8.00 and then 4.00.
  const { claims } = await clerk.get(`${path}/${employments[1].id}/status?month=2026-03`);
  expect(claims[0].payments).toEqual([
    { month: '2026-03', amount: '606.48' },
    { month: '2026-01', amount: '449.88' },
  ]);
  const withoutClaims = { claims: [], version: anna.version + 1 };
  expect((await clerk.refusal('PATCH', `/employees/${anna.id}`, withoutClaims)).code).toBe(
    'claim-served',
  );
  await clerk.post('/payroll-months/2026-03/postings', {});
  expect(await books.balances()).toMatchObject({
    3850: '-1563.60',
    3860: '-606.48',
    4820: '-4.00',
  });
});

test('an employee and a wage type can be deleted only until they are settled', async () => {
  const { clerk } = await newPayroll(office);
  const anna = await clerk.post('/employees', ANNA);
  await clerk.delete(`/employees/${(await clerk.post('/employees', BORIS)).id}`);
  await clerk.post('/wage-types', { number: '310', name: 'Zulage' });
  await clerk.post('/wage-types', { number: '321', name: 'Provision' });
  const entry = `/payroll-months/2026-01/entries/${anna.employments[0].id}`;
  await clerk.put(entry, { lines: [{ wageType: '310', amount: '200.00' }] });
  await settleMonths(clerk, '2026-01');
  await clerk.put(entry, { lines: [], version: 1 });

  await clerk.delete('/wage-types/321');
  expect((await clerk.refusal('DELETE', '/wage-types/310')).code).toBe('record-in-use');
  expect((await clerk.refusal('DELETE', `/employees/${anna.id}`)).code).toBe('has-settlements');
});

test('a bulk raise ends the old value of a constant and begins a new one', async () => {
  const { clerk } = await newPayroll(office);
  await clerk.post('/staff-groups', { name: 'Werk' });
  await clerk.post('/staff-groups', { name: 'Montage', parent: '1' });
  const constants = [{ constant: '1', value: '2000', from: '2026-01' }];
  const anna = await clerk.post('/employees', { ...ANNA, constants, staffGroup: '2' });
  await clerk.post('/employees', {
    ...BORIS,
    constants,
    standingLines: [{ wageType: '160', amount: '90.00' }],
  });
  const target = { target: 'constant', constant: '1', from: '2027-01' };
  const { rows: proposed } = await clerk.post('/pay-raises/preview', {
    ...target,
    percent: '10',
    staffGroup: '1',
  });
  expect(proposed).toMatchObject([{ name: 'Anna Gruber' }]);
  await clerk.post('/pay-raises', {
    ...target,
    rows: proposed.map(({ employeeId, value }) => ({ employeeId, value })),
  });
  expect((await clerk.get(`/employees/${anna.id}`)).employments[0].constants).toMatchObject([
    { to: '2026-12' },
    { value: '2200', from: '2027-01', to: null },
  ]);

  const sheet = '/reports/employee-master-sheet?month=2027-01&employee=1&part=standing';
  expect(JSON.stringify(await clerk.get(sheet))).toMatch(/1 Biennalsprung[^]*2,000[^]*2,200/);
  expect(JSON.stringify(await clerk.get(`${sheet}&currentOnly=true`))).not.toContain('2,000');
  expect((await clerk.get('/reports/standing-matrix?month=2027-01')).rows).toMatchObject([
    { number: '1', 'constant-1': '2200' },
    { number: '2', 'constant-1': '2000', 'wageType-160': '90.00' },
  ]);
  expect(JSON.stringify(await clerk.get('/reports/staff-groups?month=2027-01'))).toMatch(
    /1 Werk › 2 Montage[^]*No group/,
  );
});

test('leave is counted in working days, and a certificate is kept as issued', async () => {
  const { clerk } = await newPayroll(office);
  const anna = await clerk.post('/employees', {
    ...ANNA,
    leaveOpening: '3',
    leaveEntitlements: [{ fromYear: 2026 }],
  });
  await clerk.post(`${employmentPath(anna)}/absences`, {
    type: '1',
    from: '2026-01-05',
    to: '2026-01-11',
  });
  expect((await clerk.get(`${employmentPath(anna)}/status?month=2026-01`)).leave).toMatchObject({
    taken: '4',
    remainder: '24',
  });

  const { certificates } = await clerk.post('/employee-certificates', {
    template: '2',
    month: '2026-01',
    employeeIds: [anna.id],
  });
  const { rawPayload } = await clerk.send('POST', '/employee-certificates/print', {
    certificateIds: [certificates[0].id],
  });
  expect(await pdfPages(rawPayload)).toEqual([expect.stringMatching(/Anna Gruber[^]*3\.000,00/)]);
});

test('a restricted clerk sees nobody whose profile does not name them', async () => {
  const { books, clerk } = await newPayroll(office);
  const assistant = await office.newMember(books, 'payroll-assistant');
  await books.post('/employee-access-profiles', { name: 'Leitung' });
  const anna = await clerk.post('/employees', { ...ANNA, accessProfile: '1' });
  await clerk.post('/employees', BORIS);
  const { settled } = await settleMonths(clerk, '2026-01');
  await clerk.post('/payroll-months/2026-01/mbgm-files');

  for (const path of [
    '/employees',
    '/payroll-months/2026-01',
    '/reports/wage-journal',
    '/reports/employees',
    '/changes',
    '/search?search=Gruber',
    '/files',
  ]) {
    expect(JSON.stringify(await assistant.get(path)), path).not.toMatch(/Gruber|mBGM-/);
  }
  for (const path of [`/employees/${anna.id}`, `/payroll-settlements/${settled[0]?.settlementId}`])
    expect((await assistant.refusal('GET', path)).status).toBe(404);
  expect((await assistant.get('/employees')).items).toHaveLength(1);
});

test('employees are imported once', async () => {
  const { clerk } = await newPayroll(office);
  const table =
    'Vorname;Nachname;Geburtsdatum;Eintritt;Beschäftigtengruppe;Monatsbezug\nAnna;Gruber;21.01.1980;15.03.2020;Angestellte/r;3.000,00\n';
  const uploader = clerk.withHeaders({ 'content-type': 'text/csv' });
  await uploader.run('/imports?name=staff.csv', Buffer.from(table));
  const again = await uploader.job('/imports?name=staff.csv', Buffer.from(table));
  expect(again.problem?.code).toBe('import-nothing-new');
  expect((await clerk.get('/employees')).items).toMatchObject([
    { number: '1', employments: [{ terms: [{ monthlyPay: '3000.00' }] }] },
  ]);
});

test('another company takes over the wage types and formulas that it lacks', async () => {
  const [model, other] = [(await newPayroll(office)).clerk, (await newPayroll(office)).clerk];
  await model.post('/pay-formulas', { number: 'FIX', name: 'Fix', text: 'Betrag = 42' });
  await model.post('/wage-types', { number: '312', name: 'Zuschlag', lineFormula: 'FIX' });
  await model.post('/wage-types', { number: '311', name: 'Zulage', followOn: '312' });
  await model.patch('/wage-types/100', { name: 'Grundgehalt', version: 1 });
  const file = await model.download('/payroll-definitions');

  expect(JSON.stringify(await other.post('/imports/preview', file))).toContain('record-kept');
  expect((await other.refusal('GET', '/wage-types/311')).status).toBe(404);
  const resaved = Buffer.from(String(file), 'latin1');
  expect((await other.refusal('POST', '/imports/preview', resaved)).code).toBe(
    'payroll-definitions-damaged',
  );
  await other.run('/imports', file);
  expect(await other.get('/wage-types/311')).toMatchObject({ followOn: '312' });
  expect(await other.get('/wage-types/100')).toMatchObject({ name: 'Gehalt' });
  expect((await other.job('/imports', file)).problem?.code).toBe('import-nothing-new');
});
