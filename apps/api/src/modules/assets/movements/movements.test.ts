import { Money } from '@kontor/domain/money';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { sharedOffice, type Client } from '#testing';
import { saw } from '../testing/index.ts';

const office = await sharedOffice();

/** Books the purchase too. */
async function buy(books: Client, fields = {}) {
  const asset = await books.post('/assets', { ...saw, ...fields });
  const { account, cost: amount, acquired: date } = asset;
  await books.post('/vouchers', {
    type: 'BB',
    number: '1',
    date,
    account,
    contraAccount: '2800',
    amount,
    taxCode: null,
  });
  return asset.id;
}

const move = (books: Client, assetId: string, kind: string, date: string, more = {}) =>
  books.post('/asset-movements', { assetId, kind, date, ...more });
const closeYear = (books: Client, month = '2026-12') =>
  books.run('/depreciation-runs', { kind: 'annual', month });

test('a partial disposal shows its plans and postings, is posted, and can be undone', async () => {
  const books = await office.newCompany();
  const assetId = await buy(books, { cost: '40000.00', tax: { method: 'linear', lifeYears: 5 } });
  const movement = { assetId, kind: 'partial-disposal', date: '2026-09-01', amount: '10000.00' };
  const preview = await books.post('/asset-movements/preview', movement);
  expect(preview.postings).toMatchObject([
    { debitAccount: '7830', creditAccount: '0400', amount: '8000.00' },
  ]);
  expect(preview.assets[0].disposal).toMatchObject({ bookValue: '8000.00', result: '-8000.00' });
  expect(preview.assets[0].tax[1]).toEqual({
    year: '2027',
    before: { depreciation: '8000.00', bookValue: '24000.00' },
    after: { depreciation: '6000.00', bookValue: '18000.00' },
  });
  expect((await books.get(`/assets/${assetId}/movements`)).items).toEqual([]);

  const { id, batchId } = await books.post('/asset-movements', movement);
  await books.run(`/batches/${batchId}/close`);
  await books.run('/depreciation-runs', { month: '2026-12' });
  expect(await books.balances()).toMatchObject({
    '0400': '24000.00',
    '7020': '8000.00',
    '7830': '8000.00',
  });

  const undoing = await books.post(`/asset-movements/${id}/undo/preview`);
  expect(undoing.assets[0].tax[1]).toEqual({
    year: '2027',
    before: { depreciation: '6000.00', bookValue: '18000.00' },
    after: { depreciation: '8000.00', bookValue: '24000.00' },
  });
  const writeOff = [
    { debitAccount: '7830', amount: '-8000.00' },
    { creditAccount: '0400', amount: '-8000.00' },
  ];
  expect(undoing.postings).toMatchObject(writeOff);
  const deleting = await books.post(`/assets/${assetId}/deletion/preview`);
  expect(deleting.assets[0].tax[0]).toMatchObject({ year: '2026', after: null });
  expect(deleting.postings).toMatchObject([
    ...writeOff,
    { debitAccount: '7020', creditAccount: '0400', amount: '-8000.00' },
  ]);

  await books.post(`/asset-movements/${id}/undo`);
  expect(await books.balances()).toEqual({
    '0400': '32000.00',
    '2800': '-40000.00',
    '7020': '8000.00',
  });
});

describe('in whole euros', () => {
  async function with2010(
    ...assets: [cost: string, value: string, annual: string, more?: object][]
  ) {
    const books = await office.newCompany({ fiscalYearStart: '2010-01-01' });
    await books.patch('/asset-settings', { rounding: 'whole-euro', memoValue: '1.00', version: 1 });
    const ids: string[] = [];
    for (const [cost, openingValue, annualAmount, more] of assets) {
      const tax = { method: 'linear', lifeYears: 14, openingValue, annualAmount };
      const mainId = more ? ids[0] : null;
      ids.push(
        (await books.post('/assets', { ...saw, cost, acquired: '1998-01-01', tax, mainId })).id,
      );
    }
    return { books, ids };
  }

  test('a sale makes one invoice with its open item, and writes each asset off', async () => {
    const { books, ids } = await with2010(
      ['35215.54', '5024.00', '2516.00'],
      ['7105.00', '1.00', '508.00'],
      ['64.53', '0.00', '5.00'],
    );
    await books.post('/partners', { number: '200001', kind: 'customer', name: 'Huber' });
    const lines = ['3200.00', '1200.00', '35.00'].map((proceeds, at) => ({
      assetId: ids[at],
      proceeds,
    }));
    const sale = {
      customer: '200001',
      number: 'AV-1',
      date: '2010-03-12',
      deactivate: true,
      lines,
    };
    const preview = await books.post('/asset-sales/preview', sale);
    expect(preview.assets).toMatchObject(
      ['-566.00', '1199.00', '35.00'].map((result) => ({ disposal: { result } })),
    );

    const { id } = await books.post('/asset-sales', sale);
    expect((await books.get('/open-items?account=200001')).items).toMatchObject([
      { number: 'AV-1', openAmount: '5322.00' },
    ]);
    expect(await books.balances('from=2010-01&to=2010-12')).toMatchObject({
      '0400': '-3767.00',
      '3500': '-887.00',
      '4600': '-3200.00',
      '4630': '-1235.00',
      '7820': '1.00',
      '7830': '3766.00',
    });
    expect((await books.get('/assets')).items).toEqual([]);

    await books.post(`/asset-movements/${id}/undo`);
    expect(await books.balances('from=2010-01&to=2010-12')).toEqual({});
    expect((await books.get('/assets')).items).toHaveLength(3);
  });

  test('with sub-assets, cost and proceeds are split by cost', async () => {
    const { books, ids } = await with2010(
      ['35215.54', '5024.00', '2516.00'],
      ['3402.15', '749.00', '379.00', {}],
    );
    await move(books, ids[0] ?? '', 'partial-disposal', '2010-04-19', {
      amount: '800.00',
      proceeds: '200.00',
      withSubAssets: true,
    });
    expect((await books.get('/reports/asset-movements?to=2010-12')).rows).toMatchObject([
      { cost: '-729.52', value: '78.00', proceeds: '182.38', gain: '104.38' },
      { cost: '-70.48', value: '11.00', proceeds: '17.62', gain: '6.62' },
    ]);
    expect(
      (await books.get('/reports/asset-register?to=2010-12&mergeParts=true')).rows,
    ).toMatchObject([{ count: 2, charge: '2858.00', closingValue: '2826.00' }]);
  });
});

test('a transfer gathers several assets, is neither gain nor loss, and guards its sources', async () => {
  const books = await office.newCompany();
  const site = await buy(books, { account: '0710', cost: '2000.00', inService: null });
  const deposit = await buy(books, { account: '0700', cost: '350.00', inService: null });
  const targetId = await buy(books, { cost: '9650.00' });
  const transfer = { assetId: site, kind: 'transfer-out', date: '2026-04-01', targetId };
  const twice = { ...transfer, furtherAssetIds: [deposit, site] };
  expect((await books.refusal('POST', '/asset-movements', twice)).errors).toMatchObject([
    { path: 'furtherAssetIds.1', code: 'asset-transferred-twice' },
  ]);
  await books.post('/asset-movements', { ...transfer, furtherAssetIds: [deposit] });
  const { totals } = await books.get('/reports/asset-movements?to=2026-12&additions=false');
  expect(totals).toMatchObject({ cost: '0.00', gain: '0.00', loss: '0.00' });

  const later = { assetId: site, kind: 'unscheduled', date: '2026-01-10', amount: '100.00' };
  expect((await books.refusal('POST', '/asset-movements', later)).code).toBe(
    'asset-transferred-later',
  );
  await closeYear(books);
  expect(await books.balances()).toEqual({
    '0400': '10800.00',
    '2800': '-12000.00',
    '7020': '1200.00',
  });
});

test('a partial disposal of a negative amount raises the asset in the ledger too', async () => {
  const books = await office.newCompany();
  // A quarter comes in: 3,000.00 less the 150.00 of its first half-year.
  await move(books, await buy(books), 'partial-disposal', '2026-03-10', { amount: '-3000.00' });
  await closeYear(books);
  expect(await books.balances()).toMatchObject({
    '0400': '13500.00',
    '7020': '1350.00',
    '7820': '-2850.00',
  });
  expect((await books.get('/reports/asset-register?to=2026-12')).totals).toMatchObject({
    closingCost: '15000.00',
    closingValue: '13500.00',
  });
});

test('a grant shown gross dissolves into income', async () => {
  const books = await office.newCompany();
  const grant = { assetClass: 'grant', account: '9300', expenseAccount: '4820', cost: '-3000.00' };
  await books.post('/assets', { ...saw, ...grant });
  const { batchId } = await closeYear(books);
  expect((await books.get(`/vouchers?batchId=${batchId}`)).items).toMatchObject([
    { account: '9300', contraAccount: '4820', amount: '300.00' },
  ]);
});

test('refuses a movement at its field, and stores nothing', async () => {
  const books = await office.newCompany();
  const assetId = await buy(books);
  await books.patch('/asset-settings', { lossValueAccount: null, version: 1 });
  const refusals = [
    [{ kind: 'disposal', date: '2026-01-09' }, 'date', 'asset-date-before-acquisition'],
    [{ kind: 'disposal', date: '2027-01-09' }, 'date', 'fiscal-year-missing'],
    [{ kind: 'partial-disposal', amount: '12000.01' }, 'amount', 'asset-amount-above-cost'],
    [{ kind: 'grant', amount: '-1.00' }, 'amount', 'asset-amount-not-positive'],
    [{ kind: 'write-up', amount: '100.00' }, 'amount', 'asset-write-up-too-high'],
    [{ kind: 'transfer-out', targetId: assetId }, 'targetId', 'asset-transfer-to-itself'],
  ] as const;
  for (const [fields, path, code] of refusals) {
    const { errors } = await books.refusal('POST', '/asset-movements', {
      assetId,
      date: '2026-12-31',
      ...fields,
    });
    expect(errors).toMatchObject([{ path, code }]);
  }
  const scrapping = { assetId, kind: 'disposal', date: '2026-12-31' };
  expect((await books.refusal('POST', '/asset-movements', scrapping)).code).toBe(
    'asset-account-missing',
  );
  expect((await books.get(`/assets/${assetId}/movements`)).items).toEqual([]);
});

test('whatever moves, the schedule equals the ledger', async () => {
  const wish = fc.record({
    asset: fc.nat(5),
    kind: fc.constantFrom(
      'subsequent-cost',
      'grant',
      'partial-disposal',
      'disposal',
      'transfer-out',
      'manual',
      'adjustment',
      'unscheduled',
      'write-up',
    ),
    month: fc.integer({ min: 2, max: 11 }),
    amount: fc
      .integer({ min: 1, max: 90_000 })
      .map((cents) => Money.of(cents).times(1, 100).toString()),
  });
  const books = await office.newCompany();
  await books.post('/fiscal-years', { start: '2027-01-01' });
  await books.post('/accounts', { number: '0409', name: 'Wertberichtigung', type: 'asset' });
  const ids = [];
  for (const [at, method] of [
    'linear',
    'degressive',
    'linear',
    'linear',
    'degressive',
    'linear',
  ].entries()) {
    const accounts = at % 2 ? { account: '0500' } : { accumulatedAccount: '0409' };
    ids.push(
      await buy(books, {
        ...accounts,
        cost: `${7000 + at}.37`,
        commercial: { method, lifeYears: 3 + at },
      }),
    );
  }

  let moved = 0;
  for (const year of [2026, 2027]) {
    const sampled = await fc.sample(wish, { seed: year, numRuns: 14 });
    const wishes = sampled.toSorted((a, b) => a.month - b.month);
    for (const { asset, kind, month, amount } of wishes) {
      const day = `${year}-${String(month).padStart(2, '0')}`;
      const date = /unscheduled|write-up/.test(kind) ? `${year}-12-31` : `${day}-15`;
      const movement = { assetId: ids[asset], kind, date, amount, targetId: ids[(asset + 1) % 6] };
      const { statusCode } = await books.send('POST', '/asset-movements', movement);
      expect(statusCode).toBeLessThan(500);
      if (statusCode !== 201) continue;
      if (moved++ % 4 === 0) await books.run('/depreciation-runs', { month: day });
      if (kind !== 'grant' && kind !== 'subsequent-cost') continue;
      const paid = { account: asset % 2 ? '0500' : '0400', contraAccount: '2800', taxCode: null };
      await books.post('/vouchers', {
        type: 'BB',
        number: '2',
        date,
        ...paid,
        amount: kind === 'grant' ? `-${amount}` : amount,
      });
    }
    await closeYear(books, `${year}-12`);

    const ledger = Object(await books.balances(`from=${year}-01&to=${year}-12`));
    const held = ['0400', '0409', '0500'].map((account) => Money.of(ledger[account] ?? 0));
    const schedule = await books.get(`/reports/asset-schedule?to=${year}-12`);
    expect(schedule.totals.closingValue).toBe(Money.sum(held).toString());
    expect(schedule.rows[0]).toMatchObject({
      closingCost: ledger['0400'],
      closingAccumulated: held[1]?.negated().toString(),
    });
  }
  expect(moved).toBeGreaterThan(12);
}, 30_000);
