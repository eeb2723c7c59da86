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

const sale = {
  type: 'AR',
  number: 'AR-1',
  date: '2026-03-02',
  account: '200001',
  contraAccount: '4000',
  amount: '1200.00',
};
const receipt = { ...sale, type: 'EZ', number: 'BK-1', date: '2026-03-09', contraAccount: '2800' };
const purchase = {
  ...sale,
  type: 'ER',
  number: '4711',
  account: '300001',
  contraAccount: '5010',
  amount: '600.00',
  taxCode: 'V20',
};

const openItems = async (books: Client, account: string) =>
  (await books.get(`/open-items?account=${account}`)).items;
const close = (books: Client, voucher: { batchId: string }) =>
  books.run(`/batches/${voucher.batchId}/close`);

test('a month of invoices, credit notes, payments and transfers reaches the trial balance', async () => {
  const books = await newBooks();
  await books.post('/vouchers', sale);
  await books.post('/vouchers', { ...sale, type: 'AG', number: 'AG-1', amount: '120.00' });
  await books.post('/vouchers', purchase);
  await books.post('/vouchers', { ...purchase, type: 'EG', number: '4712', amount: '60.00' });
  const [invoice, creditNote] = await openItems(books, '200001');
  expect(invoice).toMatchObject({ dueDate: '2026-04-01', discountUntil: '2026-03-10' });
  await books.post('/vouchers', {
    ...receipt,
    amount: '1080.00',
    clearing: [
      { openItemId: invoice.id, amount: '1200.00' },
      { openItemId: creditNote.id, amount: '120.00' },
    ],
  });
  await books.post('/vouchers', { ...receipt, type: 'BB', account: '2700', amount: '80.00' });

  expect(await openItems(books, '200001')).toEqual([]);
  expect(await books.balances()).toEqual({
    2500: '90.00',
    2700: '80.00',
    2800: '1000.00',
    3300: '-540.00',
    3500: '-180.00',
    4000: '-900.00',
    5010: '450.00',
  });
});

test('discount on an invoice with two rates corrects the VAT at both', async () => {
  const books = await newBooks();
  const splits = [
    { account: '4000', net: '1000.00' },
    { account: '4001', net: '500.00' },
  ];
  await books.post('/vouchers', { ...sale, contraAccount: undefined, amount: '1750.00', splits });
  const [{ id }] = await openItems(books, '200001');
  const clearing = [{ openItemId: id, amount: '1715.00', discount: '35.00' }];
  await books.post('/vouchers', { ...receipt, amount: '1715.00', clearing });

  expect(await openItems(books, '200001')).toEqual([]);
  expect(await books.balances()).toMatchObject({
    3500: '-196.00',
    3501: '-49.00',
    2800: '1715.00',
  });
});

test('a minus lowers the turnover and takes back the invoice of the same number', async () => {
  const books = await newBooks();
  await books.post('/vouchers', sale);
  await books.post('/vouchers', { ...sale, amount: '-1200.00' });

  expect(await openItems(books, '200001')).toEqual([]);
  const { totals } = await books.get('/reports/trial-balance?from=2026-01&to=2026-12');
  expect(totals).toMatchObject({ debit: '0.00', credit: '0.00' });
});

test('closing numbers the vouchers without a gap and chains them across batches', async () => {
  const books = await newBooks();
  const first = await books.post('/vouchers', sale);
  const mistake = await books.post('/vouchers', { ...sale, number: 'AR-2' });
  await books.post('/vouchers', purchase);
  await books.delete(`/vouchers/${mistake.id}`);
  expect((await books.get('/reports/journal?from=2026-03')).notes).toHaveLength(1);
  expect(await close(books, first)).toEqual({ firstJournalNumber: 1, lastJournalNumber: 2 });
  expect((await books.get('/reports/journal?from=2026-03')).notes).toEqual([]);

  const later = await books.post('/vouchers', receipt);
  expect(later.batchId).not.toBe(first.batchId);
  await close(books, later);
  expect(await books.get(`/vouchers/${later.id}`)).toMatchObject({
    journalNumber: 3,
    hash: expect.stringMatching(/^[\da-f]{64}$/),
  });
  expect((await books.refusal('DELETE', `/vouchers/${first.id}`)).code).toBe('voucher-closed');
  expect((await books.refusal('POST', `/batches/${first.batchId}/close`)).code).toBe(
    'batch-closed',
  );
});

describe('taking a payment back', () => {
  async function paidInvoice() {
    const books = await newBooks();
    const invoice = await books.post('/vouchers', sale);
    const [{ id }] = await openItems(books, '200001');
    const clearing = [{ openItemId: id, amount: '1176.00', discount: '24.00' }];
    const pay = () => books.post('/vouchers', { ...receipt, amount: '1176.00', clearing });
    return { books, invoice, pay, payment: await pay() };
  }

  test('discarding it reopens the invoice, which cannot go before it', async () => {
    const { books, invoice, payment } = await paidInvoice();
    expect((await books.refusal('DELETE', `/vouchers/${invoice.id}`)).code).toBe('item-cleared');
    await books.delete(`/vouchers/${payment.id}`);
    expect(await openItems(books, '200001')).toMatchObject([{ openAmount: '1200.00' }]);
  });

  test('discarding the whole batch leaves nothing', async () => {
    const { books, invoice } = await paidInvoice();
    await books.run(`/batches/${invoice.batchId}/discard`);
    expect(await openItems(books, '200001')).toEqual([]);
    expect((await books.get('/reports/trial-balance?from=2026-01')).rows).toEqual([]);
  });

  test('reversing it reopens the invoice, once', async () => {
    const { books, invoice, payment } = await paidInvoice();
    await close(books, payment);
    const reverse = (voucher) => `/vouchers/${voucher.id}/reverse`;
    expect((await books.refusal('POST', reverse(invoice))).code).toBe('item-paid-with-discount');
    await books.post(reverse(payment));

    expect(await openItems(books, '200001')).toMatchObject([{ openAmount: '1200.00' }]);
    expect(await books.balances()).toEqual({ 2000: '1200.00', 3500: '-200.00', 4000: '-1000.00' });
    expect((await books.refusal('POST', reverse(payment))).code).toBe('voucher-reversed');
  });

  test('a reversal cannot be discarded once the invoice has been paid anew', async () => {
    const { books, payment, pay } = await paidInvoice();
    await close(books, payment);
    const reversal = await books.post(`/vouchers/${payment.id}/reverse`);
    const second = await pay();
    expect((await books.refusal('DELETE', `/vouchers/${reversal.id}`)).code).toBe('item-cleared');

    await books.delete(`/vouchers/${second.id}`);
    await books.delete(`/vouchers/${reversal.id}`);
    expect(await openItems(books, '200001')).toEqual([]);
  });
});

test('two people cannot clear the same item at once', async () => {
  const books = await newBooks();
  const colleague = await office.newMember(books, 'bookkeeper');
  await books.post('/vouchers', sale);
  const [{ id }] = await openItems(books, '200001');
  const payment = { ...receipt, clearing: [{ openItemId: id, amount: '1200.00' }] };

  const answers = await Promise.all(
    [books, colleague].map((user) => user.send('POST', '/vouchers', payment)),
  );
  expect(answers.map(({ statusCode }) => statusCode).sort((a, b) => a - b)).toEqual([201, 422]);
});

test("the next year opens with last year's balances and its result in equity", async () => {
  const books = await newBooks();
  await books.post('/fiscal-years', { start: '2027-01-01' });
  await books.post('/vouchers', sale);
  const { items } = await books.get('/default-accounts');
  const equity = items.find(({ purpose }) => purpose === 'retainedEarnings').account;

  expect(await books.balances('from=2027-01&to=2027-12')).toEqual({
    2000: '1200.00',
    3500: '-200.00',
    [equity]: '-1000.00',
  });
});

describe('bad input', async () => {
  const books = await newBooks();
  await books.put('/period-locks/2026-01');
  const split = { contraAccount: undefined, splits: [{ account: '4000', net: '999.00' }] };

  test.each([
    [{ contraAccount: '4998' }, 'contraAccount', 'account-unknown'],
    [{ account: '300001' }, 'account', 'account-kind-wrong'],
    [{ date: '2026-01-15' }, 'postingDate', 'period-locked'],
    [{ date: '2031-01-15' }, 'postingDate', 'fiscal-year-missing'],
    [{ date: '2026-02-30' }, 'date', 'date-invalid'],
    [{ amount: '1.005' }, 'amount', 'amount-invalid'],
    [{ amount: 12 }, 'amount', 'type-wrong'],
    [{ taxCode: 'U10' }, 'taxCode', 'tax-code-mismatch'],
    [{ taxCode: 'V20' }, 'taxCode', 'tax-direction-wrong'],
    [{ text: 'a\0b' }, 'text', 'text-invalid'],
    [{ colour: 'red' }, 'colour', 'field-unknown'],
    [split, 'splits', 'split-incomplete'],
  ])('%j is refused at %s as %s and stores nothing', async (change, path, code) => {
    const problem = await books.refusal('POST', '/vouchers', { ...sale, ...change });
    expect(problem).toMatchObject({ status: 422, errors: [{ path, code }] });
    expect((await books.get('/batches')).items).toEqual([]);
  });

  test("the message is in the caller's language", async () => {
    const german = books.withHeaders({ 'accept-language': 'de-AT,de;q=0.9,en;q=0.8' });
    const problem = await german.refusal('POST', '/vouchers', { ...sale, date: '2026-01-15' });
    expect(problem.detail).toMatch(/^Januar 2026 ist gesperrt/);
  });
});

test('a month is locked only once its vouchers are closed', async () => {
  const books = await newBooks();
  const voucher = await books.post('/vouchers', sale);
  for (const date of ['2026-02-27', '2026-04-01']) {
    const { id: batchId } = await books.post('/batches', { name: date });
    await books.post('/vouchers', { ...purchase, date, batchId });
  }
  const { code } = await books.refusal('PUT', '/period-locks/2026-03');
  expect(code).toBe('period-has-staged-vouchers');

  expect(await books.run('/batches/close', { to: '2026-03' })).toEqual({
    batchCount: 2,
    firstJournalNumber: 1,
    lastJournalNumber: 2,
  });
  expect((await books.get('/batches?state=open')).items).toMatchObject([{ name: '2026-04-01' }]);
  await books.put('/period-locks/2026-03');
  const reversal = `/vouchers/${voucher.id}/reverse`;
  expect((await books.refusal('POST', reversal)).code).toBe('period-locked');
  await books.post(reversal, { postingDate: '2026-04-01' });
  expect(await books.balances()).toEqual({ 2500: '200.00', 3300: '-1200.00', 5010: '1000.00' });
});
