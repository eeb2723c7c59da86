import { expect, test } from 'vitest';
import { sharedOffice } from '#testing';
import { booking, bookingsFile, GERMAN_COMPANY } from './example-files.ts';

const office = await sharedOffice();
const STATIONERY = booking('119,00 H 1000 4930 9 0203 K1');

test('the preview asks for years, accounts and their tax, and stores nothing', async () => {
  const company = await office.newCompany(GERMAN_COMPANY);
  const rows = [booking('119,00 S 10001 8401 - 0203 R1'), booking('107,00 S 1200 8510 - 0203 K1')];
  const file = bookingsFile(rows, { yearStart: '20240101' });

  const bare = await company.post('/imports/preview', file);
  expect(bare).toMatchObject({ format: 'datev-bookings', rowCount: 2, faultyCount: 2 });
  expect(bare.decisions).toEqual({
    years: [{ name: '2024', start: '2024-01-01', end: '2024-12-31' }],
    unknownAccounts: [
      { number: '8401', kind: 'ledger', taxCode: 'U19' },
      { number: '8510', kind: 'ledger', taxCode: null },
      { number: '10001', kind: 'customer', taxCode: null },
    ],
    accountTaxes: [{ number: '8510', name: 'Konto 8510', taxCode: null, undecided: true }],
    taxKeys: [],
  });

  const creating = 'createAccounts=true&openYears=true';
  const { problem } = await company.job(`/imports?${creating}`, file);
  expect(problem?.errors).toMatchObject([{ path: '4', code: 'import-tax-undecided' }]);
  expect((await company.get('/fiscal-years')).items).toHaveLength(1);
  expect((await company.get('/partners')).items).toEqual([]);

  await company.run(`/imports?${creating}&accountTaxes=8510:u7`, file);
  expect(await company.balances('from=2024-03&to=2024-03')).toMatchObject({
    1771: '-7.00',
    1776: '-19.00',
  });
  expect(await company.get('/accounts/8510')).toMatchObject({ type: 'revenue', taxCode: 'U7' });
});

test('an unknown key is mapped once and remembered', async () => {
  const company = await office.newCompany(GERMAN_COMPANY);
  const file = bookingsFile([booking('119,00 H 1000 4930 77 0203 K1')]);
  const preview = await company.post('/imports/preview', file);
  expect(preview.faults).toMatchObject([{ row: 3, code: 'import-tax-key-unknown' }]);
  expect(preview.decisions.taxKeys).toEqual([
    { key: '77', rowCount: 1, taxCode: null, undecided: true },
  ]);
  const refusal = await company.refusal('POST', '/imports/preview?taxKeys=77:V99', file);
  expect(refusal.code).toBe('tax-code-unknown');

  await company.run('/imports?taxKeys=77:V19', file);
  await company.run('/imports', bookingsFile([booking('238,00 H 1000 4930 77 0303 K2')]));
  expect(await company.balances()).toMatchObject({ 1576: '57.00' });
});

test('rows are left out only on purpose, and the result names them', async () => {
  const company = await office.newCompany(GERMAN_COMPANY);
  await company.put('/period-locks/2026-01');
  const english = company.withHeaders({ 'accept-language': 'en' });
  const file = bookingsFile([
    STATIONERY,
    booking('1x,00 H 1000 4930 9 0203 K2'),
    booking('10,00 H 1000 4930 9 0201 K3'),
    booking('10,00 H 1000 4931 9 0203 K4'),
  ]);

  const { problem } = await english.job('/imports?skipRows=6', file);
  expect(problem?.errors).toMatchObject([
    { path: '4', detail: expect.stringContaining('Umsatz: “1x,00” does not fit') },
    { path: '5', code: 'period-locked' },
  ]);
  expect(await company.balances()).toEqual({});

  const { id } = await company.run('/imports?skipRows=6&skipFaulty=true&createAccounts=true', file);
  expect(await english.get(`/imports/${id}`)).toMatchObject({
    importedCount: 1,
    leftOutRows: '4-6',
    leftOut: [{ row: 4 }, { row: 5 }, { row: 6, detail: 'Left out on request.' }],
  });
  expect((await company.refusal('GET', '/accounts/4931')).status).toBe(404);
});

test('the same content is refused, in any encoding, until its batch is discarded', async () => {
  const company = await office.newCompany(GERMAN_COMPANY);
  const file = bookingsFile([STATIONERY]);
  const jobs = await Promise.all([company.job('/imports', file), company.job('/imports', file)]);
  expect(jobs.map(({ state }) => state).sort()).toEqual(['done', 'failed']);

  const again = await company.job('/imports', Buffer.from(file.toString(), 'utf16le'));
  expect(again.problem).toMatchObject({ status: 409, code: 'import-repeated' });

  const longer = bookingsFile([booking('5,00 H 1000 4930 9 0103 K0'), STATIONERY]);
  expect((await company.post('/imports/preview', longer)).warnings).toMatchObject([
    { code: 'import-rows-look-booked', detail: expect.stringMatching(/ 4\.$/) },
  ]);

  const { items } = await company.get('/imports');
  await company.run(`/batches/${items[0].batchId}/discard`);
  await company.run('/imports', file);
  expect(await company.balances()).toEqual({ 1000: '-119.00', 1576: '19.00', 4930: '100.00' });
});

test('another chart is named, and an Austrian company refuses', async () => {
  const file = bookingsFile([STATIONERY], { chart: '04' });
  const company = await office.newCompany(GERMAN_COMPANY);
  expect((await company.job('/imports', file)).problem?.detail).toMatch(/SKR04.*SKR03/);
  expect(await company.run('/imports?acceptChart=true', file)).toMatchObject({ importedCount: 1 });

  const austrian = await office.newCompany();
  const { problem } = await austrian.job('/imports?acceptChart=true', file);
  expect(problem?.code).toBe('datev-company-not-german');
});

test('a file of another kind is refused at once', async () => {
  const company = await office.newCompany(GERMAN_COMPANY);
  const wide = `Konto;Bezeichnung${';Anderes'.repeat(100)}\n4930;Papier`;
  for (const content of [wide, 'Name;Gehalt\nHuber;3000', '<?xml version="1.0"?><a/>']) {
    const refusal = await company.refusal('POST', '/imports', Buffer.from(content));
    expect(refusal).toMatchObject({ status: 422, code: 'import-file-unknown' });
  }
  const scan = await company.refusal('POST', '/imports', Buffer.from('%PDF-1.7'));
  expect(scan).toMatchObject({ status: 422, code: 'invoice-not-in-pdf' });

  const file = bookingsFile([STATIONERY]);
  const refusal = await company.refusal('POST', '/imports?format=partner-table', file);
  expect(refusal.code).toBe('import-format-differs');

  const titled = Buffer.concat([Buffer.from('März\r\n'), file]);
  expect((await company.refusal('POST', '/imports', titled)).code).toBe('datev-not-recognised');
  expect((await company.refusal('POST', '/imports', Buffer.from(' '))).code).toBe('file-empty');
});

test('an auditor reads past imports but makes none, and a payroll clerk sees none', async () => {
  const company = await office.newCompany(GERMAN_COMPANY);
  const file = bookingsFile([STATIONERY]);
  const { id } = await (await office.newMember(company, 'bookkeeper')).run('/imports', file);

  const auditor = await office.newMember(company, 'auditor');
  expect((await auditor.get('/imports')).items).toMatchObject([{ id, createdBy: 'bookkeeper' }]);
  expect((await auditor.refusal('POST', '/imports', file)).status).toBe(403);

  const clerk = await office.newMember(company, 'payroll-clerk');
  expect((await clerk.get('/imports')).items).toEqual([]);
  expect((await clerk.refusal('GET', `/imports/${id}`)).status).toBe(403);
  expect((await clerk.refusal('POST', '/imports/preview', file)).status).toBe(403);
});

test('an inspection shows the rows as the file states them', async () => {
  const file = bookingsFile([STATIONERY, booking('x H 1000 4930 9 0203 K2')]);
  expect(await office.admin.post('/file-inspections', file)).toMatchObject({
    format: 'datev-bookings',
    warnings: [{ row: 4, code: 'datev-field-invalid' }],
    vouchers: {
      count: 2,
      rows: [{ account: '1000', contraAccount: '4930', amount: '-119.00', date: '2026-03-02' }],
    },
  });
});
