import { VALUE_SHEETS } from '@kontor/contracts/payroll';
import { pdfPages } from '@kontor/formats/testing';
import { expect, test } from 'vitest';
import { sharedOffice } from '#testing';
import { ANNA, BORIS, employmentPath, entryPath, settleMonths } from '../example-payroll.ts';
import {
  AT_HOME,
  changeEmployment,
  changeTerms,
  fileAll,
  newEmployer,
  outboxOf,
} from './example-filings.ts';

const office = await sharedOffice();
const MONTH = '2026-03';
const HIRED = { ...ANNA, entryDate: '2026-03-02', weeklyHours: '38.5' };

test('an entry, a change and an exit each propose their report, and later their correction', async () => {
  const { clerk } = await newEmployer(office);
  const anna = await clerk.post('/employees', HIRED);
  expect((await outboxOf(clerk, MONTH)).due).toMatchObject([
    { kind: 'entry', dueOn: '2026-03-02', state: 'ready' },
  ]);
  const [entry] = await fileAll(clerk, MONTH);
  expect(entry).toMatchObject({
    SART: 'M3',
    ADAT: '2026-03-02',
    BBER: '02',
    BVAB: '2026-04-02',
    VWAZ: '38.50',
  });
  expect(await fileAll(clerk, MONTH)).toEqual([]);

  await changeEmployment(clerk, anna, { entryDate: '2026-03-03' });
  await changeTerms(clerk, anna, {
    from: '2026-06',
    group: 'salaried-marginal',
    monthlyPay: '500.00',
  });
  await changeEmployment(clerk, anna, {
    exitDate: '2026-10-31',
    exitReason: 'mutual',
    leaveCompensationDays: '5',
  });
  expect((await outboxOf(clerk, MONTH)).due.map(({ dueOn }) => dueOn)).toEqual([
    '2026-03-03',
    '2026-06-08',
    '2026-11-14',
  ]);
  const later = await fileAll(clerk, MONTH);
  expect(later).toMatchObject([
    { SART: 'M8', REFU: entry?.REFW, ADAT: '2026-03-02', RDAT: '2026-03-03', BVAB: '2026-04-03' },
    { SART: 'M6', ADAT: '2026-06-01', GERF: 'J' },
    {
      SART: 'M4',
      AGRD: '03',
      EBSV: '2026-10-31',
      UEAB: '2026-11-01',
      UEBI: '2026-11-07',
      ADAT: '2026-11-07',
      BVEN: '2026-11-07',
    },
  ]);
  const { exitSteps } = await clerk.get(`${employmentPath(anna)}/status?month=2026-10`);
  expect(exitSteps).toContainEqual(
    expect.objectContaining({ step: 'deregistration', state: 'unsent' }),
  );

  await changeEmployment(clerk, anna, {
    leaveCompensationDays: null,
    exitReason: 'other',
    exitReasonText: 'Betriebsübergang',
  });
  await clerk.delete(`${employmentPath(anna)}/terms/2026-06`);
  const corrections = await fileAll(clerk, MONTH);
  expect(corrections).toMatchObject([
    { SART: 'M6', GERF: 'N' },
    { SART: 'M9', REFU: later[2]?.REFW, RDAT: '2026-10-31', UEBI: '', SAGR: 'Betriebsübergang' },
  ]);

  await clerk.delete(`/employees/${anna.id}`);
  expect(await fileAll(clerk, MONTH)).toMatchObject([
    { SART: 'S4', REFU: corrections[1]?.REFW },
    { SART: 'S3', REFU: later[0]?.REFW, ADAT: '2026-03-03' },
  ]);
});

test('a report that breaks a rule is held back with its field, and the others go', async () => {
  const { clerk } = await newEmployer(office);
  await clerk.post('/employees', { ...HIRED, weeklyHours: '0' });
  await clerk.post('/employees', { ...BORIS, entryDate: '2026-03-02' });
  expect((await outboxOf(clerk, MONTH)).due).toMatchObject([
    { state: 'held', findings: [{ field: 'VWAZ', rule: 'F7115', holdsBack: true }] },
    { state: 'ready', findings: [{ field: 'FANA', detail: expect.stringContaining('Kovac') }] },
  ]);
  expect(await fileAll(clerk, MONTH)).toMatchObject([{ FANA: 'Kovac', BBER: '01' }]);
});

test('without an SV number, the request for one goes first and is quoted', async () => {
  const { clerk } = await newEmployer(office);
  const abroad = { ...AT_HOME, country: 'HU', nationality: 'HU' };
  const anna = await clerk.post('/employees', { ...HIRED, ...abroad, svNumber: null });
  await settleMonths(clerk, MONTH);
  const [request, entry, report] = await fileAll(clerk, MONTH, /VS|M3|G1/);
  expect(request).toMatchObject({
    STSL: 'HUN',
    WKFZ: 'H',
    WSTR: 'Lindenstraße',
    WHNR: '31',
    WTUR: '4',
    GESL: '2',
  });
  expect(entry).toMatchObject({ VSNR: '', GEBD: '1980-01-01', REFV: request?.REFW });
  expect(report).toMatchObject({ VSNR: '', REFV: request?.REFW });

  const { version } = await clerk.patch(`/employees/${anna.id}`, {
    svNumber: ANNA.svNumber,
    version: anna.version,
  });
  expect((await outboxOf(clerk, MONTH)).due).toEqual([]);
  await clerk.patch(`/employees/${anna.id}`, { town: 'Sopron', version });
  expect(await fileAll(clerk, MONTH)).toMatchObject([{ SART: 'AV', WORT: 'Sopron' }]);
});

test('a leave is deregistered and registered again, and care leave has its own records', async () => {
  const { clerk } = await newEmployer(office);
  const anna = await clerk.post('/employees', {
    ...ANNA,
    ...AT_HOME,
    nationality: 'AT',
    entryDate: '2010-01-01',
  });
  const leaves = `${employmentPath(anna)}/reported-leaves`;
  await clerk.post(leaves, { reason: 'parental', from: '2026-03-10', to: '2026-05-31' });
  const care = { reason: 'care04', from: '2026-08-01', to: '2026-08-31' };
  const { id } = await clerk.post(leaves, care);
  expect((await clerk.refusal('POST', leaves, { ...care, to: null })).code).toBe('leave-overlaps');
  expect(await fileAll(clerk, MONTH)).toMatchObject([
    { SART: '80', ADAT: '2026-08-01', KART: '04' },
    { SART: '81', ADAT: '2026-08-31' },
    { SART: 'M4', AGRD: '07', ADAT: '2026-03-09', EBSV: '' },
    { SART: 'M3', ADAT: '2026-06-01', BVAB: '2026-06-01' },
  ]);

  await clerk.put(`${leaves}/${id}`, { reason: 'care06', from: '2026-08-03' });
  expect(await fileAll(clerk, MONTH)).toMatchObject([
    { SART: '84' },
    { SART: '85', RDAT: '2026-08-03' },
    { SART: '82', KART: '06' },
  ]);
});

test('a move to another contribution account is a transfer', async () => {
  const { clerk } = await newEmployer(office);
  const { number } = await clerk.post('/establishments', {
    name: 'Graz',
    state: 'Steiermark',
    contributionAccount: '7654321',
  });
  const anna = await clerk.post('/employees', { ...ANNA, entryDate: '2010-01-01' });
  await changeTerms(clerk, anna, { from: '2026-04', establishment: number });
  expect(await fileAll(clerk, MONTH)).toMatchObject([
    {
      SART: 'M4',
      VSTR: '14',
      AGRD: '12',
      ADAT: '2026-03-31',
      UMDA: '2026-04-01',
      ZTUM: '15',
      ZKUM: '7654321',
    },
  ]);
});

test('nothing goes out twice, and what was not taken is due again', async () => {
  const { clerk } = await newEmployer(office);
  await clerk.post('/employees', HIRED);
  const order = {
    references: (await outboxOf(clerk, MONTH)).due.map(({ reference }) => reference),
  };
  const {
    files: [file],
  } = await clerk.post(`/payroll-months/${MONTH}/filings`, order);
  expect((await clerk.refusal('POST', `/payroll-months/${MONTH}/filings`, order)).code).toBe(
    'report-no-longer-due',
  );
  const dispatch = `/payroll-filings/${file.id}/mark-sent`;
  await clerk.post(dispatch, { sentOn: '2026-03-01' });
  expect((await clerk.refusal('POST', dispatch, {})).code).toBe('file-already-sent');

  const bytes = await clerk.download(`/files/${file.id}/content`);
  const { records } = await clerk.post('/elda-inspections', bytes);
  expect(records).toEqual((await clerk.get(`/payroll-filings/${file.id}/records`)).records);
  expect(records[1].fields).toContainEqual(
    expect.objectContaining({ name: 'REFW', position: 21, value: order.references[0] }),
  );

  await clerk.post(`/payroll-filings/${file.id}/withdraw`);
  const { due, files } = await outboxOf(clerk, MONTH);
  expect(files).toMatchObject([{ state: 'withdrawn', test: true }]);
  expect(due).toMatchObject([
    { kind: 'entry', reference: expect.not.stringMatching(order.references[0] ?? '') },
  ]);
  await clerk.post(`/payroll-months/${MONTH}/elda-reports/mark-filed`, {
    references: [due[0]?.reference],
  });
  expect(await outboxOf(clerk, MONTH)).toMatchObject({
    due: [],
    filed: [{ state: 'elsewhere' }, { state: 'withdrawn' }],
  });
});

test('the values for forms without a file layout are printed', async () => {
  const { clerk } = await newEmployer(office);
  const anna = await clerk.post('/employees', {
    ...ANNA,
    exitDate: '2026-01-31',
    exitReason: 'byEmployer',
    specialPayments: false,
  });
  await settleMonths(clerk, '2026-01');
  const pages: Record<string, string> = {};
  for (const sheet of Object.keys(VALUE_SHEETS)) {
    pages[sheet] = String(
      await pdfPages(
        await clerk.download(`${employmentPath(anna)}/value-sheets/${sheet}?month=2026-02`),
      ),
    );
    expect(pages[sheet]).toContain('1237010180');
  }
  expect(pages['employment-certificate']).toMatch(
    /31\.01\.2026[^]*Kündigung durch den Dienstgeber[^]*3\.000,00/,
  );
  expect(pages['maternity-pay']).toContain('2.174,08');
  expect(pages.workplace).toContain('40301');
});

test('heavy work is reported after its year, from the age that the law names', async () => {
  const { clerk } = await newEmployer(office);
  const heavyWork = [{ kind: '4', from: '2024-05-01' }];
  const since = { entryDate: '2010-01-01', heavyWork };
  const anna = await clerk.post('/employees', {
    ...ANNA,
    ...since,
    sex: 'male',
    birthDate: '1985-07-01',
  });
  await clerk.post('/employees', { ...BORIS, ...since, sex: 'male' });
  const [first, ...others] = await fileAll(clerk, MONTH);
  expect(first).toMatchObject({
    SART: '65',
    JAHR: '2025',
    TART1: '4',
    TVON1: '07-01',
    TBIS1: '12-31',
  });
  expect(others).toEqual([]);

  await changeEmployment(clerk, anna, { heavyWork: [{ ...heavyWork[0], to: '2025-09-30' }] });
  expect(await fileAll(clerk, MONTH)).toMatchObject([
    { SART: '66', REFN: first?.REFN },
    { SART: '65', TBIS1: '09-30' },
  ]);
});

test('the notice of a casual worker names the days worked', async () => {
  const { clerk } = await newEmployer(office);
  const casual = { duration: 'casual', entryDate: '2026-01-03', exitDate: '2026-01-12' };
  const anna = await clerk.post('/employees', { ...ANNA, ...casual });
  await clerk.put(entryPath(anna, '2026-01'), {
    lines: [],
    parameters: { casualDays: '3, 5, 10, 11, 12' },
  });

  const sheet = await clerk.download(`${employmentPath(anna)}/value-sheets/casual?month=2026-01`);
  expect(String(await pdfPages(sheet))).toContain('3, 5, 10, 11, 12');
});
