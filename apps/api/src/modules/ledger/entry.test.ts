// What voucher entry offers around the plain posting.

import { describe, expect, test } from 'vitest';
import { sharedOffice, type Client } from '#testing';

const office = await sharedOffice();

async function newBooks(): Promise<Client> {
  const books = await office.newCompany();
  const terms = { netDays: 30, discountDays: 8, discountPercent: '2' };
  await books.post('/partners', { number: '200001', kind: 'customer', name: 'Huber', ...terms });
  await books.post('/partners', { number: '300001', kind: 'supplier', name: 'Maier' });
  return books;
}

const head = { number: '1', date: '2026-03-02' };
const sale = { ...head, type: 'AR', account: '200001', contraAccount: '4000', amount: '1200.00' };
const receipt = { ...sale, type: 'EZ', number: 'BK', contraAccount: '2800' };
const purchase = {
  ...head,
  type: 'ER',
  account: '300001',
  contraAccount: '7600',
  amount: '120.00',
  taxCode: 'V20',
};

const itemsOf = async (books: Client, query = 'account=200001') =>
  (await books.get(`/open-items?${query}`)).items;
const faultOf = async (books: Client, entry: object) =>
  (await books.refusal('POST', '/vouchers', entry)).errors[0];
const warningsOf = async (books: Client, entry: object) =>
  (await books.post('/vouchers', entry)).warnings.map(({ code }) => code);

test("a supplier's invoice number names the item, and booking it again is pointed out", async () => {
  const books = await newBooks();
  expect(await warningsOf(books, { ...purchase, reference: 'R-4711' })).toEqual([]);
  expect(await itemsOf(books, 'account=300001')).toMatchObject([{ number: 'R-4711' }]);
  expect(await warningsOf(books, { ...purchase, number: '2', reference: 'R-4711' })).toEqual([
    'invoice-booked-before',
  ]);
});

test('a supply into the EU needs both VAT IDs and keeps them', async () => {
  const books = await newBooks();
  const supply = { ...sale, contraAccount: '4100' };
  expect(await faultOf(books, supply)).toMatchObject({ path: 'ownVatId' });
  await books.patch('', { vatId: 'ATU12345678', version: 1 });
  expect(await faultOf(books, supply)).toMatchObject({ path: 'partnerVatId' });
  expect(await faultOf(books, { ...supply, partnerVatId: 'DE123' })).toMatchObject({
    code: 'vat-id-invalid',
  });

  const { id } = await books.post('/vouchers', { ...supply, partnerVatId: 'de 123456789' });
  expect(await books.get(`/vouchers/${id}`)).toMatchObject({
    ownVatId: 'ATU12345678',
    partnerVatId: 'DE123456789',
  });
});

test('cost centres are demanded, preset and collected in the cost journal', async () => {
  const books = await newBooks();
  for (const code of ['10', '20']) await books.post('/cost-centres', { code, name: code });
  await books.post('/cost-objects', { code: 'A1', name: 'Order' });
  await books.patch('/accounts/7600', { costCentreRequired: true, version: 1 });
  await books.patch('/accounts/4000', { costCentre: '20', version: 1 });

  expect(await faultOf(books, purchase)).toMatchObject({
    path: 'costCentre',
    code: 'dimension-required',
  });
  expect(await faultOf(books, { ...purchase, costCentre: '99' })).toMatchObject({
    code: 'dimension-unknown',
  });
  await books.post('/vouchers', { ...purchase, costCentre: '10', costObject: 'A1' });
  await books.post('/vouchers', sale);

  const { rows, totals } = await books.get('/reports/cost-journal?from=2026-03');
  expect(rows).toMatchObject([
    { costCentre: '10', costObject: 'A1', account: '7600', amount: '100.00' },
    { costCentre: '20', account: '4000', amount: '-1000.00' },
  ]);
  expect(totals.amount).toBe('-900.00');
  expect((await books.refusal('DELETE', '/cost-centres/10')).code).toBe('dimension-in-use');
});

test('an invoice in dollars takes the stored rate, and its payment posts the difference', async () => {
  const books = await newBooks();
  await books.post('/partners', {
    number: '200002',
    kind: 'customer',
    name: 'US',
    currency: 'USD',
  });
  const invoice = { ...sale, account: '200002', contraAccount: '4200', amount: '1100.00' };
  expect(await faultOf(books, invoice)).toMatchObject({ path: 'exchangeRate' });
  expect(await faultOf(books, { ...invoice, currency: 'EUR' })).toMatchObject({
    code: 'account-of-other-currency',
  });

  await books.post('/exchange-rates', { currency: 'USD', date: '2026-02-27', rate: '1.1' });
  await books.post('/vouchers', invoice);
  expect(await books.get('/accounts/200002/balance?date=2026-03-02')).toEqual({
    balance: '1000.00',
    foreignBalance: '1100.00',
  });

  await books.post('/vouchers', {
    ...receipt,
    account: '200002',
    amount: '1100.00',
    euroAmount: '980.00',
  });
  expect(await books.balances()).toEqual({ 2800: '980.00', 4200: '-1000.00', 7860: '20.00' });
  expect(await itemsOf(books, 'account=200002')).toEqual([]);
});

describe('clearing', () => {
  test('a payment that settles the account clears it, unless it says not to', async () => {
    const books = await newBooks();
    await books.post('/vouchers', sale);
    await books.post('/vouchers', { ...sale, number: '2' });
    const late = { ...receipt, amount: '2400.00', date: '2026-05-04' };

    const onAccount = await books.post('/vouchers', { ...late, clearing: [] });
    expect(await itemsOf(books)).toHaveLength(3);
    await books.delete(`/vouchers/${onAccount.id}`);
    expect(await warningsOf(books, late)).toEqual(['overdue-items-cleared']);
    expect(await itemsOf(books)).toEqual([]);
  });

  test('a payment of nothing matches money on account and books the gap as discount', async () => {
    const books = await newBooks();
    await books.post('/vouchers', sale);
    await books.post('/vouchers', { ...receipt, amount: '1176.00' });
    const [invoice, onAccount] = await itemsOf(books);
    const clearing = [
      { openItemId: onAccount.id, amount: '1176.00' },
      { openItemId: invoice.id, amount: '1176.00', discount: '24.00' },
    ];
    expect(
      await warningsOf(books, { ...receipt, date: '2026-04-01', amount: '0', clearing }),
    ).toEqual(['discount-above-agreed']);
    expect(await books.balances()).toEqual({
      2800: '1176.00',
      3500: '-196.00',
      4000: '-1000.00',
      4400: '20.00',
    });
    expect(await itemsOf(books)).toEqual([]);
  });

  test('items are cleared, reopened and given other terms later', async () => {
    const books = await newBooks();
    await books.post('/vouchers', sale);
    await books.post('/vouchers', { ...receipt, amount: '700.00' });
    const [invoice, payment] = await itemsOf(books);

    await books.post('/clearings', { openItemIds: [invoice.id, payment.id] });
    expect(await itemsOf(books)).toMatchObject([{ id: invoice.id, openAmount: '500.00' }]);
    await books.post(`/open-items/${payment.id}/reopen`);
    expect(await itemsOf(books)).toMatchObject([
      { openAmount: '1200.00' },
      { openAmount: '-700.00' },
    ]);

    await books.patch(`/open-items/${invoice.id}`, { dueDate: '2026-06-30', version: 1 });
    const [change] = (await books.get('/changes')).items;
    expect(change.fields).toMatchObject([
      { field: 'dueDate', before: '01/04/2026', after: '30/06/2026' },
    ]);
  });

  test('an item is found by the start of its number or by the nearest amount', async () => {
    const books = await newBooks();
    await books.post('/vouchers', { ...sale, number: '0815' });
    await books.post('/vouchers', { ...sale, number: '0900', amount: '480.00' });
    const numbers = async (query: string) =>
      (await books.get(`/open-items/nearest?${query}`)).items.map(({ number }) => number);

    expect(await numbers('search=08')).toEqual(['0815']);
    expect(await numbers('search=815')).toEqual([]);
    expect(await numbers('amount=470')).toEqual(['0900', '0815']);
    expect(await numbers('side=credit')).toEqual([]);
  });

  test('a ledger account can keep items too', async () => {
    const books = await newBooks();
    await books.patch('/accounts/2890', { keepsOpenItems: true, version: 1 });
    await books.post('/vouchers', {
      ...head,
      type: 'BB',
      account: '2890',
      contraAccount: '2700',
      amount: '500.00',
    });
    expect(await itemsOf(books, 'account=2890')).toMatchObject([{ openAmount: '500.00' }]);
    await books.post('/vouchers', { ...receipt, account: '2890', amount: '500.00' });
    expect(await itemsOf(books, 'account=2890')).toEqual([]);
  });
});

describe('a staged batch', () => {
  test('is checked against its control total', async () => {
    const books = await newBooks();
    const { id, version } = await books.put('/batches/own');
    await books.patch(`/batches/${id}`, { controlTotal: '-1500.00', version });
    await books.post('/vouchers', receipt);
    expect(await books.get(`/batches/${id}`)).toMatchObject({
      controlTotal: '-1500.00',
      entered: '-1200.00',
    });
  });

  test('is corrected and re-dated, and the items and sums move along', async () => {
    const books = await newBooks();
    const { id, batchId } = await books.post('/vouchers', { ...sale, text: 'Tish' });
    await books.post('/vouchers', purchase);
    await books.patch(`/vouchers/${id}`, { text: 'Tisch', number: '7', version: 1 });
    expect((await books.refusal('PATCH', `/vouchers/${id}`, { text: '', version: 1 })).status).toBe(
      409,
    );

    await books.post(`/batches/${batchId}/redate`, {
      toPosition: 1,
      date: '2026-04-02',
      postingDate: '2026-04-02',
    });
    expect(await itemsOf(books)).toMatchObject([
      { number: '7', text: 'Tisch', date: '2026-04-02', dueDate: '2026-05-02' },
    ]);
    expect(await books.balances('from=2026-03&to=2026-03')).toEqual({
      2500: '20.00',
      3300: '-120.00',
      7600: '100.00',
    });
    expect((await books.get('/reports/entry-log')).rows).toMatchObject([
      { postingDate: '2026-04-02' },
      { type: 'ER' },
    ]);
  });

  test('is not re-dated to a day on which its tax rate did not exist', async () => {
    const books = await newBooks();
    const { batchId } = await books.post('/vouchers', {
      ...sale,
      contraAccount: '4003',
      date: '2026-07-01',
    });
    const { code } = await books.refusal('POST', `/batches/${batchId}/redate`, {
      date: '2026-06-30',
    });
    expect(code).toBe('date-changes-tax-rate');
  });
});

test('the rent is staged once for each month, until its last', async () => {
  const books = await newBooks();
  const entry = {
    type: 'KO',
    account: '7400',
    contraAccount: '2800',
    amount: '600.00',
    taxCode: 'V20',
    text: 'Miete {Monat}',
  };
  const schedule = { nextDate: '2026-01-31', lastDate: '2026-03-15' };
  const { id } = await books.post('/voucher-templates', {
    keyword: 'Miete',
    name: 'Werkstatt',
    entry,
    ...schedule,
  });
  const path = `/voucher-templates/${id}/vouchers`;

  expect(await books.post(path, { date: '2026-01-31' })).toMatchObject({
    number: 'Miete 01/2026',
    text: 'Miete 01/2026',
  });
  expect((await books.refusal('POST', path, { date: '2026-01-31' })).code).toBe('template-not-due');
  await books.post(path, { date: '2026-02-28' });
  expect((await books.get(`/voucher-templates/${id}`)).nextDate).toBeNull();
  expect((await books.balances())[7400]).toBe('1000.00');
});

describe('a receipt', async () => {
  const books = await newBooks();
  const pdf = Buffer.from('%PDF-1.7 <script>alert(1)</script>');

  test('goes back to the inbox with a discarded voucher, and stays with a closed one', async () => {
    const { id } = await books.post('/receipts?name=scan.pdf', pdf);
    const mistake = await books.post('/vouchers', { ...purchase, receiptIds: [id] });
    expect((await books.get('/receipts')).items).toEqual([]);
    await books.delete(`/vouchers/${mistake.id}`);

    const voucher = await books.post('/vouchers', { ...purchase, receiptIds: [id] });
    await books.run(`/batches/${voucher.batchId}/close`);
    expect((await books.refusal('DELETE', `/receipts/${id}`)).code).toBe(
      'receipt-of-closed-voucher',
    );
    expect(await books.download(`/receipts/${id}/content`)).toEqual(pdf);
  });

  test('cannot run as a page', async () => {
    const page = Buffer.from('<html><script>alert(1)</script>');
    expect((await books.refusal('POST', '/receipts?name=scan.pdf', page)).code).toBe(
      'receipt-kind-unknown',
    );

    const { id } = await books.post('/receipts?name=scan.html', pdf);
    expect((await books.send('GET', `/receipts/${id}/content`)).headers).toMatchObject({
      'content-type': 'application/pdf',
      'content-disposition': expect.stringMatching(/^attachment; filename="scan.html.pdf"/),
      'content-security-policy': expect.stringContaining('sandbox'),
      'x-content-type-options': 'nosniff',
    });
  });
});
