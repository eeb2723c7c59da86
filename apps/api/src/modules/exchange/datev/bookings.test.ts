import { expect, test } from 'vitest';
import { sharedOffice } from '#testing';
import { booking, bookingsFile, GERMAN_COMPANY } from './example-files.ts';

const office = await sharedOffice();
const IMPORT = '/imports?createAccounts=true';

test('invoices, payments and transfers arrive with their tax', async () => {
  const company = await office.newCompany(GERMAN_COMPANY);
  const file = bookingsFile([
    booking('1190,00 S 10001 8401 - 0203 R1'),
    booking('119,00 S 8401 10001 - 0303 G1'),
    booking('107,00 H 70001 4940 8 0403 E1', { 37: '90', 115: '28022026' }),
    booking('1190,00 S 1200 10001 - 1003 R1'),
    booking('200,00 S 8401 8400 - 1103 U1'),
    booking('50,00 S 8400 8200 40 1103 U2'),
    booking('1000,00 H 70001 3200 19 1204 E2'),
  ]);
  const result = await company.run(IMPORT, file);

  expect(await company.balances()).toEqual({
    1200: '1190.00',
    1400: '-119.00',
    1571: '7.00',
    1574: '190.00',
    1600: '-1107.00',
    1774: '-190.00',
    1776: '-171.00',
    3200: '1000.00',
    4940: '100.00',
    8200: '-50.00',
    8400: '-150.00',
    8401: '-700.00',
  });
  const { items } = await company.get(`/vouchers?batchId=${result.batchId}`);
  const types = items.map(({ type }: { type: string }) => type).reverse();
  expect(types).toEqual(['AR', 'AG', 'ER', 'EZ', 'BB', 'BB', 'ER']);
  expect((await company.get(`/vouchers/${items[4].id}`)).lines[1].costCentre).toBe('90');
  expect((await company.get('/open-items?account=10001')).items).toMatchObject([
    { number: 'G1', openAmount: '-119.00' },
  ]);
  expect(result.links[1].link.parameters).toEqual({ from: '2026-03', to: '2026-04' });
});

test('a general reversal takes back the turnover of its original', async () => {
  const company = await office.newCompany(GERMAN_COMPANY);
  const file = bookingsFile([
    booking('119,00 S 10001 8400 - 0203 R1'),
    booking('119,00 H 10001 8400 20 0303 R1'),
    booking('238,00 H 70001 4930 9 0203 E1'),
    booking('238,00 S 70001 4930 29 0303 E1'),
    booking('100,00 H 70001 4900 6501 0203 E2'),
    booking('100,00 S 70001 4900 6501 0303 E2', { 118: '1' }),
  ]);
  await company.run(IMPORT, file);

  const { totals } = await company.get('/reports/trial-balance?from=2026-03&to=2026-03');
  expect(totals).toMatchObject({ debit: '0.00', credit: '0.00' });
  expect((await company.get('/open-items?account=70001')).items).toEqual([]);
});

test("a discount corrects the tax at the invoice's rates, also of an earlier import", async () => {
  const company = await office.newCompany(GERMAN_COMPANY);
  await company.run(IMPORT, bookingsFile([booking('1190,00 H 70001 3400 - 0202 E1')]));
  const file = bookingsFile([
    booking('1166,20 H 1200 70001 - 0303 E1', { 13: '23,80' }),
    booking('2214,80 S 1200 10001 - 1003 R1', { 13: '45,20' }),
    booking('1190,00 S 10001 8400 - 0203 R1'),
    booking('1070,00 S 10001 8300 - 0203 R1'),
  ]);
  const { batchId } = await company.run(IMPORT, file);

  expect(await company.balances()).toEqual({
    1200: '1048.60',
    1576: '186.20',
    1771: '-68.60',
    1776: '-186.20',
    3400: '1000.00',
    3736: '-20.00',
    8300: '-1000.00',
    8400: '-1000.00',
    8731: '20.00',
    8736: '20.00',
  });
  expect((await company.get('/open-items?account=10001')).items).toEqual([]);
  expect((await company.get('/open-items?account=70001')).items).toEqual([]);

  await company.run(`/batches/${batchId}/discard`);
  expect((await company.get('/open-items?account=70001')).items).toMatchObject([
    { openAmount: '-1190.00' },
  ]);
});

test('a discount without its invoice needs a tax key, and can be reversed', async () => {
  const company = await office.newCompany(GERMAN_COMPANY);
  const discount = { 13: '2,38' };
  const file = bookingsFile([
    booking('116,62 S 1200 10001 - 0303 R1', discount),
    booking('116,62 S 1200 10001 3 0303 R2', discount),
    booking('116,62 S 1200 10001 3 0303 R3', discount),
    booking('116,62 H 1200 10001 23 0403 R3', discount),
  ]);
  const { leftOut } = await company.run(`${IMPORT}&skipFaulty=true`, file);

  expect(leftOut).toMatchObject([{ row: 3, code: 'import-invoice-unknown' }]);
  expect(await company.balances()).toEqual({
    1200: '116.62',
    1400: '-119.00',
    1776: '0.38',
    8736: '2.00',
  });
});

test('a foreign amount is booked in euros and kept beside them', async () => {
  const company = await office.newCompany(GERMAN_COMPANY);
  const file = bookingsFile([
    booking('124,00 S 10001 8120 - 0203 R1', { 3: 'CHF', 5: '100,00', 6: 'EUR' }),
    booking('83,00 S 10001 8120 - 0203 R2', { 3: 'GBP', 4: '0,83' }),
    booking('10,00 S 10001 8120 - 0203 R3', { 3: 'USD' }),
  ]);
  const { leftOut } = await company.run(`${IMPORT}&skipFaulty=true`, file);

  expect(leftOut).toMatchObject([{ row: 5, code: 'datev-base-amount-missing' }]);
  expect(await company.balances()).toEqual({ 1400: '200.00', 8120: '-200.00' });
  const { items } = await company.get('/vouchers');
  const { foreign } = await company.get(`/vouchers/${items[1].id}`);
  expect(foreign).toEqual({ currency: 'CHF', rate: '1.24', amount: '124.00' });
});

test('with five-digit ledger accounts, 84000 is revenue and no supplier', async () => {
  const company = await office.newCompany(GERMAN_COMPANY);
  const rows = [
    booking('119,00 S 100001 84000 - 0203 R1'),
    booking('238,00 S 12000 84001 - 0203 K'),
  ];
  await company.run(IMPORT, bookingsFile(rows, { accountLength: 5 }));

  expect(await company.balances()).toEqual({
    1200: '238.00',
    1400: '119.00',
    1776: '-57.00',
    8400: '-100.00',
    84001: '-200.00',
  });
});
