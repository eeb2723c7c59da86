import { hasReference } from '@kontor/domain/testing';
import { finanzOnlineViolations } from '@kontor/formats/finanzonline/testing';
import { expect, test } from 'vitest';
import { newOffice } from '#testing';
import {
  AUSTRIAN,
  boxesOf,
  closeAll,
  EU_CUSTOMER,
  EU_SUPPLIER,
  GERMAN,
  newTrader,
  post,
  SUPPLIER,
} from './example-books.ts';

const office = await newOffice();
const austrian = await newTrader(office, AUSTRIAN);

async function fileOf(path: string, order?: object) {
  const { filings } = await austrian.post(`${path}/filings`, order);
  return austrian.download(`/files/${filings[0].files[0].id}/content`);
}

test('an Austrian triangular trade is in box 077 and the EC sales list, and owes no tax', async () => {
  await post(austrian, ['ER', '2026-03-02', EU_SUPPLIER, '5090', '800.00'], { taxCode: 'IGD' });
  await post(austrian, ['AR', '2026-03-03', EU_CUSTOMER, '4120', '1000.00']);
  await post(austrian, ['ER', '2026-03-04', SUPPLIER, '5010', '120.00']);
  await closeAll(austrian);

  expect(await boxesOf(austrian, '2026-03')).toEqual({
    '077': '800.00',
    '060': '20.00',
    due: '-20.00',
  });
  const uva = await fileOf('/vat-returns/2026-03', { setsOffRefund: true });
  const list = await fileOf('/ec-sales-lists/2026-03');
  expect(String(uva)).toContain('<ARE>J</ARE>');
  expect(String(list)).toMatch(/>1000<\/SUM_BGL>\s*<DREIECK>J/);
  if (!hasReference) return;
  expect(await finanzOnlineViolations(uva, 'U30 01/2022')).toEqual([]);
  expect(await finanzOnlineViolations(list, 'U13')).toEqual([]);
});

test('a German one is in box 42', async () => {
  const german = await newTrader(office, GERMAN);
  await post(german, ['AR', '2026-03-03', EU_CUSTOMER, '8130', '1000.00']);

  expect(await boxesOf(german, '2026-03')).toEqual({ 42: '1000.00', due: '0.00' });
  expect((await german.get('/ec-sales-lists/2026-03')).sales).toMatchObject([
    { kind: 'triangular', euros: '1000' },
  ]);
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
