import { hasReference } from '@kontor/domain/testing';
import { finanzOnlineViolations } from '@kontor/formats/finanzonline/testing';
import { expect, test } from 'vitest';
import { sharedOffice } from '#testing';
import {
  AUSTRIAN,
  boxesOf,
  closeAll,
  CUSTOMER,
  EU_CUSTOMER,
  EU_SUPPLIER,
  GERMAN,
  newTrader,
  post,
  SUPPLIER,
} from './example-books.ts';

const office = await sharedOffice();
const austrian = await newTrader(office, AUSTRIAN);

async function fileOf(path: string, order?: object) {
  const { filings } = await austrian.post(`${path}/filings`, order);
  return austrian.download(`/files/${filings[0].files[0].id}/content`);
}

test('triangular trade and the other rare Austrian cases reach their boxes and files', async () => {
  await post(austrian, ['ER', '2026-03-02', EU_SUPPLIER, '5090', '800.00'], { taxCode: 'IGD' });
  await post(austrian, ['AR', '2026-03-03', EU_CUSTOMER, '4120', '1000.00']);
  await post(austrian, ['ER', '2026-03-04', SUPPLIER, '5010', '120.00']);
  await post(austrian, ['ER', '2026-03-05', EU_SUPPLIER, '5090', '300.00'], { taxCode: 'IGA' });
  await post(austrian, ['ER', '2026-03-06', SUPPLIER, '5090', '50.00'], { taxCode: 'SE20' });
  await post(austrian, ['AR', '2026-03-07', CUSTOMER, '4820', '70.00'], { taxCode: 'ULV' });
  await post(austrian, ['AR', '2026-03-08', CUSTOMER, '4820', '30.00'], { taxCode: 'UNF' });
  await post(austrian, ['BB', '2026-03-31', '7850', '2523', '4.00']);
  await closeAll(austrian);

  expect(await boxesOf(austrian, '2026-03')).toEqual({
    '000': '100.00',
    '012': '70.00',
    '018': '30.00',
    '044': '10.00',
    '076': '300.00',
    '077': '800.00',
    '060': '20.00',
    '087': '10.00',
    '062': '4.00',
    due: '-16.00',
  });
  const uva = await fileOf('/vat-returns/2026-03', { setsOffRefund: true });
  const list = await fileOf('/ec-sales-lists/2026-03');
  expect(String(uva)).toContain('<ARE>J</ARE>');
  expect(String(uva).match(/<KZ\d+/g)).toHaveLength(9);
  expect((await austrian.balances())[2523]).toBeUndefined();
  expect(String(list)).toMatch(/>1000<\/SUM_BGL>\s*<DREIECK>J/);
  if (!hasReference) return;
  expect(await finanzOnlineViolations(uva, 'U30 01/2022')).toEqual([]);
  expect(await finanzOnlineViolations(list, 'U13')).toEqual([]);
});

test('a German triangular trade is in box 42, and a receivable written off in box 50', async () => {
  const german = await newTrader(office, GERMAN);
  await post(german, ['AR', '2026-03-03', EU_CUSTOMER, '8130', '1000.00']);

  expect(await boxesOf(german, '2026-03')).toEqual({ 42: '1000.00', due: '0.00' });
  expect((await german.get('/ec-sales-lists/2026-03')).sales).toMatchObject([
    { kind: 'triangular', euros: '1000' },
  ]);

  await post(german, ['BB', '2026-04-30', '2406', CUSTOMER, '119.00']);
  await post(german, ['BB', '2026-04-30', SUPPLIER, '2700', '107.00'], { taxCode: 'VUE7' });
  const boxes = { 81: '-100.00', 50: '100.00', 66: '-7.00', 37: '7.00', due: '-12.00' };
  expect(await boxesOf(german, '2026-04')).toEqual(boxes);
  const { totals } = await german.get('/reports/vat-boxes?from=2026-04&to=2026-04');
  expect(totals.tax).toBe('-12.00');
});

test('foreign input VAT stays out of the return and is listed for its refund', async () => {
  const hotel = { taxCode: 'VDE7', text: 'Hotel Isar' };
  await post(austrian, ['KO', '2026-04-02', '7340', '2800', '214.00'], hotel);
  await post(austrian, ['ER', '2026-04-03', EU_SUPPLIER, '7650', '1190.00'], { taxCode: 'VDE19' });

  expect(await boxesOf(austrian, '2026-04')).toEqual({ due: '0.00' });
  const { rows, totals } = await austrian.get('/reports/foreign-vat?from=2026-01');
  expect(rows).toMatchObject([
    { supplier: 'Hotel Isar', rate: '7', base: '200.00', tax: '14.00', receipt: 'missing' },
    { supplier: 'Pila Sumava', vatId: 'CZ00000001', tax: '190.00' },
  ]);
  expect(totals.tax).toBe((await austrian.balances())[2530]);
});
