import { describe, expect, test } from 'vitest';
import { sharedOffice, type Client } from '#testing';

const office = await sharedOffice();

/** One column of a statement, by item or, below one, by `item account`. */
async function read(books: Client, report: string, column = 'amount') {
  const { rows } = await books.get(`/reports/${report}`);
  return Object.fromEntries(
    rows.map((row) => [
      row.kind === 'account' ? `${row.key} ${row.account}` : row.key,
      row[column],
    ]),
  );
}

function transfer(
  books: Client,
  account: string,
  contraAccount: string,
  amount: string,
  fields = {},
) {
  const head = { type: 'BB', number: '1', date: '2026-03-10', taxCode: null };
  return books.post('/vouchers', { ...head, account, contraAccount, amount, ...fields });
}

describe('an insurance premium for twelve months and a sale for the month before', async () => {
  const books = await office.newCompany();
  await books.post('/cost-centres', { code: '10', name: 'Werkstatt' });
  const spread = { from: '2026-03', to: '2027-02' };
  await transfer(books, '7700', '2800', '1000.00', { spread, costCentre: '10' });
  await transfer(books, '2800', '4000', '5000.00', { serviceDate: '2026-02-20', costCentre: '10' });

  test('stand in March by posting date', async () => {
    expect(await read(books, 'profit-and-loss?from=2026-03&to=2026-03')).toMatchObject({
      sales: '5000.00',
      operatingExpenses: '-1000.00',
      result: '4000.00',
    });
  });

  test('go to the functional area of their cost centre, or else of their account', async () => {
    const path = 'profit-and-loss?from=2026-03&to=2026-03&by=function';
    const { id } = await transfer(books, '7700', '2800', '300.00');
    expect(await read(books, path)).toMatchObject({ withoutArea: '-1300.00', result: '3700.00' });

    await books.patch('/cost-centres/10', { functionalArea: 'production', version: 1 });
    const area = { position: null, functionalArea: 'administration' };
    await books.put('/account-positions/7700', area);
    const { code } = await books.refusal('PUT', '/account-positions/4000', area);
    expect(code).toBe('functional-area-misplaced');
    expect(await read(books, path)).toEqual({
      sales: '5000.00',
      costOfSales: '-1000.00',
      grossResult: '4000.00',
      administration: '-300.00',
      operatingResult: '3700.00',
      financialResult: '0.00',
      beforeTax: '3700.00',
      afterTax: '3700.00',
      result: '3700.00',
    });
    expect((await read(books, `${path}&spread=true`)).costOfSales).toBe('-83.33');
    await books.delete(`/vouchers/${id}`);
  });

  test('are spread in the management report, the last month taking the remainder', async () => {
    const march = await read(books, 'management-report?month=2026-03', 'month');
    expect(march).toMatchObject({ insurance: '-83.33', result: '4916.67' });
    expect((await read(books, 'management-report?month=2026-03', 'monthShare')).insurance).toBe(
      '-1.67',
    );
    expect((await read(books, 'management-report?month=2026-12', 'year')).insurance).toBe(
      '-833.30',
    );
    expect((await read(books, 'monthly-results?month=2027-02', 'month2')).insurance).toBe('-83.37');
  });

  test('leave accruals in a balance sheet by service month', async () => {
    expect(await read(books, 'balance-sheet?to=2026-02&basis=service&spread=true')).toMatchObject({
      otherAssets: '5000.00',
      assets: '5000.00',
      equityAndLiabilities: '5000.00',
    });
    expect(await read(books, 'balance-sheet?to=2026-12&basis=service&spread=true')).toMatchObject({
      cash: '4000.00',
      prepaid: '166.70',
      result: '4166.70',
      equityAndLiabilities: '4166.70',
    });
  });

  test('lead to rows that add up to the figure', async () => {
    const { rows, links } = await books.get('/reports/management-report?month=2026-05');
    const { key, parameters } = links[rows.findIndex((row) => row.key === 'insurance')].year;
    const lines = await books.get(`/reports/${key}?${new URLSearchParams(parameters)}`);
    expect(lines.rows).toMatchObject([{ date: '2026-03-10', amount: '249.99' }]);
    expect(lines.totals.amount).toBe('249.99');
  });

  test('reach the cost centre in their months', async () => {
    const { notes } = await books.get('/reports/cost-object-report?from=2026-03&to=2026-03');
    expect(notes[0]).toMatch(/4.916.67/);
    const totalsOf = async (query: string) =>
      (await books.get(`/reports/cost-centre-report?${query}`)).totals;
    const march = 'from=2026-03&to=2026-03';
    expect(await totalsOf(march)).toMatchObject({ revenue: '5000.00', cost: '83.33' });
    expect(await totalsOf(`${march}&basis=service&spread=false`)).toMatchObject({
      revenue: '0.00',
      result: '-1000.00',
    });
  });
});

test('an account without a position is named until it is given one', async () => {
  const books = await office.newCompany();
  await books.post('/accounts', { number: '8700', name: 'Sonderfall', type: 'expense' });
  await transfer(books, '8700', '2800', '70.00');
  const path = 'profit-and-loss?from=2026-01';
  expect((await books.get(`/reports/${path}`)).notes[0]).toContain('8700');
  expect(await read(books, path)).toMatchObject({ 'unassigned 8700': '-70.00', result: '-70.00' });

  const refusal = await books.refusal('PUT', '/account-positions/8700', { position: 'cash' });
  expect(refusal.code).toBe('position-in-other-statement');
  await books.put('/account-positions/8700', { position: 'otherTaxes' });
  expect(await read(books, path)).toMatchObject({ otherTaxes: '-70.00', afterTax: '0.00' });
  expect((await books.get(`/reports/${path}`)).notes.join()).not.toContain('8700');
});

test('an overdraft and a customer in credit are liabilities', async () => {
  const books = await office.newCompany();
  for (const number of ['200001', '200002'])
    await books.post('/partners', { number, kind: 'customer', name: number });
  await transfer(books, '200001', '2800', '300.00');
  await transfer(books, '2700', '200002', '40.00');
  expect(await read(books, 'balance-sheet?to=2026-12&accounts=true')).toMatchObject({
    'receivables 2000': '300.00',
    'cash 2700': '40.00',
    'bankLoans 2800': '300.00',
    'otherLiabilities 2000': '40.00',
    assets: '340.00',
    equityAndLiabilities: '340.00',
  });
});

test('a result brought forward in mid-year counts for the year and for no month', async () => {
  const books = await office.newCompany();
  await transfer(books, '2800', '4000', '900.00', { type: 'SV', date: '2026-07-01' });
  await transfer(books, '2800', '4000', '100.00', { date: '2026-07-05' });
  const { rows } = await books.get('/reports/monthly-results?month=2026-07');
  expect(rows[0]).toMatchObject({ opening: '900.00', month7: '100.00', year: '1000.00' });
  expect((await read(books, 'balance-sheet?to=2026-07')).result).toBe('1000.00');
});

test('receivables are aged as of a day', async () => {
  const books = await office.newCompany();
  await books.post('/partners', { number: '200001', kind: 'customer', name: 'Huber', netDays: 10 });
  const sale = { type: 'AR', account: '200001', contraAccount: '4000' };
  for (const [date, amount] of [
    ['2026-01-05', '120'],
    ['2026-04-01', '240'],
    ['2026-04-28', '360'],
    ['2026-05-02', '480'],
  ]) {
    await books.post('/vouchers', { ...sale, number: date, date, amount });
  }
  expect((await books.get('/reports/ageing?date=2026-04-30')).totals).toEqual({
    notDue: '360.00',
    upTo30: '240.00',
    upTo60: '0.00',
    upTo90: '0.00',
    over90: '120.00',
    open: '720.00',
  });
});

test('the cash book points out a day that ends below zero', async () => {
  const books = await office.newCompany();
  await transfer(books, '7600', '2700', '60.00', { type: 'KO', taxCode: 'V20' });
  await transfer(books, '2700', '2800', '100.00', { date: '2026-03-11' });
  const { rows, notes } = await books.get('/reports/cash-book?from=2026-03');
  expect(rows).toMatchObject([
    { credit: '60.00', voucherTaxCode: 'V20', balance: '-60.00' },
    { debit: '100.00', balance: '40.00' },
  ]);
  expect(notes.at(-1)).toMatch(/10.03.2026/);
});
