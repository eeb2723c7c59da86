import pg from 'pg';
import { describe, expect, test } from 'vitest';
import { newOffice, type Client } from '#testing';

const office = await newOffice();

/** 100.00 a month. */
const saw = {
  name: 'Säge',
  account: '0400',
  cost: '12000.00',
  acquired: '2026-01-10',
  tax: { method: 'linear', lifeYears: 10 },
};

async function withSaw(fields = {}) {
  const books = await office.newCompany();
  const { id, version } = await books.post('/assets', { ...saw, ...fields });
  const change = (changes: object) => books.patch(`/assets/${id}`, { version, ...changes });
  return { books, id, change };
}

const run = (books: Client, month: string) => books.run('/depreciation-runs', { month });
const refusalOf = async (books: Client, month: string) =>
  (await books.job('/depreciation-runs', { month })).problem;

test('buy, depreciate, and the register agrees with the ledger', async () => {
  const { books } = await withSaw();
  const purchase = { type: 'KO', number: '1', account: '0400', contraAccount: '2800' };
  await books.post('/vouchers', { ...purchase, date: '2026-01-10', amount: '12000.00' });
  await books.post('/vouchers', { ...purchase, date: '2026-09-01', amount: '6000.00' });
  // Half of 1,200.00 by the half-year rule, spread over four months.
  const tax = { method: 'linear', lifeYears: 5 };
  await books.post('/assets', { ...saw, cost: '6000.00', acquired: '2026-09-01', tax });

  expect(await run(books, '2026-03')).toMatchObject({ total: '300.00' });
  expect((await books.get('/depreciation-preview?month=2026-10')).postings).toMatchObject([
    { number: '10001', due: '1000.00', posted: '300.00', amount: '700.00' },
    { number: '10002', due: '300.00', posted: '0.00', amount: '300.00' },
  ]);
  const { batchId, runId } = await run(books, '2026-10');
  const { postings } = await books.get(`/depreciation-runs/${runId}`);
  expect(await books.get(`/batches/${batchId}`)).toMatchObject({
    voucherCount: 1,
    owner: { target: 'depreciation-run', key: runId },
  });
  expect(await books.get(`/vouchers/${postings[0].voucherId}`)).toMatchObject({
    type: 'AFA',
    date: '2026-10-31',
    amount: '1000.00',
  });

  expect(await books.balances()).toEqual({
    '0400': '16700.00',
    '2800': '-18000.00',
    '7020': '1300.00',
  });
  expect((await books.get('/reports/asset-register?to=2026-10')).totals).toMatchObject({
    cost: '18000.00',
    depreciation: '1300.00',
    posted: '1300.00',
    bookValue: '16700.00',
  });
});

describe('a repeated run', () => {
  test('posts nothing without a difference, even at the same moment', async () => {
    const { books } = await withSaw();
    await Promise.all([run(books, '2026-03'), run(books, '2026-03')]);
    expect(await run(books, '2026-03')).toEqual({ runId: null, batchId: null, total: '0.00' });
    expect((await books.get('/depreciation-runs')).items).toHaveLength(1);
    expect((await books.balances())['7020']).toBe('300.00');
  });

  test('posts the difference that a correction makes', async () => {
    const { books, change } = await withSaw();
    await run(books, '2026-03');
    await change({ cost: '14400.00' });
    expect(await run(books, '2026-04')).toMatchObject({ total: '180.00' });
    expect(await run(books, '2026-05')).toMatchObject({ total: '120.00' });
  });

  test('moves what was posted when the accounts change', async () => {
    const { books, change } = await withSaw();
    await run(books, '2026-03');
    await change({ account: '0500', expenseAccount: '7010' });
    await run(books, '2026-03');
    expect(await books.balances()).toEqual({ '0500': '-300.00', '7010': '300.00' });
  });

  test('is refused by PostgreSQL if it gets past the server', async () => {
    const { books } = await withSaw();
    const { runId } = await run(books, '2026-03');
    const database = await new pg.Client(office.databaseUrl).connect();
    const duplicate = database.query(
      `INSERT INTO "DepreciationRun" ("companyId", id, month, sequence, book, total)
       SELECT "companyId", gen_random_uuid(), month, sequence, book, total
       FROM "DepreciationRun" WHERE id = $1`,
      [runId],
    );
    await expect(duplicate).rejects.toMatchObject({ code: '23505' });
    await database.end();
  });
});

test('an older asset posts nothing for the time before the first fiscal year', async () => {
  const tax = { method: 'linear', lifeYears: 5 };
  const { books } = await withSaw({ cost: '15000.00', acquired: '2024-02-15', tax });
  expect(await run(books, '2026-12')).toMatchObject({ total: '3000.00' });
  expect((await books.get('/reports/asset-register?to=2026-12')).rows).toMatchObject([
    { openingValue: '9000.00', accumulated: '9000.00', bookValue: '6000.00', remainingYears: '2' },
  ]);
  expect((await books.get('/reports/asset-register?to=2031-12')).rows).toMatchObject([
    { cost: '15000.00', depreciation: '0.00', bookValue: '0.00' },
  ]);
  const forecast = await books.get('/reports/depreciation-forecast?from=2027-01');
  expect(forecast.rows).toMatchObject([
    { year: '2027', depreciation: '3000.00' },
    { year: '2028', depreciation: '3000.00', bookValue: '0.00' },
  ]);
});

test('a new fiscal year starts afresh and points to what the old one lacks', async () => {
  const { books } = await withSaw();
  await books.post('/fiscal-years', { start: '2027-01-01' });
  await run(books, '2026-10');
  expect(await books.get('/depreciation-preview?month=2027-01')).toMatchObject({
    total: '100.00',
    unfinishedYear: { month: '2026-12', amount: '200.00' },
  });
  await run(books, '2027-01');
  expect(await run(books, '2026-12')).toMatchObject({ total: '200.00' });
});

test('the company posts the commercial book unless it chooses the tax book', async () => {
  const { books } = await withSaw({ commercial: { method: 'linear', lifeYears: '5' } });
  const { runId, total } = await run(books, '2026-12');
  expect(total).toBe('2400.00');

  const toTax = { postedBook: 'tax', version: 1 };
  expect((await books.refusal('PATCH', '/asset-settings', toTax)).code).toBe('posted-book-fixed');
  await books.post(`/depreciation-runs/${runId}/undo`);
  await books.patch('/asset-settings', toTax);
  await run(books, '2026-12');
  expect((await books.balances())['7020']).toBe('1200.00');
});

test('special and accumulated depreciation go to their own accounts', async () => {
  const books = await office.newCompany({ country: 'DE', chart: 'SKR03' });
  await books.patch('/asset-settings', { postedBook: 'tax', version: 1 });
  await books.post('/accounts', { number: '0219', name: 'Wertberichtigung', type: 'asset' });
  const accounts = { account: '0210', accumulatedAccount: '0219', specialAccount: '4851' };
  const tax = { ...saw.tax, specialPercentByYear: [20] };
  await books.post('/assets', { ...saw, ...accounts, tax });
  await run(books, '2026-12');
  expect(await books.balances()).toEqual({
    '0219': '-3600.00',
    '4830': '1200.00',
    '4851': '2400.00',
  });
});

test('runs are undone from the latest back, closed ones by reversal', async () => {
  const { books, id } = await withSaw();
  const march = await run(books, '2026-03');
  await books.run(`/batches/${march.batchId}/close`);
  const april = await run(books, '2026-04');
  const undo = ({ runId }: { runId: string }) => `/depreciation-runs/${runId}/undo`;

  expect((await books.refusal('POST', undo(march))).code).toBe('depreciation-run-not-latest');
  expect((await books.refusal('DELETE', `/assets/${id}`)).code).toBe('asset-depreciated');
  await books.post(undo(april));
  expect((await books.get(`/assets/${id}/postings`)).items).toMatchObject([{ amount: '300.00' }]);
  await books.post(undo(march));
  expect(await books.balances()).toEqual({});
  await books.delete(`/assets/${id}`);
});

test.each([
  ['2026-04', 'period-locked', 'April 2026'],
  ['2027-01', 'fiscal-year-missing', '2027'],
  ['2025-12', 'fiscal-year-missing', '2025'],
  ['2026-02', 'depreciation-posted-later', '2026'],
])('a run for %s is refused as %s', async (month, code, named) => {
  const { books } = await withSaw();
  await run(books, '2026-03');
  await books.put('/period-locks/2026-04');
  const fault = { code, detail: expect.stringContaining(named) };
  expect((await books.get(`/depreciation-preview?month=${month}`)).obstacles).toEqual([fault]);
  expect(await refusalOf(books, month)).toMatchObject(fault);
  expect((await books.balances())['7020']).toBe('300.00');
});

test('a run with a blocked account lists the assets and posts nothing', async () => {
  const { books } = await withSaw();
  await books.post('/assets', { ...saw, name: 'Fräse' });
  await books.patch('/accounts/7020', { blocked: true, version: 1 });
  expect((await refusalOf(books, '2026-03'))?.errors).toMatchObject([
    { detail: expect.stringContaining('10001 Säge') },
    { detail: expect.stringContaining('10002 Fräse') },
  ]);
  expect(await books.balances()).toEqual({});
});
