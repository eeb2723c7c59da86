import pg from 'pg';
import { describe, expect, test } from 'vitest';
import { newOffice, type Client } from '#testing';
import { saw } from '../testing/index.ts';

const office = await newOffice();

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
  expect(
    (await books.post('/depreciation-runs/preview', { month: '2026-10' })).postings,
  ).toMatchObject([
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
    closingCost: '18000.00',
    due: '1300.00',
    unposted: '0.00',
    periodValue: '16700.00',
  });
});

describe('a repeated run', () => {
  test('posts nothing without a difference, even at the same moment', async () => {
    const { books } = await withSaw();
    await Promise.all([run(books, '2026-03'), run(books, '2026-03')]);
    expect(await run(books, '2026-03')).toEqual({ runId: null, batchId: null, total: '0.00' });
    expect((await books.get('/depreciation-runs')).items).toHaveLength(1);
    expect((await books.balances())['7020']).toBe('300.00');

    // PostgreSQL refuses a second one that gets past the server.
    const database = await new pg.Client(office.databaseUrl).connect();
    const duplicate = database.query(
      `INSERT INTO "DepreciationRun" ("companyId", id, kind, month, sequence, book, total)
       SELECT "companyId", gen_random_uuid(), kind, month, sequence, book, total
       FROM "DepreciationRun" WHERE "companyId" = $1`,
      [books.companyId],
    );
    await expect(duplicate).rejects.toMatchObject({ code: '23505' });
    await database.end();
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
});

test('an older asset posts nothing for the time before the first fiscal year', async () => {
  const tax = { method: 'linear', lifeYears: 5 };
  const { books } = await withSaw({ cost: '15000.00', acquired: '2024-02-15', tax });
  expect(await run(books, '2026-12')).toMatchObject({ total: '3000.00' });
  expect((await books.get('/reports/asset-register?details=true&to=2026-12')).rows).toMatchObject([
    {
      openingValue: '9000.00',
      closingAccumulated: '9000.00',
      closingValue: '6000.00',
      remainingYears: '2',
    },
  ]);
  expect((await books.get('/reports/asset-register?to=2031-12')).rows).toMatchObject([
    { closingCost: '15000.00', charge: '0.00', closingValue: '0.00' },
  ]);
  const forecast = await books.get('/reports/depreciation-forecast?from=2027-01');
  expect(forecast.rows).toMatchObject([{ year1: '3000.00', year2: '3000.00', year3: null }]);
});

test('a new fiscal year starts afresh and points to what the old one lacks', async () => {
  const { books } = await withSaw();
  await books.post('/fiscal-years', { start: '2027-01-01' });
  await run(books, '2026-10');
  expect(await books.post('/depreciation-runs/preview', { month: '2027-01' })).toMatchObject({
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
  const group = { code: '7G', name: 'Maschinen', account: '0210', otherBookAccount: '0490' };
  await books.post('/asset-groups', { ...group, lifeYears: 10, specialPercentByYear: [20] });
  await books.post('/assets', { ...saw, ...accounts, groupCode: '7G', tax: undefined });
  await run(books, '2026-12');
  expect(await books.balances()).toEqual({
    '0219': '-3600.00',
    '4830': '1200.00',
    '4851': '2400.00',
  });

  const headingIn = async (book: string) =>
    (await books.get(`/reports/asset-register?to=2026-12&book=${book}`)).groups[0].label;
  expect([await headingIn('tax'), await headingIn('commercial')]).toEqual([
    '0210 Maschinen',
    '0490 Betriebs- und Geschäftsausstattung',
  ]);
});

test('runs are undone from the latest back, closed ones by reversal', async () => {
  const { books, id } = await withSaw();
  const march = await run(books, '2026-03');
  await books.run(`/batches/${march.batchId}/close`);
  const april = await run(books, '2026-04');
  const undo = ({ runId }: { runId: string }) => `/depreciation-runs/${runId}/undo`;

  expect((await books.refusal('POST', undo(march))).code).toBe('depreciation-run-not-latest');
  await books.post(undo(april));
  expect((await books.get(`/assets/${id}/postings`)).items).toMatchObject([{ amount: '300.00' }]);
  await books.post(undo(march));
  expect(await books.balances()).toEqual({});
  await books.delete(`/assets/${id}`);
});

test('a run for a locked, unopened or earlier month is refused, as its preview says', async () => {
  const { books } = await withSaw();
  await run(books, '2026-03');
  await books.put('/period-locks/2026-04');
  for (const [month, code, named] of [
    ['2026-04', 'period-locked', 'April 2026'],
    ['2027-01', 'fiscal-year-missing', '2027'],
    ['2025-12', 'fiscal-year-missing', '2025'],
    ['2026-02', 'depreciation-posted-later', '2026'],
  ] as const) {
    const fault = { code, detail: expect.stringContaining(named) };
    expect((await books.post('/depreciation-runs/preview', { month })).obstacles).toEqual([fault]);
    expect(await refusalOf(books, month)).toMatchObject(fault);
  }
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

test('the register shows what a run up to each month would post', async () => {
  const { books } = await withSaw({ cost: '120000.00' });
  await run(books, '2026-02');
  const open = [];
  for (const month of ['01', '02', '03']) {
    open.push((await books.get(`/reports/asset-register?to=2026-${month}`)).totals.unposted);
  }
  expect(open).toEqual(['-1000.00', '0.00', '1000.00']);
});

test('the next run takes back what a deleted asset has posted', async () => {
  const { books, id } = await withSaw();
  await run(books, '2026-03');
  await books.delete(`/assets/${id}`);
  await books.post('/assets', { ...saw, cost: '14400.00' });
  expect(await run(books, '2026-04')).toMatchObject({ total: '180.00' });
  expect(await run(books, '2026-05')).toMatchObject({ total: '120.00' });
});

describe('the annual run', () => {
  const annual = (month = '2026-12') => ({ kind: 'annual', month });

  test('takes the period runs back and posts the year in period 13', async () => {
    const books = await office.newCompany({ country: 'DE', chart: 'SKR03' });
    await books.patch('/asset-settings', { rounding: 'whole-euro', version: 1 });
    for (const cost of ['905286.62', '303562.00']) {
      const tax = { method: 'linear', lifeYears: 25 };
      await books.post('/assets', {
        name: 'Halle',
        account: '0090',
        cost,
        acquired: '2020-01-01',
        tax,
      });
    }
    await run(books, '2026-12');
    const { batchId, runId } = await books.run('/depreciation-runs', annual('2026-05'));
    const { items } = await books.get(`/vouchers?batchId=${batchId}`);
    expect(items).toMatchObject([{ amount: '48355.00' }, { amount: '-48355.00' }]);
    const journal = await books.get('/reports/asset-journal?from=2026-01&toNumber=10001');
    expect(journal.rows).toMatchObject([
      { amount: '36212.00' },
      { amount: '-36212.00' },
      { amount: '36212.00' },
    ]);
    expect((await refusalOf(books, '2026-12'))?.code).toBe('asset-year-fixed');

    await books.run(`/batches/${batchId}/close`);
    await books.post(`/depreciation-runs/${runId}/undo`);
    expect((await books.balances())['4830']).toBe('48355.00');
    expect(await run(books, '2026-12')).toMatchObject({ runId: null });
  });

  test('fixes the years in their order, and a new life applies only to the open ones', async () => {
    const { books, id, change } = await withSaw();
    await books.post('/fiscal-years', { start: '2027-01-01' });
    const early = await books.job('/depreciation-runs', annual('2027-12'));
    expect(early.problem?.code).toBe('depreciation-earlier-year-open');
    await books.run('/depreciation-runs', annual());

    const refusals = [
      await books.refusal('PATCH', `/assets/${id}`, { version: 1, cost: '1.00' }),
      await books.refusal('PATCH', `/assets/${id}`, { version: 1, inService: '2026-09-01' }),
      await books.refusal('POST', '/assets', saw),
      await books.refusal('POST', '/asset-movements', {
        assetId: id,
        kind: 'disposal',
        date: '2026-12-01',
      }),
      await books.refusal('DELETE', `/assets/${id}`),
    ];
    expect(refusals.map(({ code }) => code)).toEqual(Array(5).fill('asset-year-fixed'));

    await change({ name: 'Alte Säge', tax: { method: 'linear', lifeYears: 4 } });
    const { years } = await books.get(`/assets/${id}/plan`);
    expect(years.map((year: { depreciation: string }) => year.depreciation)).toEqual([
      '1200.00',
      '3600.00',
      '3600.00',
      '3600.00',
    ]);
  });

  test('posts the reserve of early depreciation once its accounts are chosen', async () => {
    const books = await office.newCompany({ fiscalYearStart: '2009-01-01' });
    const accounts = {
      reserveAccount: '9300',
      reserveAllocationAccount: '7040',
      reserveReleaseAccount: '4820',
    };
    await books.patch('/asset-settings', { ...accounts, version: 1 });
    await books.post('/assets', {
      ...saw,
      cost: '100000.00',
      acquired: '2009-05-12',
      earlyPercent: '30',
    });
    await books.run('/depreciation-runs', annual('2009-12'));
    expect(await books.balances('from=2009-01&to=2009-12')).toMatchObject({
      '7020': '10000.00',
      '9300': '-20000.00',
    });
  });
});

test('cost centres bear the months in which they had the asset, imputed depreciation too', async () => {
  const books = await office.newCompany();
  for (const code of ['A', 'B']) await books.post('/cost-centres', { code, name: code });
  const assignments = [
    { validFrom: '2026-01-01', shares: [{ costCentre: 'A', percent: '100' }] },
    {
      validFrom: '2026-03-01',
      shares: ['A', 'B'].map((costCentre) => ({ costCentre, percent: '50' })),
    },
  ];
  await books.post('/assets', {
    ...saw,
    acquired: '2026-01-01',
    replacementIndex: 110,
    assignments,
  });
  await run(books, '2026-04');
  const imputed = await books.run('/depreciation-runs', { kind: 'imputed', month: '2026-04' });
  expect(imputed).toMatchObject({ batchId: null, total: '440.00' });
  const report = (query = '') => books.get(`/reports/cost-centre-report?from=2026-01${query}`);
  expect(await report()).toMatchObject({
    rows: [
      { code: 'A', cost: null, imputed: '330.00', result: '-330.00' },
      { code: 'B', cost: null, imputed: '110.00', result: '-110.00' },
    ],
    notes: expect.arrayContaining([expect.stringContaining('7020')]),
  });
  expect((await report('&imputed=false')).rows).toMatchObject([
    { code: 'A', cost: '300.00', imputed: null },
    { code: 'B', cost: '100.00', imputed: null },
  ]);
  expect((await books.balances())['7020']).toBe('400.00');

  await run(books, '2026-05');
  expect((await report('&to=2026-05')).totals).toMatchObject({ cost: '100.00', imputed: '440.00' });
  expect((await books.get('/reports/cost-journal?from=2026-01&to=2026-05')).totals.amount).toBe(
    '540.00',
  );
});

test('a short fiscal year that is opened later changes the plans', async () => {
  const { books } = await withSaw();
  await books.post('/fiscal-years', { start: '2027-01-01', months: 3 });
  expect((await books.get('/reports/asset-register?to=2027-03')).totals.charge).toBe('600.00');
  expect(await run(books, '2027-03')).toMatchObject({ total: '600.00' });
  expect((await books.get('/reports/asset-register?to=2028-03')).totals.openingValue).toBe(
    '10200.00',
  );
});
