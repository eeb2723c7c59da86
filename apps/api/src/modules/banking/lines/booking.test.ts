import {
  exampleCamt,
  exampleRejection,
  type ExampleEntry,
} from '@kontor/formats/statements/testing';
import { expect, test } from 'vitest';
import { sharedOffice } from '#testing';

const office = await sharedOffice();
const OWN = 'AT611904300234573201';
const AUER = 'AT483200000012345864';
const date = '2026-03-09';

async function newBooks(terms = {}) {
  const books = await office.newCompany();
  const bank = await books.post('/banks', { name: 'Giro', iban: OWN });
  const auer = await books.post('/partners', {
    kind: 'customer',
    number: '200001',
    name: 'Auer',
    iban: AUER,
    netDays: 0,
    ...terms,
  });
  const invoice = {
    type: 'AR',
    date: '2026-03-02',
    account: '200001',
    contraAccount: '4000',
    taxCode: 'U20',
  };
  const sell = (number: string, amount: string) =>
    books.post('/vouchers', { ...invoice, number, amount });
  const proposals = async () => (await books.get(`/bank-line-proposals?bankId=${bank.id}`)).items;

  let opening = '0.00';
  async function receive(...entries: ExampleEntry[]) {
    await books.run('/imports', exampleCamt({ iban: OWN, opening, entries }));
    opening = (await books.get('/bank-statements')).items[0].closing;
    return proposals();
  }
  async function collect() {
    const { version } = await books.get('/payment-settings');
    await books.patch('/payment-settings', { creditorId: 'AT61ZZZ01234567890', version });
    const path = `/partner-bank-accounts/${auer.id}`;
    await books.patch(path, {
      mandateId: 'M-1',
      signedOn: '2026-01-15',
      version: (await books.get(path)).version,
    });
    const items = (await books.get('/open-items')).items.map(({ id }) => ({ openItemId: id }));
    const run = await books.post('/payment-runs', {
      direction: 'debit',
      bankId: bank.id,
      executionDate: date,
      items,
    });
    const xml = (await books.download(`/files/${run.files[0].id}/content`)).toString();
    const textOf = (name: string) => new RegExp(`<${name}>([^<]+)`).exec(xml)?.[1] ?? '';
    return {
      messageId: textOf('MsgId'),
      batchId: textOf('PmtInfId'),
      endToEndId: textOf('EndToEndId'),
    };
  }
  return {
    books,
    sell,
    receive,
    proposals,
    collect,
    bookSure: () => books.run('/bank-lines/book', { bankId: bank.id }),
    book: (line: { id: string }, booking: object) =>
      books.post(`/bank-lines/${line.id}/book`, booking),
    openNumbers: async () => (await books.get('/open-items')).items.map(({ number }) => number),
    mandate: () => books.get(`/partner-bank-accounts/${auer.id}`),
  };
}

test('the sure lines clear their invoices with discount, and the bank then agrees with the ledger', async () => {
  const { books, sell, receive, bookSure, book, proposals, openNumbers } = await newBooks({
    discountDays: 10,
    discountPercent: '2',
  });
  await sell('2026-17', '1200.00');
  await sell('2026-18', '240.00');
  const [paid] = await receive(
    { date, amount: '1176.00', iban: AUER, text: 'RE 2026-17 abzgl. Skonto' },
    { date, amount: '100.00', iban: AUER, text: 'Anzahlung 2026-18' },
  );
  expect(paid.proposal.reasons).toHaveLength(3);
  expect(await bookSure()).toEqual({ count: 1 });
  expect(await openNumbers()).toEqual(['2026-18']);
  expect((await books.get('/bank-balances')).items).toMatchObject([
    {
      statementBalance: '1276.00',
      ledgerBalance: '1176.00',
      openAmount: '100.00',
      difference: '0.00',
    },
  ]);

  const [part] = await proposals();
  await book(part, part.proposal.booking);
  expect(await books.balances()).toMatchObject({
    '2800': '1276.00',
    '2000': '140.00',
    '3500': '-236.00',
  });
  const again = await books.refusal('POST', `/bank-lines/${part.id}/book`, part.proposal.booking);
  expect(again.code).toBe('bank-line-booked');
});

test('only the line can undo its voucher, staged or closed', async () => {
  const { books, sell, receive, book, openNumbers } = await newBooks();
  await sell('2026-17', '120.00');
  const [line] = await receive({ date, amount: '120.00', text: '2026-17' });
  const { voucherIds } = await book(line, line.proposal.booking);
  expect((await books.refusal('DELETE', `/vouchers/${voucherIds[0]}`)).code).toBe('owned-by-run');
  expect((await books.refusal('DELETE', `/bank-statements/${line.statementId}`)).code).toBe(
    'statement-booked',
  );
  await books.post(`/bank-lines/${line.id}/undo`);
  expect(await openNumbers()).toEqual(['2026-17']);

  const [closedId] = (await book(line, line.proposal.booking)).voucherIds;
  await books.run(`/batches/${(await books.get(`/vouchers/${closedId}`)).batchId}/close`);
  await books.post(`/bank-lines/${line.id}/undo`);
  expect(await openNumbers()).toEqual(['2026-17']);
  expect(await books.balances()).not.toHaveProperty('2800');
});

test('a rule is learned, becomes sure the second time, and gives way to a written one', async () => {
  const { books, receive, book, proposals } = await newBooks();
  const fuel = (amount: string) => ({ date, amount, name: 'Tankstelle Nord', text: 'Karte' });
  const [first] = await receive(fuel('-60.00'), fuel('-72.00'), fuel('-84.00'));
  expect(first.proposal).toBeNull();
  await book(first, { parts: [{ account: '7330', amount: '-60.00', taxCode: 'V20' }] });

  const [second] = await proposals();
  expect(second.proposal).toMatchObject({
    sure: false,
    booking: { parts: [{ account: '7330', taxCode: 'V20' }] },
  });
  await book(second, second.proposal.booking);
  expect((await proposals())[0].proposal.sure).toBe(true);
  expect(await books.balances()).toEqual({ '2500': '22.00', '2800': '-132.00', '7330': '110.00' });

  const rule = { direction: 'out', text: 'karte', account: '7790' };
  await books.post('/bank-rules', rule);
  expect((await books.refusal('POST', '/bank-rules', rule)).code).toBe('bank-rule-exists');
  expect((await proposals())[0].proposal.booking.parts).toMatchObject([{ account: '7790' }]);
});

test('a split must add up, and a line entered by hand is not posted again', async () => {
  const { books, receive, book } = await newBooks();
  const fee = {
    type: 'KO',
    number: 'B1',
    date,
    account: '7790',
    contraAccount: '2800',
    amount: '9.00',
  };
  const { id } = await books.post('/vouchers', fee);
  const [loan, known, twin] = await receive(
    { date, amount: '-500.00', text: 'Rate' },
    { date, amount: '-9.00', text: 'Spesen' },
    { date, amount: '-9.00', text: 'Spesen' },
  );
  const parts = [
    { account: '3150', amount: '-420.00' },
    { account: '8280', amount: '-80.00' },
  ];
  const short = await books.refusal('POST', `/bank-lines/${loan.id}/book`, {
    parts: parts.slice(1),
  });
  expect(short.code).toBe('bank-parts-differ');
  await book(loan, { parts });

  expect(known.proposal).toMatchObject({ sure: false, booking: { parts: [], enteredAs: id } });
  expect(twin.proposal).toBeNull();
  await book(known, known.proposal.booking);
  expect(await books.balances()).toEqual({
    '2800': '-509.00',
    '3150': '420.00',
    '7790': '9.00',
    '8280': '80.00',
  });
});

test('a returned debit reopens the item, books the fee and stops the mandate, until it is undone', async () => {
  const { books, sell, collect, receive, bookSure, openNumbers, mandate } = await newBooks();
  await sell('2026-17', '50.00');
  const { batchId, endToEndId } = await collect();
  await receive(
    { date, amount: '50.00', batchId },
    { date: '2026-03-12', amount: '-53.00', endToEndId, returnReason: 'AC04' },
  );
  expect(await bookSure()).toEqual({ count: 2 });
  expect(await openNumbers()).toEqual(['2026-17']);
  expect(await books.balances()).toEqual({
    '2000': '50.00',
    '2800': '-3.00',
    '3500': '-8.33',
    '4000': '-41.67',
    '7790': '3.00',
  });
  expect(await mandate()).toMatchObject({ active: false });

  const [returned] = (await books.get('/bank-lines?search=53.00')).items;
  expect(await books.post(`/bank-lines/${returned.id}/undo`)).toMatchObject({ state: 'open' });
  expect(await openNumbers()).toEqual([]);
  expect(await books.balances()).toEqual({ '2800': '50.00', '3500': '-8.33', '4000': '-41.67' });
  expect(await mandate()).toMatchObject({ active: true, sequence: 'RCUR' });
  expect(await bookSure()).toEqual({ count: 1 });
  expect(await openNumbers()).toEqual(['2026-17']);
});

test('a return that names only the mandate is proposed for its debit', async () => {
  const { books, sell, collect, receive, openNumbers } = await newBooks();
  await sell('2026-17', '50.00');
  await collect();
  const back = { date: '2026-03-12', amount: '-53.00', mandateId: 'm-1', returnReason: 'AM04' };
  const [{ id, proposal }] = await receive(back);
  expect(proposal.sure).toBe(false);
  await books.post(`/bank-lines/${id}/book`, proposal.booking);
  expect(await openNumbers()).toEqual(['2026-17']);
  expect(await books.balances()).toMatchObject({ '2000': '50.00', '7790': '3.00' });
});

test('a status report takes a rejected debit back, once', async () => {
  const { books, sell, collect, openNumbers } = await newBooks();
  await sell('2026-17', '50.00');
  const { messageId, endToEndId } = await collect();
  const codeOf = async (file: Buffer) => (await books.job('/imports', file)).problem?.code;
  const rejected = [{ endToEndId, reason: 'AM04' }];
  expect(await codeOf(exampleRejection('foreign', date, rejected))).toBe('status-of-unknown-file');
  expect(await codeOf(exampleRejection(messageId, date, []))).toBe('status-rejects-file');
  expect(await openNumbers()).toEqual([]);

  await books.run('/imports', exampleRejection(messageId, date, rejected));
  expect(await openNumbers()).toEqual(['2026-17']);
  expect(await books.balances()).not.toHaveProperty('2890');
  expect(await codeOf(exampleRejection(messageId, date, rejected))).toBe('import-nothing-new');
});
