import { expect, test } from 'vitest';
import { sharedOffice } from '#testing';

const office = await sharedOffice();
const books = await office.newCompany();

const linear = (lifeYears: number, more = {}) => ({ method: 'linear', lifeYears, ...more });
const old = { account: '0300', acquired: '2015-01-05' };
const add = (name: string, fields: object) => books.post('/assets', { name, ...fields });

await add('Halle', {
  ...old,
  cost: '516385.60',
  tax: { method: 'none' },
  commercial: linear(50, { openingValue: '278842.00', annualAmount: '10328.00' }),
});
await add('Tor', {
  ...old,
  cost: '34560.00',
  tax: linear(20, { openingValue: '10368.00', annualAmount: '6912.00' }),
  commercial: { method: 'none' },
});
await add('Pkw', {
  account: '0630',
  assetClass: 'car',
  acquired: '2026-01-05',
  cost: '50000.00',
  tax: linear(8),
});
const saw = await add('Säge', {
  account: '0400',
  acquired: '2026-02-05',
  cost: '10000.00',
  allowancePercent: '20',
  hiddenReserve: '5000.00',
  tax: linear(10),
});
await books.post('/asset-movements', {
  assetId: saw.id,
  kind: 'unscheduled',
  date: '2026-12-31',
  amount: '1200.00',
});

const report = (key: string, query = 'to=2026-12') => books.get(`/reports/${key}?${query}`);

test('the differences set the tax book against the commercial one', async () => {
  expect((await report('asset-differences')).rows.slice(-3)).toMatchObject([
    { openingValue: '526753.60', closingValue: '519841.60' },
    { openingValue: '313402.00', closingValue: '303074.00' },
    { openingValue: '213351.60', charge: '-3416.00', closingValue: '216767.60' },
  ]);
});

test('the tax adjustments add what lies outside both books', async () => {
  const { groups } = await report('asset-tax-adjustments');
  expect(groups).toMatchObject(
    ['3416.00', '1250.00', '-2000.00', '-3900.00'].map((amount) => ({ totals: { amount } })),
  );
});

test('an allowance is added back when the asset leaves within four years', async () => {
  await books.post('/fiscal-years', { start: '2027-01-01' });
  await books.post('/asset-movements', {
    assetId: saw.id,
    kind: 'partial-disposal',
    date: '2027-05-01',
    amount: '2500.00',
  });
  expect((await report('investment-allowances', 'to=2027-12')).rows).toMatchObject([
    { amount: '2000.00', claimed: '0.00', addedBack: '500.00', heldUntil: '2030-02-05' },
  ]);
});

test('over the years, depreciation includes what is unscheduled', async () => {
  const { rows } = await report('asset-analysis', 'from=2026-01&fromKey=0400&toKey=0400');
  expect(rows[0]).toMatchObject({
    year: '2026',
    additions: '10000.00',
    charge: '2200.00',
    closingValue: '7800.00',
  });
});

test('the reconciliation shows a purchase that is missing on either side', async () => {
  const paid = {
    type: 'BB',
    number: '1',
    date: '2026-02-05',
    contraAccount: '2800',
    taxCode: null,
  };
  await books.post('/vouchers', { ...paid, account: '0400', amount: '10000.00' });
  await books.post('/vouchers', { ...paid, account: '0620', amount: '900.00' });
  expect((await report('asset-reconciliation')).rows.slice(1)).toMatchObject([
    {
      account: '0400',
      ledger: '10000.00',
      unposted: '-2200.00',
      assets: '7800.00',
      difference: '0.00',
    },
    { account: '0620', difference: '900.00' },
    { account: '0630', difference: '-50000.00' },
  ]);
});

test.each([
  ['asset-schedule', 'to=2026-12&level=position', { additions: '0.00', closingCost: '550945.60' }],
  ['asset-register', 'to=2026-12&totalsOnly=true', { name: '0300 Betriebsgebäude', count: 2 }],
  ['asset-history', 'from=2026-01&action=unscheduled', { tax: '-1200.00', commercial: '-1200.00' }],
  ['asset-reserves', 'to=2026-12', { added: '5000.00', released: '1100.00' }],
  ['assessed-values', 'to=2040-12&fromKey=0630', { value: '7500.00' }],
  ['asset-card', 'to=2026-12&fromNumber=10004', { value: '10004' }],
  ['imputed-register', 'to=2026-03&fromKey=0630', { period: '520.84', cumulative: '1495.30' }],
  ['asset-assignments', 'to=2026-12&show=missing', { number: '10001', costCentre: null }],
])('%s with %s starts with %j', async (key, query, first) => {
  expect((await report(key, query)).rows[0]).toMatchObject(first);
});
