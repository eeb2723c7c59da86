import { expect, test } from 'vitest';
import { sharedOffice } from '#testing';
import { datevFile, GERMAN_COMPANY } from '../datev/example-files.ts';

const office = await sharedOffice();
const IBAN = 'AT611904300234573201';
const csv = (...lines: string[]) => Buffer.from(lines.join('\r\n'));

test.each([
  ['de', 'csv'],
  ['en', 'xlsx'],
])('lists exported in %s as %s import into another company', async (language, format) => {
  const source = (await office.newCompany()).withHeaders({ 'accept-language': language });
  const partner = {
    number: '300007',
    kind: 'both',
    name: 'Müller; Söhne & Co',
    street: 'Hauptplatz 1',
    postcode: '4600',
    town: 'Wels',
    country: 'AT',
    vatId: 'ATU12345675',
    iban: IBAN,
    netDays: 30,
    discountDays: 10,
    discountPercent: '2.5',
  };
  const account = { number: '0777', name: 'Kunstwerke', type: 'expense', taxCode: 'V13' };
  await source.post('/partners', partner);
  await source.post('/accounts', account);
  await source.post('/accounts', { number: '4777', name: 'Ohne Steuer' });

  const target = await office.newCompany();
  for (const report of ['partners', 'accounts']) {
    await target.run('/imports', await source.download(`/reports/${report}?format=${format}`));
  }
  expect((await target.get('/partners')).items).toMatchObject([partner]);
  expect(await target.get('/accounts/0777')).toMatchObject(account);
  expect(await target.get('/reports/accounts')).toMatchObject({
    rows: (await source.withHeaders({ 'accept-language': 'de' }).get('/reports/accounts')).rows.map(
      ({ number, name, taxCode }: Record<string, string>) => ({ number, name, taxCode }),
    ),
  });
});

test('faults are named by row and column, and nothing is stored', async () => {
  const company = (await office.newCompany()).withHeaders({ 'accept-language': 'en' });
  const file = csv(
    'Nummer;Name;IBAN;Zahlungsziel',
    `300001;Holz Maier KG;${IBAN};14`,
    '300002;Glas Berger;AT611904300234573202;14',
    '300003;Farben Lang;;bald',
    '300001;Holz Maier;;',
    '2800;Bank;;',
  );
  const { problem } = await company.job('/imports', file);
  expect(problem?.errors).toMatchObject([
    { path: '3.iban', detail: expect.stringMatching(/^IBAN: This IBAN is not valid/) },
    { path: '4.netDays', code: 'cell-invalid' },
    { path: '5.number', code: 'import-number-repeated' },
    { path: '6.kind', code: 'import-partner-kind-unclear' },
  ]);
  expect((await company.get('/partners')).items).toEqual([]);
});

test('a mended table adds only what is missing, and nothing twice', async () => {
  const company = await office.newCompany();
  const rows = ['Name;Art;Nummer', 'Huber;Kunde;', 'Lang;Debitor;200001'];
  await company.run('/imports', csv(...rows));
  expect((await company.job('/imports', csv(...rows))).problem?.code).toBe('import-nothing-new');

  const result = await company.run('/imports', csv(...rows, 'Berger;Lieferant;'));
  expect(result).toMatchObject({ importedCount: 1, unchangedCount: 2, batchId: null });
  expect((await company.get('/partners')).items).toMatchObject([
    { number: '200001', name: 'Lang' },
    { number: '200002', name: 'Huber' },
    { number: '300001', name: 'Berger' },
  ]);
});

test('headings that fit two formats need the format named', async () => {
  const company = await office.newCompany();
  const file = csv('Konto;Name', '7777;Sonstiges');
  expect((await company.refusal('POST', '/imports', file)).code).toBe('import-format-ambiguous');
  await company.run('/imports?format=account-table', file);
  expect(await company.get('/accounts/7777')).toMatchObject({ type: 'expense' });

  const refusal = await company.refusal('POST', '/imports?format=account-table', csv('Konto', '1'));
  expect(refusal.code).toBe('table-columns-missing');
});

test('a filled-in template imports', async () => {
  const company = await office.newCompany();
  const template = await company.download('/import-formats/partner-table/template?type=csv');
  await company.run('/imports', Buffer.concat([template, csv('200001,Huber')]));
  expect((await company.get('/partners')).items).toMatchObject([{ name: 'Huber' }]);

  const workbook = await company.download('/import-formats/account-table/template');
  const refusal = await company.refusal('POST', '/imports/preview', workbook);
  expect(refusal.code).toBe('table-no-rows');
});

test('DATEV partners bring their main bank account unless it has expired', async () => {
  const company = await office.newCompany(GERMAN_COMPANY);
  const file = datevFile(16, [
    { 1: '10001', 4: 'Lang', 5: 'Eva', 7: '1', 45: IBAN },
    { 1: '70001', 2: 'Glas Berger', 45: IBAN, 51: '01012001' },
  ]);
  const { warnings } = await company.post('/imports/preview', file);
  expect(warnings).toMatchObject([{ row: 4, code: 'datev-banks-expired' }]);

  await company.run('/imports', file);
  expect((await company.get('/partners')).items).toMatchObject([
    { name: 'Eva Lang', kind: 'customer', iban: IBAN },
    { name: 'Glas Berger', kind: 'supplier', iban: null },
  ]);
});

test('DATEV account names give accounts under their German names', async () => {
  const company = await office.newCompany(GERMAN_COMPANY);
  const file = datevFile(20, [
    { 1: '1220', 2: 'Savings bank', 3: 'en-GB' },
    { 1: '1220', 2: 'Sparkasse', 3: 'de-DE' },
    { 1: '3030', 2: 'Holz', 3: 'de-DE' },
  ]);
  expect((await company.job('/imports', file)).problem?.errors).toMatchObject([
    { code: 'import-tax-undecided' },
  ]);
  await company.run('/imports?accountTaxes=3030:V19', file);
  expect(await company.get('/accounts/1220')).toMatchObject({ name: 'Sparkasse', kind: 'money' });
  expect(await company.get('/accounts/3030')).toMatchObject({ taxCode: 'V19' });
});
