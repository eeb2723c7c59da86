import { describe, expect, test } from 'vitest';
import { sharedOffice, type Client } from '#testing';

const office = await sharedOffice();
const APRIL = { from: '2016-04', to: '2016-04' };
const RUN = { ...APRIL, number: 'LD1', name: 'Leistungsabgrenzung' };
const COST = { costCentre: '00000110', costObject: '10101' };
const RULE = {
  voucherType: 'BB',
  text: 'Umbuchung',
  clearingAccount: '9998',
  suspenseAccount: '9997',
};
const SERVICES = {
  '2016-10-14': '500',
  '2015-08-14': '100',
  '2017-07-14': '200',
  '2014-04-14': '1000',
};

/** The years 2014 to 2017, of which 2014 is finalised. */
async function newBooks() {
  const books = await office.newCompany({ fiscalYearStart: '2014-01-01' });
  const [first] = (await books.get('/fiscal-years')).items;
  await books.post(`/fiscal-years/${first.id}/finalise`);
  for (const year of [2015, 2016, 2017])
    await books.post('/fiscal-years', { start: `${year}-01-01` });
  for (const number of ['2998', '2999', '3998', '3999', '9997', '9998']) {
    await books.post('/accounts', { number, name: number });
  }
  await books.post('/cost-centres', { code: COST.costCentre, name: 'Vertrieb' });
  await books.post('/cost-objects', { code: COST.costObject, name: 'Auftrag' });
  await books.post('/partners', { number: '200001', kind: 'customer', name: 'Huber' });
  await books.post('/partners', { number: '300001', kind: 'supplier', name: 'Maier' });
  const forRevenue = { prefix: '4000', accrualAccount: '2998', deferralAccount: '3999' };
  const forExpenses = { prefix: '5', accrualAccount: '3998', deferralAccount: '2999' };
  for (const rule of [forRevenue, forExpenses])
    await books.post('/rebooking-rules', { ...RULE, ...rule });
  return books;
}

function sell(books: Client, serviceDate: string, net: string, fields = {}) {
  const amount = String((Number(net) * 12) / 10);
  const invoice = { type: 'AR', number: serviceDate, account: '200001', contraAccount: '4000' };
  return books.post('/vouchers', {
    ...invoice,
    date: '2016-04-12',
    serviceDate,
    amount,
    ...COST,
    ...fields,
  });
}

async function preview(books: Client) {
  return (await books.get(`/rebooking-proposal?${new URLSearchParams(APRIL)}`)).items;
}

/** Each line of the rebookings as `date account side amount`. */
async function rebookedLines(books: Client) {
  const { rows } = await books.get('/reports/journal?from=2014-01&to=2017-12');
  return rows
    .filter(({ number }) => number === 'LD1')
    .map(
      ({ date, account, debit, credit }) =>
        `${date} ${account} ${debit ? `Dr ${debit}` : `Cr ${credit}`}`,
    );
}

async function resultOf(books: Client, query: string) {
  const { rows } = await books.get(`/reports/profit-and-loss?${query}`);
  return rows.at(-1).amount;
}

describe('four sales of April 2016 for services in other months', async () => {
  const books = await newBooks();
  for (const [serviceDate, net] of Object.entries(SERVICES)) await sell(books, serviceDate, net);
  const rows = await preview(books);
  const byService = await resultOf(books, 'from=2016-01&basis=service');
  const run = await books.run('/rebooking-runs', RUN);

  test('are previewed by service month, with the finalised year marked', () => {
    expect(rows.map((row) => [row.serviceMonth, row.debit, row.credit, row.case])).toEqual([
      ['2014-04', '0.00', '1000.00', 'finalisedYear'],
      ['2015-08', '0.00', '100.00', 'earlierYear'],
      ['2016-10', '0.00', '500.00', 'sameYear'],
      ['2017-07', '0.00', '200.00', 'laterYear'],
    ]);
    expect(rows[1]).toMatchObject({
      postingMonth: '2016-04',
      account: '4000',
      ...COST,
      problem: null,
    });
  });

  test('become seven entries', async () => {
    expect(run).toMatchObject({ rebooked: 4, failed: 0 });
    expect((await books.get(`/batches/${run.batchId}`)).voucherCount).toBe(7);
    expect(await rebookedLines(books)).toEqual([
      '2015-08-31 4000 Cr 100.00',
      '2015-08-31 2998 Dr 100.00',
      '2016-04-30 4000 Cr -1000.00',
      '2016-04-30 9997 Dr -1000.00',
      '2016-04-30 4000 Cr -100.00',
      '2016-04-30 2998 Dr -100.00',
      '2016-04-30 4000 Cr -500.00',
      '2016-04-30 9998 Dr -500.00',
      '2016-04-30 4000 Cr -200.00',
      '2016-04-30 3999 Cr 200.00',
      '2016-10-31 4000 Cr 500.00',
      '2016-10-31 9998 Dr 500.00',
      '2017-07-31 4000 Cr 200.00',
      '2017-07-31 3999 Cr -200.00',
    ]);
  });

  test('stand in the years of their services, with customer and VAT untouched', async () => {
    const untouched = { 2000: '2160.00', 3500: '-360.00', 9997: '-1000.00' };
    expect(await books.balances('from=2015-01')).toEqual({ 2998: '100.00', 4000: '-100.00' });
    expect(await resultOf(books, 'from=2016-04&to=2016-04')).toBe('0.00');
    expect(await books.balances('from=2016-01')).toEqual({
      ...untouched,
      3999: '-200.00',
      4000: '-500.00',
      9380: '-100.00',
    });
    expect(await books.balances('from=2017-01')).toEqual({
      ...untouched,
      4000: '-200.00',
      9380: '-600.00',
    });
  });

  test('read the same by service month before and after, and keep their cost centre', async () => {
    expect([byService, await resultOf(books, 'from=2016-01&basis=service')]).toEqual([
      '500.00',
      '500.00',
    ]);
    const { totals } = await books.get('/reports/cost-centre-report?from=2015-01');
    expect(totals.revenue).toBe('100.00');
  });

  test('are logged in total and in detail', async () => {
    const totals = await books.get(`/reports/rebooking-log?run=${run.id}&show=totals`);
    expect(totals.rows.map((row) => row.credit)).toEqual(['1000.00', '100.00', '500.00', '200.00']);
    const details = await books.get(`/reports/rebooking-log?run=${run.id}`);
    expect(details.rows[1]).toMatchObject({ account: '4000', ...COST, credit: '100.00' });
  });

  test('are not moved twice', async () => {
    const { problem } = await books.job('/rebooking-runs', {
      ...RUN,
      from: '2014-01',
      to: '2017-12',
    });
    expect(problem?.code).toBe('nothing-to-rebook');
  });
});

test('expenses mirror the sides', async () => {
  const books = await newBooks();
  const purchase = { type: 'ER', account: '300001', contraAccount: '5010' };
  for (const [serviceDate, net] of Object.entries(SERVICES))
    await sell(books, serviceDate, net, purchase);
  await books.run('/rebooking-runs', RUN);

  expect(await rebookedLines(books)).toEqual(
    expect.arrayContaining([
      '2016-04-30 9997 Cr -1000.00',
      '2015-08-31 3998 Cr 100.00',
      '2016-10-31 9998 Cr 500.00',
      '2016-04-30 2999 Dr 200.00',
      '2016-04-30 5010 Dr -200.00',
    ]),
  );
  expect(await books.balances('from=2015-01')).toEqual({ 3998: '-100.00', 5010: '100.00' });
  expect(await books.balances('from=2016-01')).toMatchObject({
    2999: '200.00',
    5010: '500.00',
    9997: '1000.00',
  });
});

test('a locked month, a missing year and a missing rule are logged, and no pair is half written', async () => {
  const books = await newBooks();
  await books.put('/period-locks/2015-08');
  await sell(books, '2015-08-14', '100');
  await sell(books, '2016-05-14', '300', { contraAccount: '4800' });
  await sell(books, '2016-10-14', '500');
  await sell(books, '2018-01-14', '200');

  expect(await books.run('/rebooking-runs', RUN)).toMatchObject({ rebooked: 1, failed: 3 });
  expect(await rebookedLines(books)).toHaveLength(4);
  const { rows } = await books.get('/reports/rebooking-log?show=errors');
  expect(rows.map(({ credit }) => credit)).toEqual(['100.00', '300.00', '200.00']);
  expect(rows[1].problem).toContain('4800');
  expect((await preview(books)).map(({ problem }) => problem.code)).toEqual([
    'period-locked',
    'rebooking-rule-missing',
    'fiscal-year-missing',
  ]);
});

test('the longest prefix wins, and a rule needs its accounts', async () => {
  const books = await newBooks();
  const rule = { ...RULE, prefix: '4', accrualAccount: '2300', deferralAccount: '3900' };
  const { errors } = await books.refusal('POST', '/rebooking-rules', {
    ...rule,
    deferralAccount: '3901',
  });
  expect(errors).toMatchObject([{ path: 'deferralAccount', code: 'account-unknown' }]);

  await books.post('/rebooking-rules', rule);
  await sell(books, '2017-07-14', '200');
  await sell(books, '2017-07-14', '300', { contraAccount: '4800' });
  await books.run('/rebooking-runs', RUN);
  expect(await books.balances('from=2016-01')).toMatchObject({ 3999: '-200.00', 3900: '-300.00' });
});

test.each([false, true])('undoing a run releases its rows; closed: %s', async (close) => {
  const books = await newBooks();
  const sale = await sell(books, '2017-07-14', '200');
  const before = await books.balances('from=2016-01');
  const run = await books.run('/rebooking-runs', { ...RUN, close });
  const correction = { version: sale.version, postingDate: '2016-05-02' };
  expect((await books.refusal('DELETE', `/vouchers/${sale.id}`)).code).toBe('in-use');
  expect((await books.refusal('PATCH', `/vouchers/${sale.id}`, correction)).code).toBe('in-use');

  await books.post(`/rebooking-runs/${run.id}/undo`);
  expect(await books.balances('from=2016-01')).toEqual(before);
  expect(await preview(books)).toMatchObject([{ credit: '200.00', problem: null }]);
});
