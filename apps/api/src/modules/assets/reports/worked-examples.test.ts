// A works' assets from 2008 to 2010, in whole euros, with the published totals.

import { expect, test } from 'vitest';
import { sharedOffice, type Client } from '#testing';

const office = await sharedOffice();

async function inEuros(year: number) {
  const books = await office.newCompany({ fiscalYearStart: `${year}-01-01` });
  await books.patch('/asset-settings', { rounding: 'whole-euro', memoValue: '1.00', version: 1 });
  return books;
}

async function add(books: Client, cost: string, acquired: string, tax: object, more = {}) {
  const valuation = { method: 'linear', ...tax };
  const asset = { name: 'Anlage', account: '0400', cost, acquired, tax: valuation, ...more };
  return (await books.post('/assets', asset)).id;
}

const move = (books: Client, assetId: string, kind: string, date: string, more: object) =>
  books.post('/asset-movements', { assetId, kind, date, ...more });
const stated = (lifeYears: number, openingValue: string, annualAmount: string) => ({
  lifeYears,
  openingValue,
  annualAmount,
});
const BUILDING = { account: '0300' };

test('three years add up, and the last includes its unscheduled depreciation', async () => {
  const books = await inEuros(2008);
  for (const start of ['2009-01-01', '2010-01-01']) await books.post('/fiscal-years', { start });

  await add(books, '905286.62', '1990-01-01', stated(25, '253470.00', '36212.00'), BUILDING);
  await add(books, '303562.00', '2004-01-01', { lifeYears: 25 }, BUILDING);
  await add(books, '516385.60', '1990-01-01', { method: 'none' }, BUILDING);

  const press = await add(books, '87558.30', '1995-09-23', stated(16, '20001.00', '5473.00'));
  const lathe = await add(books, '35215.54', '1998-01-01', stated(14, '10056.00', '2516.00'));
  await add(books, '3402.15', '1998-01-01', stated(14, '1507.00', '379.00'), { mainId: lathe });
  await add(books, '5233.66', '2004-04-28', { lifeYears: 15 });
  const line = await add(books, '102500.00', '2008-03-11', { lifeYears: 15 });
  // Two machines in their last year.
  const ending = { lifeYears: 8, openingValue: '8024.00', memoValue: '2.00' };
  await add(books, '49527.52', '2001-01-01', ending);
  await move(books, lathe, 'partial-disposal', '2010-04-19', {
    amount: '800.00',
    withSubAssets: true,
  });
  await move(books, press, 'manual', '2010-12-31', { amount: '6000.00' });
  await move(books, line, 'unscheduled', '2010-12-31', { amount: '1200.00' });

  const grant = { assetClass: 'grant', account: '9300', expenseAccount: '4820' };
  await add(books, '-3000.00', '2010-01-01', { lifeYears: 10 }, grant);
  // Of the office equipment and the vehicles only the yearly sums are known.
  const rest = await add(books, '123026.50', '2007-01-01', { lifeYears: 0 }, { account: '0620' });
  const sums = { 2008: '39572.50', 2009: '34948.00', 2010: '29875.00' };
  for (const [year, amount] of Object.entries(sums)) {
    await move(books, rest, 'manual', `${year}-12-31`, { amount });
  }

  const analysis = await books.get('/reports/asset-analysis?from=2008-01');
  expect(analysis.groups.slice(0, 3)).toMatchObject([
    { totals: { charge: '111500.50', closingValue: '1182297.60' } },
    { totals: { charge: '98854.00', closingValue: '1083443.60' } },
    // 93,971.00 and the unscheduled 1,200.00.
    { totals: { charge: '95171.00', closingValue: '985183.60' } },
  ]);
  expect(analysis.totals).not.toHaveProperty('closingValue');
  const machines = await books.get('/reports/asset-analysis?from=2009-01&fromKey=0400&toKey=0400');
  expect(machines.rows.slice(0, 2)).toMatchObject([
    { charge: '15551.00', closingValue: '106802.00' },
    { disposedValue: '89.00', charge: '17241.00', closingValue: '89472.00' },
  ]);

  const register = (account: string) =>
    books.get(
      `/reports/asset-register?to=2010-12&details=true&fromKey=${account}&toKey=${account}`,
    );
  expect((await register('0300')).totals.closingAccumulated).toBe('845453.62');
  expect((await register('0400')).rows.slice(1, 4)).toMatchObject([
    { closingAccumulated: '32026.02' },
    { closingAccumulated: '2965.67' },
    { openingAccumulated: '2093.66' },
  ]);
  const { rows } = await books.get('/reports/asset-register?to=2009-12&details=true');
  expect(rows).toContainEqual(
    expect.objectContaining({ openingValue: '3489.00', openingAccumulated: '1744.66' }),
  );
});

test('beside a sale, a transfer counts neither as gain nor as loss', async () => {
  const books = await inEuros(2010);
  const piston = await add(books, '2350.00', '2010-01-01', { method: 'none' });
  const targetId = await add(books, '0.00', '2010-04-12', { lifeYears: 5 });
  const car = await add(books, '23500.00', '2005-10-10', { lifeYears: 6, disposalRule: 'monthly' });
  await move(books, piston, 'transfer-out', '2010-07-16', { targetId });
  await move(books, car, 'disposal', '2010-03-23', { proceeds: '5000.00' });

  const { rows, totals } = await books.get('/reports/asset-movements?to=2010-12&additions=false');
  expect(rows).toMatchObject([{ cost: '-2350.00' }, { cost: '2350.00' }, { value: '4894.00' }]);
  expect(totals).toMatchObject({ proceeds: '5000.00', gain: '106.00', loss: '0.00' });
});

/** Two buildings, and one asset that stands for all others with their yearly sum. */
async function withBuildings(year: number, others: string) {
  const books = await inEuros(year);
  for (const cost of ['905286.62', '303562.00']) {
    await add(books, cost, '2004-01-01', { lifeYears: 25 }, BUILDING);
  }
  await add(books, '500000.00', `${year}-01-01`, { lifeYears: 20, annualAmount: others });
  return books;
}

async function amountsOf(books: Client, batchId: string) {
  const { items } = await books.get(`/vouchers?batchId=${batchId}`);
  return items.map((one: Record<string, string>) => `${one.contraAccount} ${one.amount}`).sort();
}

test('the batch of a period run holds one voucher for each account', async () => {
  const books = await withBuildings(2010, '45948.00');
  await books.run('/depreciation-runs', { month: '2010-03' });
  const { batchId, total } = await books.run('/depreciation-runs', { month: '2010-04' });
  expect(total).toBe('7859.00');
  expect(await amountsOf(books, batchId)).toEqual(['0300 4030.00', '0400 3829.00']);
});

test('the batch of an annual run holds the whole year', async () => {
  const books = await withBuildings(2009, '50741.00');
  const annual = { kind: 'annual', month: '2009-12' };
  expect(
    (await books.post('/depreciation-runs/preview', { kind: 'annual', month: '2009-12' })).total,
  ).toBe('99096.00');
  await books.run('/depreciation-runs', { month: '2009-12' });
  const { batchId } = await books.run('/depreciation-runs', annual);
  expect(await amountsOf(books, batchId)).toEqual([
    '0300 -48355.00',
    '0300 48355.00',
    '0400 -50741.00',
    '0400 50741.00',
  ]);
  const journal = await books.get(
    '/reports/asset-journal?from=2009-01&fromNumber=10002&toNumber=10002',
  );
  expect(journal.rows).toMatchObject(
    ['12143.00', '-12143.00', '12143.00'].map((amount) => ({ amount })),
  );
});
