import type { PaymentProposal, PaymentRun } from '@kontor/contracts/payments';
import { hasReference } from '@kontor/domain/testing';
import { sepaViolations } from '@kontor/formats/sepa/testing';
import pg from 'pg';
import { describe, expect, test } from 'vitest';
import { newOffice, type Client } from '#testing';

const office = await newOffice();
const MONDAY = '2026-03-09';
const INVOICE = { type: 'ER', date: '2026-03-02', contraAccount: '5010', taxCode: 'V20' };

/** Maier allows 2 % within 8 days, Şahin wants the money within 14, and Gruber has no IBAN. */
async function newBooks(bankIban = 'AT611904300234573201') {
  const books = await office.newCompany();
  const bank = await books.post('/banks', { name: 'Giro', iban: bankIban });
  const terms = { netDays: 30, discountDays: 8, discountPercent: '2' };
  for (const supplier of [
    { number: '300001', name: 'Maier', iban: 'DE02120300000000202051', ...terms },
    { number: '300002', name: 'Şahin & Söhne', iban: 'AT483200000012345864', netDays: 14 },
    { number: '300003', name: 'Gruber' },
  ]) {
    await books.post('/partners', { kind: 'supplier', ...supplier });
  }

  const buy = (account: string, number: string, amount: string, more = {}) =>
    books.post('/vouchers', { ...INVOICE, account, number, amount, ...more });
  const propose = async () =>
    (
      await books.get<PaymentProposal>(`/payment-proposal?executionDate=${MONDAY}`)
    ).payments.flatMap(({ items }) => items);
  const order = async (choose = (item: { proposed: boolean }) => item.proposed) => ({
    bankId: bank.id,
    executionDate: MONDAY,
    items: (await propose()).filter(choose).map(({ openItemId }) => ({ openItemId })),
  });
  const pay = async () => books.post<PaymentRun>('/payment-runs', await order());
  return { books, buy, propose, order, pay };
}

const fileOf = async (books: Client, { fileId }: PaymentRun) =>
  (await books.download(`/files/${fileId}/content`)).toString();

test('a run takes discount, nets a credit note and leaves the money in transit', async () => {
  const { books, buy, pay } = await newBooks();
  await buy('300001', '4711', '1200.00');
  await buy('300001', 'G-17', '120.00', { type: 'EG' });
  await buy('300002', 'A1', '600.00');
  await buy('300002', 'A2', '240.00', { date: '2026-03-06' });

  const run = await pay();
  expect(run).toMatchObject({ number: 1, total: '1658.40', discount: '21.60' });
  expect(run.payments.map(({ remittanceText }) => remittanceText)).toEqual([
    'Re. 4711 EUR 1.176,00 (Skonto 24,00) / abzgl. G-17 EUR 117,60 (Skonto 2,40)',
    'Re. A1 EUR 600,00',
  ]);
  expect(await fileOf(books, run)).toContain('<CtrlSum>1658.40</CtrlSum>');
  expect((await books.get('/open-items')).items).toMatchObject([{ number: 'A2' }]);
  expect(await books.balances()).toEqual({
    '2500': '316.40',
    '2890': '-1658.40',
    '3300': '-240.00',
    '5010': '1600.00',
    '5800': '-18.00',
  });

  const voucher = `/vouchers/${run.payments[0]?.voucherId}`;
  expect(await books.refusal('DELETE', voucher)).toMatchObject({ code: 'owned-by-run' });
  expect((await books.get('/reports/payment-list')).totals).toMatchObject({ amount: '1658.40' });
});

test.skipIf(!hasReference).each([
  ['AT', 'AT611904300234573201'],
  ['DE', 'DE89370400440532013000'],
])('the file for a bank in %s is valid against the ISO, DK and PSA schemas', async (_, iban) => {
  const { books, buy, pay } = await newBooks(iban);
  await buy('300001', 'Nº 4711/é', '19.99');
  await buy('300002', 'A_1', '600.00');
  expect(await sepaViolations(await fileOf(books, await pay()))).toEqual([]);
});

test('each file has its own name and message id, and says how urgent it is', async () => {
  const { books, buy, order } = await newBooks();
  const ids = new Set();
  for (const [speed, executionDate, code] of [
    ['urgent', MONDAY, '<Cd>SDVA</Cd>'],
    ['instant', '2026-03-08', '<Cd>INST</Cd>'],
  ] as const) {
    await buy('300002', speed, '60.00');
    const run = await books.post('/payment-runs', { ...(await order()), speed, executionDate });
    const file = await fileOf(books, run);
    expect(file).toContain(code);
    ids.add(/<MsgId>(.+?)</.exec(file)?.[1]);
  }
  expect(ids.size).toBe(2);
  expect((await books.get('/files?kind=sepa-transfer')).items).toMatchObject([
    { name: 'SEPA-0002-Echtzeitueberweisung-2026-03-08.xml' },
    { name: 'SEPA-0001-Eilueberweisung-2026-03-09.xml' },
  ]);
});

test('a text that cannot name all invoices refers to the advice, which does', async () => {
  const { books, buy, pay } = await newBooks();
  for (let count = 10; count < 22; count += 1) await buy('300002', `RE-2026-0000${count}`, '12.00');
  const [payment] = (await pay()).payments;
  expect(payment?.needsAdvice).toBe(true);
  expect(payment?.remittanceText).toMatch(/RE-2026-000015 und 6 weitere lt. Avis ZL1-300002$/);
  expect((await books.get('/reports/payment-list?run=1&account=300002')).rows).toHaveLength(12);
});

test("a partner's sales are not set off against its invoices", async () => {
  const { books, buy, pay } = await newBooks();
  const both = { number: '300009', kind: 'both', name: 'Huber', iban: 'AT483200000012345864' };
  await books.post('/partners', both);
  await buy('300009', 'E1', '600.00');
  await buy('300009', 'A1', '120.00', { type: 'AR', contraAccount: '4000', taxCode: 'U20' });
  expect((await pay()).total).toBe('600.00');
});

describe('what cannot be paid', () => {
  test('is listed with its reason, and refused if chosen', async () => {
    const { books, buy, propose, order } = await newBooks();
    const inDollars = await buy('300002', 'USD-1', '600.00');
    await buy('300003', 'B1', '60.00');
    const database = await new pg.Client(office.databaseUrl).connect();
    await database.query(
      `UPDATE "Voucher" SET currency = 'USD', "exchangeRate" = 1.1, "foreignAmount" = 660 WHERE id = $1`,
      [inDollars.id],
    );
    await database.end();

    expect(await propose()).toMatchObject([
      { proposed: false, obstacle: { code: 'item-not-in-euros', link: { key: inDollars.id } } },
      { proposed: false, obstacle: { code: 'payee-iban-missing', link: { target: 'partner' } } },
    ]);
    const { errors } = await books.refusal('POST', '/payment-runs', await order(() => true));
    expect(errors).toMatchObject([{ path: 'items.0.openItemId', code: 'item-not-in-euros' }]);
  });

  test('includes a supplier whose credit notes outweigh the invoices', async () => {
    const { books, buy, order } = await newBooks();
    await buy('300002', 'A1', '60.00');
    await buy('300002', 'G1', '120.00', { type: 'EG' });
    expect((await order()).items).toEqual([]);
    const refusal = await books.refusal('POST', '/payment-runs', await order(() => true));
    expect(refusal.code).toBe('payment-not-positive');
  });

  test('includes a run on Good Friday, in a locked month, with another total or without items', async () => {
    const { books, buy, order } = await newBooks();
    await buy('300002', 'A1', '600.00');
    await books.put('/period-locks/2026-02');
    const usual = await order();
    for (const [change, code, path] of [
      [{ executionDate: '2026-04-03' }, 'not-a-target-day', 'executionDate'],
      [{ executionDate: '2026-02-27' }, 'period-locked', 'executionDate'],
      [{ total: '599.00' }, 'payment-total-changed', 'total'],
      [{ items: [] }, 'no-items-chosen', 'items'],
    ] as const) {
      const refusal = await books.refusal('POST', '/payment-runs', { ...usual, ...change });
      expect(refusal.errors).toMatchObject([{ code, path }]);
    }
    expect((await books.get('/files')).items).toEqual([]);
    expect((await books.balances())['3300']).toBe('-600.00');
  });
});

test('of two runs at the same moment, only one pays', async () => {
  const { books, buy, order } = await newBooks();
  await buy('300002', 'A1', '600.00');
  const same = await order();
  const answers = await Promise.all([1, 2].map(() => books.send('POST', '/payment-runs', same)));
  expect(answers.map(({ statusCode }) => statusCode).toSorted((a, b) => a - b)).toEqual([201, 409]);
  expect((await books.balances())['2890']).toBe('-600.00');
});

describe('cancelling', () => {
  test('discards staged vouchers, and the items can be paid again', async () => {
    const { books, buy, pay } = await newBooks();
    await buy('300001', '4711', '1200.00');
    const before = await books.balances();
    const cancel = `/payment-runs/${(await pay()).id}/cancel`;

    expect((await books.post(cancel)).payments).toMatchObject([{ voucherId: null }]);
    expect(await books.balances()).toEqual(before);
    expect(await books.refusal('POST', cancel)).toMatchObject({ code: 'payment-run-cancelled' });
    expect(await pay()).toMatchObject({ number: 2, total: '1176.00' });
  });

  test('reverses closed vouchers, in a later month if theirs is locked', async () => {
    const { books, buy, pay, propose } = await newBooks();
    await buy('300001', '4711', '1200.00');
    const before = await books.balances();
    const cancel = `/payment-runs/${(await pay()).id}/cancel`;
    for (const { id } of (await books.get('/batches')).items)
      await books.run(`/batches/${id}/close`);
    await books.put('/period-locks/2026-03');

    expect(await books.refusal('POST', cancel)).toMatchObject({ code: 'period-locked' });
    await books.post(cancel, { postingDate: '2026-04-01' });
    expect(await books.balances()).toEqual(before);
    expect(await propose()).toMatchObject([{ number: '4711', owed: '1200.00' }]);
  });
});

test('an auditor sees the proposal but cannot pay', async () => {
  const { books, order } = await newBooks();
  const auditor = await office.newMember(books, 'auditor');
  expect((await auditor.get('/payment-proposal')).payments).toEqual([]);
  expect((await auditor.refusal('POST', '/payment-runs', await order())).status).toBe(403);
});
