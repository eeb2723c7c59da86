import { expect, test } from 'vitest';
import { sharedOffice, type Client } from '#testing';
import {
  AUSTRIAN,
  boxesOf,
  closeAll,
  CUSTOMER,
  EU_CUSTOMER,
  GERMAN,
  newTrader,
  openItemId,
  post,
  SUPPLIER,
} from '../example-books.ts';

const office = await sharedOffice();

async function onReceipt(fields: object, onReceiptFrom = '2026-01') {
  const company = await newTrader(office, fields);
  await company.patch('/vat-settings', { onReceiptFrom, version: 1 });
  return company;
}

async function receive(company: Client, date: string, amount: string, discount?: string) {
  const clearing = [{ openItemId: await openItemId(company, CUSTOMER), amount, discount }];
  return post(company, ['EZ', date, CUSTOMER, '2800', amount], { clearing });
}

async function dues(company: Client, months: number) {
  const { items } = await company.get('/vat-returns?year=2026');
  return items.slice(0, months).map(({ amount }) => amount);
}

test('tax falls due with each part payment, net of the discount', async () => {
  const company = await onReceipt(AUSTRIAN);
  await post(company, ['AR', '2026-01-10', CUSTOMER, '4000', '1200.00']);
  await receive(company, '2026-02-10', '300.00');
  await receive(company, '2026-03-10', '876.00', '24.00');
  expect(await dues(company, 4)).toEqual(['0.00', '50.00', '146.00', '0.00']);

  const { rows, totals } = await company.get('/reports/vat-lines?from=2026-03&to=2026-03&box=022');
  expect(rows.map(({ base }) => base)).toEqual(['750.00', '-20.00']);
  expect(totals).toMatchObject({ base: '730.00', tax: '146.00' });

  await closeAll(company);
  const january = await company.post('/vat-returns/2026-01/filings');
  expect(january.check).toMatchObject([{ otherPeriods: '200.00', difference: '0.00' }]);
  await company.post('/vat-returns/2026-02/filings');
  await company.post('/vat-returns/2026-03/filings');
  const balances = await company.balances();
  expect([balances[3500], balances[3520]]).toEqual([undefined, '-196.00']);
});

test('an invoice with two rates is taxed at both in proportion', async () => {
  const company = await onReceipt(AUSTRIAN);
  const splits = [
    { account: '4000', net: '1000.00' },
    { account: '4001', net: '500.00' },
  ];
  const more = { contraAccount: undefined, splits };
  await post(company, ['AR', '2026-01-10', CUSTOMER, '', '1750.00'], more);
  await receive(company, '2026-01-20', '700.00');
  expect(await boxesOf(company, '2026-01')).toEqual({
    '000': '600.00',
    '022': '400.00',
    '029': '200.00',
    due: '100.00',
  });
});

test('a difference carried forward waits, and a reversed payment gives its tax back', async () => {
  const company = await onReceipt(AUSTRIAN);
  await post(company, ['AR', '2026-01-10', CUSTOMER, '4000', '1200.00']);
  const clearing = [{ openItemId: await openItemId(company, CUSTOMER), amount: '1200.00' }];
  const short = { clearing, carryDifference: true };
  await post(company, ['EZ', '2026-02-10', CUSTOMER, '2800', '1080.00'], short);
  const rest = await receive(company, '2026-03-10', '120.00');
  await closeAll(company);
  await company.post(`/vouchers/${rest}/reverse`, { postingDate: '2026-04-02' });
  expect(await dues(company, 4)).toEqual(['0.00', '180.00', '20.00', '-20.00']);
});

test('invoices from before the change are not taxed twice, nor those after it too late', async () => {
  const company = await onReceipt(AUSTRIAN, '2026-02');
  await company.patch('/vat-settings', { onReceiptTo: '2026-02', version: 2 });
  await post(company, ['AR', '2026-01-10', CUSTOMER, '4000', '120.00']);
  await post(company, ['AR', '2026-02-10', CUSTOMER, '4000', '1200.00']);
  await post(company, ['AR', '2026-03-10', CUSTOMER, '4000', '12000.00']);
  await receive(company, '2026-02-20', '120.00');
  await receive(company, '2026-04-20', '1200.00');
  expect(await dues(company, 4)).toEqual(['20.00', '0.00', '2000.00', '200.00']);

  const reversed = { onReceiptTo: '2026-01', version: 3 };
  const { code } = await company.refusal('PATCH', '/vat-settings', reversed);
  expect(code).toBe('on-receipt-span-invalid');
});

test('input VAT waits in Austria but not in Germany, and supplies to the EU never do', async () => {
  const austrian = await onReceipt(AUSTRIAN);
  await post(austrian, ['ER', '2026-01-10', SUPPLIER, '5010', '120.00'], { taxCode: 'V20' });
  await post(austrian, ['AR', '2026-01-10', EU_CUSTOMER, '4100', '500.00']);
  expect(await boxesOf(austrian, '2026-01')).toEqual({
    '000': '500.00',
    '017': '500.00',
    due: '0.00',
  });

  const german = await onReceipt(GERMAN);
  await post(german, ['ER', '2026-01-10', SUPPLIER, '3400', '119.00'], { taxCode: 'V19' });
  await post(german, ['AR', '2026-01-10', CUSTOMER, '8400', '1190.00']);
  expect(await boxesOf(german, '2026-01')).toEqual({ 66: '19.00', due: '-19.00' });
});
