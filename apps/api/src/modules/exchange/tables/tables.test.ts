import { expect, test } from 'vitest';
import { sharedOffice } from '#testing';
import { booking, bookingsFile, GERMAN_COMPANY } from '../datev/example-files.ts';

const office = await sharedOffice();
const IMPORT = '/imports?createAccounts=true';
const table = (...lines: string[]) => Buffer.from(lines.join('\r\n'));

const BALANCES = table(
  'Konto;Bezeichnung;Soll;Haben',
  '2000;Forderungen;1.150,00;',
  '2801;Sparkasse;20.000,00;',
  '3300;Verbindlichkeiten;;600,00',
  '3500;Umsatzsteuer;;550,00',
  '4000;Erlöse;;9.000,00',
  '7600;Büro;4.000,00;',
  '9000;Stammkapital;;15.000,00',
);

const items = (owed: string) =>
  table(
    'Konto;Name;Belegnummer;Belegdatum;Fällig;Offen',
    '200001;Huber GmbH;R-88;15.12.2025;14.01.2026;1.200,00',
    '200001;Huber GmbH;G-3;20.06.2026;;-50,00',
    `300001;Holz Maier;4711;25.06.2026;25.07.2026;${owed}`,
  );

test('a company starts in July from its balances and open items', async () => {
  const company = await office.newCompany();
  await company.run(`${IMPORT}&openingDate=2026-06-30`, BALANCES);
  expect(await company.balances()).toMatchObject({ 9800: '550.00' });
  await company.run(IMPORT, items('600,00'));

  const july = table(
    'Datum;Beleg;Soll;Haben;Betrag;Steuercode;Text',
    '03.07.2026;R-88;2801;200001;1.200,00;;Zahlung',
    '06.07.2026;R-89;200001;4000;240,00;;Regal',
    '07.07.2026;K-1;7600;2801;11,00;v10;Buch',
  );
  await company.run('/imports', july);

  const { rows } = await company.get('/reports/trial-balance?from=2026-07&to=2026-07');
  const figures = rows.map(
    (row: Record<string, string>) => `${row.account} ${row.opening} ${row.closing}`,
  );
  expect(figures.filter((line: string) => !line.endsWith(' 0.00 0.00'))).toEqual([
    '2000 1150.00 190.00',
    '2501 0.00 1.00',
    '2801 20000.00 21189.00',
    '3300 -600.00 -600.00',
    '3500 -550.00 -590.00',
    '4000 -9000.00 -9200.00',
    '7600 4000.00 4010.00',
    '9000 -15000.00 -15000.00',
  ]);
  expect((await company.get('/open-items?account=300001')).items).toMatchObject([
    { number: '4711', date: '2026-06-25', dueDate: '2026-07-25', openAmount: '-600.00' },
  ]);
  expect((await company.get('/open-items?account=200001')).items).toMatchObject([
    { number: 'G-3' },
    { number: 'R-89' },
  ]);
  expect(await company.get('/accounts/2801')).toMatchObject({ name: 'Sparkasse', kind: 'money' });
  const boxes = await company.get('/reports/vat-boxes?from=2026-01&to=2026-06');
  expect(JSON.stringify(boxes.rows)).not.toContain('9000.00');
});

test("a discount on an imported item corrects the tax at the item's code", async () => {
  const company = await office.newCompany();
  const head = 'Konto;Belegnummer;Belegdatum;Offen;Steuercode';
  const open = ['200001;R-88;15.12.2025;1.200,00;u20', '300001;4711;16.12.2025;110,00;V10'];
  const unknown = table(head, '200001;R-89;15.12.2025;10,00;U99');
  expect((await company.post('/imports/preview', unknown)).faults).toMatchObject([
    { row: 2, column: 'taxCode' },
  ]);
  await company.run(IMPORT, table(head, ...open));

  // Discarded and entered anew, as the screen does it, the supplier's item keeps its code.
  const [staged] = (await company.get('/vouchers')).items;
  const { terms } = await company.get(`/vouchers/${staged.id}`);
  await company.delete(`/vouchers/${staged.id}`);
  const { type, number, date, postingDate, account, contraAccount, amount } = staged;
  const anew = { type, number, date, postingDate, account, contraAccount, amount };
  const withCode = { ...anew, openingTaxCode: terms.openingTaxCode };
  expect(await company.refusal('POST', '/vouchers', { ...withCode, type: 'BB' })).toMatchObject({
    errors: [{ path: 'openingTaxCode', code: 'opening-tax-misplaced' }],
  });
  await company.post('/vouchers', withCode);

  // The customer's loses its code and gets it back.
  const [{ id, version }] = (await company.get('/open-items?account=200001')).items;
  await company.patch(`/open-items/${id}`, { openingTaxCode: null, version });
  await company.patch(`/open-items/${id}`, { openingTaxCode: 'U20', version: version + 1 });

  const payments = [
    '05.01.2026;R-88;2800;200001;1.176,00;24,00',
    '05.01.2026;4711;300001;2800;99,00;11,00',
  ];
  await company.run('/imports', table('Datum;Beleg;Soll;Haben;Betrag;Skonto', ...payments));
  expect(await company.balances()).toMatchObject({ 2501: '-1.00', 3500: '4.00', 4400: '20.00' });
});

test('what is owed may also carry a minus, and balances that do not add up are pointed out', async () => {
  const company = await office.newCompany();
  await company.run(IMPORT, items('-600,00'));
  expect(await company.balances()).toMatchObject({ 2000: '1150.00', 3300: '-600.00' });

  const { warnings } = await company.post(
    '/imports/preview',
    table('Konto;Saldo', '2800;10', '9000;10'),
  );
  expect(warnings).toMatchObject([{ code: 'import-balances-unbalanced' }]);
});

test('existing partners and account names change only on request', async () => {
  const company = await office.newCompany();
  const { id } = await company.post('/partners', { kind: 'customer', name: 'Huber', town: 'Wels' });
  const partners = table('Nummer;Name;Ort;E-Mail', '200001;Huber GmbH;;info@example.com');
  expect(await company.post('/imports/preview', partners)).toMatchObject({
    importedCount: 0,
    decisions: { differing: 1 },
  });

  await company.run('/imports?updateExisting=true', partners);
  await company.run('/imports?updateExisting=true', table('Konto;Kontoname', '2800;Hausbank'));
  expect(await company.get(`/partners/${id}`)).toMatchObject({
    name: 'Huber GmbH',
    town: 'Wels',
    email: 'info@example.com',
  });
  expect(await company.get('/accounts/2800')).toMatchObject({ name: 'Hausbank' });
});

test("DATEV's further columns are taken over", async () => {
  const company = await office.newCompany(GERMAN_COMPANY);
  const file = bookingsFile([
    booking('100,00 S 10001 8125 - 3103 R1', { 12: '300426', 38: 'P7', 40: 'ATU00000006' }),
    booking('100,00 H 70001 4900 94 3103 E1', { 12: 'Bau', 43: '4', 116: '01042026' }),
  ]);
  await company.run(IMPORT, file);

  const [purchase, sale] = (await company.get('/vouchers')).items;
  expect(purchase).toMatchObject({ taxCode: 'BL19', postingDate: '2026-04-01', text: 'Bau' });
  expect(await company.get(`/vouchers/${sale.id}`)).toMatchObject({
    partnerVatId: 'ATU00000006',
    lines: [{}, { costObject: 'P7' }],
  });
  const { items: open } = await company.get('/open-items?account=10001');
  expect(open).toMatchObject([{ dueDate: '2026-04-30' }]);
});

test('a column of sides gives the sign, and turnover beside a balance does not count', async () => {
  const company = await office.newCompany();
  await company.run(
    '/imports',
    table('Konto;Soll;Haben;Saldo;S/H', '2700;5;;;', '2800;9;2;70;S', '9000;;;70;H'),
  );
  await company.run(IMPORT, table('Konto;Beleg;Datum;Betrag;S/H', '300001;G1;02.01.2026;10;S'));
  expect(await company.balances()).toEqual({
    2800: '70.00',
    3300: '10.00',
    9000: '-70.00',
    9800: '-10.00',
  });
});
