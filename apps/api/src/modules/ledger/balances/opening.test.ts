import { describe, expect, test } from 'vitest';
import { sharedOffice } from '#testing';

const office = await sharedOffice();

describe('a company that starts in July', async () => {
  const books = await office.newCompany();
  await books.post('/partners', { number: '200001', kind: 'customer', name: 'Huber' });
  const opening = { type: 'SV', number: 'EB', date: '2026-06-30' };
  for (const entry of [
    { account: '2800', contraAccount: '9800', amount: '9000.00' },
    { account: '9800', contraAccount: '4000', amount: '10200.00' },
    { account: '200001', contraAccount: '9800', amount: '1200.00', reference: 'AR-88' },
  ]) {
    await books.post('/vouchers', { ...opening, ...entry });
  }
  const [item] = (await books.get('/open-items?account=200001')).items;
  await books.post('/vouchers', {
    type: 'EZ',
    number: 'B1',
    date: '2026-07-10',
    account: '200001',
    contraAccount: '2800',
    amount: '700.00',
    clearing: [{ openItemId: item.id, amount: '700.00' }],
  });

  test('shows what it brought along as opening balances, not as turnover', async () => {
    const { rows } = await books.get('/reports/trial-balance?from=2026-01&to=2026-12');
    expect(rows.map((row) => [row.account, row.opening, row.debit, row.credit])).toEqual([
      ['2000', '1200.00', '0.00', '700.00'],
      ['2800', '9000.00', '700.00', '0.00'],
      ['4000', '-10200.00', '0.00', '0.00'],
      ['9800', '0.00', '0.00', '0.00'],
    ]);
  });

  test('lists them apart on the account sheet', async () => {
    const { rows, totals } = await books.get('/reports/account-sheet?account=2800&from=2026-01');
    expect(rows).toMatchObject([
      { broughtForward: '9000.00', debit: null, balance: '9000.00' },
      { broughtForward: null, debit: '700.00', balance: '9700.00' },
    ]);
    expect(totals).toEqual({ debit: '700.00', credit: '0.00', balance: '9700.00' });
  });

  test.each([
    ['2026-06-29', []],
    ['2026-07-09', [['AR-88', '1200.00']]],
    ['2026-07-10', [['AR-88', '500.00']]],
  ])('has its items as they stood on %s', async (date, expected) => {
    const { rows } = await books.get(`/reports/open-items?date=${date}`);
    expect(rows.map((row) => [row.number, row.openAmount])).toEqual(expected);
  });
});

test('a payment stays open until the invoice that it pays is posted', async () => {
  const books = await office.newCompany();
  await books.post('/partners', { number: '200001', kind: 'customer', name: 'Huber' });
  const shared = { account: '200001', amount: '120.00' };
  const invoice = { type: 'AR', number: 'A1', date: '2026-04-02', contraAccount: '4000' };
  const payment = { type: 'EZ', number: 'B1', date: '2026-03-20', contraAccount: '2800' };
  await books.post('/vouchers', { ...shared, ...invoice });
  await books.post('/vouchers', { ...shared, ...payment });

  expect((await books.get('/reports/open-items?date=2026-04-02')).rows).toEqual([]);
  expect((await books.get('/reports/open-items?date=2026-03-31')).rows).toMatchObject([
    { number: 'B1', openAmount: '-120.00' },
  ]);
});

describe('period 13', async () => {
  const books = await office.newCompany();
  const provision = {
    type: 'BB',
    number: 'U1',
    date: '2026-12-31',
    account: '7750',
    contraAccount: '3050',
    amount: '800.00',
    yearEnd: true,
  };
  await books.put('/period-locks/2026-12');
  await books.post('/vouchers', provision);

  test('takes closing entries while December is locked to all others', async () => {
    const refusal = await books.refusal('POST', '/vouchers', { ...provision, yearEnd: false });
    expect(refusal.code).toBe('period-locked');
    expect(await books.balances()).toEqual({ 3050: '-800.00', 7750: '800.00' });
  });

  test('lies in the last month of the year', async () => {
    const refusal = await books.refusal('POST', '/vouchers', { ...provision, date: '2026-11-30' });
    expect(refusal.code).toBe('year-end-date-wrong');
  });

  test('can be left out, but always opens the next year', async () => {
    expect(await books.balances('from=2026-01&yearEnd=false')).toEqual({});
    expect(await books.balances('from=2027-01&yearEnd=false')).toEqual({
      3050: '-800.00',
      9380: '800.00',
    });
    const journal = await books.get('/reports/journal?from=2026-01&onlyYearEnd=true');
    expect(journal.rows).toHaveLength(2);
  });
});
