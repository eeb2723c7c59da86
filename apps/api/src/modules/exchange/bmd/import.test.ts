import { Money } from '@kontor/domain/money';
import { hasReference, readReference } from '@kontor/domain/testing';
import { expect, test } from 'vitest';
import { sharedOffice } from '#testing';

const office = await sharedOffice();
const IMPORT = '/imports?createAccounts=true';

const NTCS =
  'satzart;konto;gkonto;belegnr;belegdatum;buchcode;prozent;steuercode;betrag;steuer;skonto';
const OLD = 'satzart;konto;gkto;belegnr;belegdat;bucod;mwst;steucod;betrag;steuer;skonto';
const file = (...lines: string[]) => Buffer.from(lines.join('\r\n'));

test('a partner leads gross, an account net, and adjacent rows are one split', async () => {
  const company = await office.newCompany();
  const rows = file(
    NTCS,
    '0;200001;4000;1;02.03.2026;1;20;1;1200,00;-200,00;',
    '0;200001;4001;1;02.03.2026;1;10;1;110,00;-10,00;',
    '0;7600;2700;2;03.03.2026;1;20;2;100,00;19,99;',
    '0;300001;5050;3;04.03.2026;2;20;9;-500,00;;',
    '0;200001;2800;1;09.03.2026;2;;;-1283,80;;26,20',
  );
  await company.run(IMPORT, rows);

  expect(await company.balances()).toEqual({
    2500: '19.99',
    2511: '100.00',
    2700: '-119.99',
    2800: '1283.80',
    3300: '-500.00',
    3500: '-196.00',
    3501: '-9.80',
    3511: '-100.00',
    4000: '-1000.00',
    4001: '-100.00',
    4400: '20.00',
    4401: '2.00',
    5050: '500.00',
    7600: '100.00',
  });
  expect((await company.get('/vouchers')).items).toHaveLength(4);
  expect((await company.get('/open-items?account=200001')).items).toEqual([]);
});

test('cost rows divide a booking among their cost centres', async () => {
  const company = await office.newCompany();
  const rows = file(
    'satzart;konto;gkonto;belegnr;belegdatum;prozent;steuercode;betrag;steuer;kost;kobetrag',
    '0;300001;7600;1;02.03.2026;20;2;-120,00;20,00;;',
    '1;;;;;;;;;10;70,00',
    '1;;;;;;;;;20;30,00',
    '0;7600;2700;2;03.03.2026;20;2;10,00;2,00;;',
    '1;;;;;;;1,00;;10;',
    '1;;;;;;;9,00;;20;',
    '0;7600;2700;3;03.03.2026;20;2;10,00;2,00;;',
    '1;;;;;;;;;10;',
    '1;;;;;;;;;20;',
  );
  const { leftOut } = await company.run(`${IMPORT}&skipFaulty=true`, rows);
  expect(leftOut).toMatchObject([{ row: 8, code: 'bmd-cost-row-incomplete' }]);
  const costOf = async (costCentre: string) =>
    (await company.get(`/reports/cost-journal?from=2026-03&to=2026-03&costCentre=${costCentre}`))
      .totals.amount;
  expect([await costOf('10'), await costOf('20')]).toEqual(['71.00', '39.00']);
  expect(await company.balances()).toMatchObject({ 2500: '22.00', 7600: '110.00' });
});

test('code 3 is output VAT in 5.5, and has to be mapped in NTCS', async () => {
  const company = await office.newCompany();
  const old = await company.post(
    '/imports/preview',
    file(OLD, '0;4000;2700;1;20260302;2;20;3;-100,00;-20,00;'),
  );
  expect(old).toMatchObject({ format: 'bmd-55', importedCount: 1 });
  expect(old.sample.rows[0]).toContain('U20');

  const row = (number: number) =>
    file(NTCS, `0;7600;2700;${number};02.03.2026;1;20;3;100,00;20,00;`);
  const { decisions } = await company.post('/imports/preview', row(1));
  expect(decisions.taxKeys).toEqual([{ key: '3/20', rowCount: 1, taxCode: null, undecided: true }]);
  await company.run('/imports?taxKeys=3/20:V20', row(1));
  await company.run('/imports', row(2));
  expect(await company.balances()).toMatchObject({ 2500: '40.00' });
});

test('what does not fit is named, and a missing VAT ID only warns', async () => {
  const company = await office.newCompany();
  const rows = file(
    NTCS,
    '0;200001;4000;1;02.03.2026;1;20;1;1200,00;200,00;',
    '0;200001;4000;2;02.03.2026;1;;;1200,00;-200,00;',
    '0;200001;4000;3;02.03.2026;1;20;1;1000,00;-200,00;',
    '0;200002;4100;4;02.03.2026;1;0;7;300,00;;',
  );
  const { faults, warnings } = await company.post('/imports/preview?createAccounts=true', rows);
  expect([...faults, ...warnings].map(({ row, code }) => `${row} ${code}`)).toEqual([
    '2 bmd-tax-sign-wrong',
    '3 bmd-tax-without-code',
    '4 bmd-tax-differs',
    '5 import-vat-id-missing',
  ]);
});

test.skipIf(!hasReference)("the hotel's month gives the file's own movements", async () => {
  const name = 'ntcs-hotel-august.csv';
  const expected = JSON.parse(readReference('formats/bmd/expected.json').toString())[name];
  const company = await office.newCompany();
  await company.run(IMPORT, readReference(`formats/bmd/${name}`));

  const { 200000: customer, ...ledger } = expected.movementByAccount;
  const moved = Object.entries<string>(ledger).filter(([, sum]) => !Money.of(sum).isZero());
  const tax = { 3500: expected.byRate[20].tax, 3501: expected.byRate[10].tax };
  expect(await company.balances()).toEqual({
    ...Object.fromEntries(moved),
    2000: customer,
    ...tax,
  });
});
