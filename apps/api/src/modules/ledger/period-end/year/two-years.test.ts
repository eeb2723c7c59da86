// The same business in two countries. All expected figures are worked out by hand.

import { addMonths, lastDayOf, monthOf } from '@kontor/domain/calendar';
import { describe, expect, test } from 'vitest';
import { sharedOffice } from '#testing';

const office = await sharedOffice();

const AUSTRIA = {
  company: { country: 'AT', chart: 'EKR', fiscalYearStart: '2025-01-01' },
  accounts: {
    bank: '2800',
    opening: '9800',
    capital: '9000',
    sales: '4000',
    exports: '4200',
    goods: '5010',
    advice: '7750',
    provision: '3050',
    customer: '200001',
    abroad: '200002',
    supplier: '300001',
  },
  gross: { sale: '12000.00', purchase: '4800.00', lateSale: '1200.00' },
  // Of the two dollar items, only the one that has lost counts.
  valuation: '-200.00',
  first: { result: '7900.00', assets: '45500.00', receivables: '3500.00', vat: '1400.00' },
  second: { result: '5200.00', assets: '52900.00' },
};

const GERMANY = {
  company: { country: 'DE', chart: 'SKR03', fiscalYearStart: '2025-04-01' },
  accounts: {
    bank: '1200',
    opening: '9000',
    capital: '0800',
    sales: '8400',
    exports: '8120',
    goods: '3400',
    advice: '4957',
    provision: '0977',
    customer: '10001',
    abroad: '10002',
    supplier: '70001',
  },
  gross: { sale: '11900.00', purchase: '4760.00', lateSale: '1190.00' },
  valuation: '-100.00',
  first: { result: '8000.00', assets: '45490.00', receivables: '3590.00', vat: '1330.00' },
  second: { result: '5100.00', assets: '52730.00' },
};

describe.each([AUSTRIA, GERMANY])('a company in $company.country', async (story) => {
  const { accounts, gross } = story;
  const books = await office.newCompany(story.company);
  const day = (month: number) => addMonths(story.company.fiscalYearStart, month - 1);
  const endOf = (month: number) => lastDayOf(monthOf(day(month)));
  const [year] = (await books.get('/fiscal-years')).items;
  const path = `/fiscal-years/${year.id}`;

  const post = (
    type: string,
    date: string,
    account: string,
    contraAccount: string,
    amount: string,
    more = {},
  ) =>
    books.post('/vouchers', {
      type,
      number: `${type}${date}`,
      date,
      account,
      contraAccount,
      amount,
      ...more,
    });
  const statement = async (query: string, column = 'amount') => {
    const { rows } = await books.get(`/reports/${query}`);
    return Object.fromEntries(rows.map((row) => [row.key, row[column]]));
  };
  const balanceSheet = (month: number, column?: string) =>
    statement(`balance-sheet?to=${monthOf(day(month))}`, column);
  const closeAll = async () => {
    for (const { id } of (await books.get('/batches?state=open')).items)
      await books.run(`/batches/${id}/close`);
  };

  test('opens with its capital and trades through a year', async () => {
    await books.post('/partners', { number: accounts.customer, kind: 'customer', name: 'Huber' });
    await books.post('/partners', { number: accounts.abroad, kind: 'customer', name: 'Miller' });
    await books.post('/partners', { number: accounts.supplier, kind: 'supplier', name: 'Maier' });
    await post('SV', day(1), accounts.bank, accounts.opening, '30000.00');
    expect((await books.get(`${path}/year-end`)).obstacles[0].code).toBe('opening-unbalanced');
    await post('SV', day(1), accounts.opening, accounts.capital, '30000.00');

    await post('AR', day(2), accounts.customer, accounts.sales, gross.sale);
    await post('EZ', day(3), accounts.customer, accounts.bank, gross.sale);
    await post('ER', day(4), accounts.supplier, accounts.goods, gross.purchase);
    // 2,000 and 500 euros, which at the year's last rate of 1 are 1,800 and 600.
    await post('AR', day(10), accounts.abroad, accounts.exports, '1800.00', {
      currency: 'USD',
      exchangeRate: '0.9',
    });
    await post('AR', day(11), accounts.abroad, accounts.exports, '600.00', {
      currency: 'USD',
      exchangeRate: '1.2',
    });
    await closeAll();
    await books.put(`/period-locks/${monthOf(day(12))}`);
    expect(await balanceSheet(12, 'prior')).toMatchObject({
      assets: '30000.00',
      capital: '30000.00',
    });
  });

  test('opens the next year, whose opening balances follow late postings', async () => {
    await books.post('/fiscal-years', { start: day(13) });
    expect((await balanceSheet(13)).retainedEarnings).toBe('8500.00');
    await post('AR', day(11), accounts.customer, accounts.sales, gross.lateSale);
    await post('BB', endOf(12), accounts.advice, accounts.provision, '1400.00', { yearEnd: true });
    expect((await balanceSheet(13)).retainedEarnings).toBe('8100.00');
  });

  test('values its dollars once, however often it is asked to', async () => {
    expect((await books.refusal('POST', `${path}/currency-valuation`)).code).toBe(
      'closing-rate-missing',
    );
    await books.post('/exchange-rates', { currency: 'USD', date: endOf(11), rate: '1.5' });
    await books.post(`${path}/currency-valuation`);
    await books.post('/exchange-rates', { currency: 'USD', date: endOf(12), rate: '1' });
    await books.post(`${path}/currency-valuation`);
    expect(await books.post(`${path}/currency-valuation`)).toEqual({ batchId: null });
    expect(await books.get(`${path}/currency-valuation`)).toMatchObject({
      posted: story.valuation,
      upToDate: true,
    });
  });

  test('finalises the first year once all is closed', async () => {
    const { errors } = await books.refusal('POST', `${path}/finalise`);
    expect(errors).toMatchObject([{ code: 'year-has-staged-vouchers' }]);
    await closeAll();
    await books.post(`${path}/finalise`);

    const { result, assets, receivables, vat } = story.first;
    expect(await books.get(`${path}/year-end`)).toMatchObject({ finalised: true, result });
    expect(await balanceSheet(12)).toMatchObject({
      receivables,
      otherProvisions: '1400.00',
      otherLiabilities: vat,
      result,
      assets,
      equityAndLiabilities: assets,
    });
    const profitAndLoss = `profit-and-loss?from=${monthOf(day(1))}`;
    expect(await statement(profitAndLoss)).toMatchObject({ sales: '13500.00', result });
    expect((await statement(`${profitAndLoss}&yearEnd=false`)).result).toBe('9500.00');
  });

  test('can then post nothing into it, nor unlock it', async () => {
    const entry = { type: 'BB', number: 'U9', date: endOf(12), amount: '1.00', yearEnd: true };
    const late = { ...entry, account: accounts.advice, contraAccount: accounts.provision };
    expect((await books.refusal('POST', '/vouchers', late)).code).toBe('fiscal-year-finalised');
    expect((await books.refusal('DELETE', `/period-locks/${monthOf(day(5))}`)).code).toBe(
      'fiscal-year-finalised',
    );
  });

  test('balances after the second year, beside the first', async () => {
    await post('AR', day(15), accounts.customer, accounts.sales, gross.sale);
    await post('ER', day(16), accounts.supplier, accounts.goods, gross.purchase);
    await post('AZ', day(17), accounts.supplier, accounts.bank, gross.purchase);
    await post('BB', day(18), accounts.advice, accounts.provision, '1000.00');

    const { result, assets } = story.second;
    expect(await balanceSheet(24)).toMatchObject({
      retainedEarnings: story.first.result,
      result,
      assets,
      equityAndLiabilities: assets,
    });
    expect(await balanceSheet(24, 'prior')).toMatchObject({
      assets: story.first.assets,
      result: story.first.result,
    });
    expect((await statement(`profit-and-loss?from=${monthOf(day(13))}`, 'prior')).result).toBe(
      story.first.result,
    );
  });

  test('finalises and reopens its years only in order', async () => {
    const second = `/fiscal-years/${(await books.get('/fiscal-years')).items[1].id}`;
    await closeAll();
    await books.post(`${second}/finalise`);
    expect((await books.refusal('POST', `${path}/reopen`)).code).toBe('later-year-finalised');
    await books.post(`${second}/reopen`);
    await books.post(`${path}/reopen`);
    expect((await books.refusal('POST', `${second}/finalise`)).errors).toMatchObject([
      { code: 'earlier-year-open' },
    ]);
  });
});

test('a dollar account is valued, and the reversal waits for an unlocked month', async () => {
  const books = await office.newCompany();
  const path = `/fiscal-years/${(await books.get('/fiscal-years')).items[0].id}/currency-valuation`;
  await books.post('/accounts', {
    number: '2820',
    name: 'Dollarkonto',
    kind: 'money',
    currency: 'USD',
  });
  await books.post('/exchange-rates', { currency: 'USD', date: '2026-12-31', rate: '1.25' });
  const purchase = {
    type: 'BB',
    number: '1',
    date: '2026-05-04',
    amount: '1100.00',
    exchangeRate: '1.1',
  };
  await books.post('/vouchers', { ...purchase, account: '2820', contraAccount: '2800' });
  expect((await books.refusal('POST', path)).code).toBe('fiscal-year-missing');

  await books.post('/fiscal-years', { start: '2027-01-01' });
  await books.put('/period-locks/2027-01');
  await books.post(path);
  expect(await books.balances()).toMatchObject({ 2820: '880.00', 7860: '120.00' });
  expect(await books.balances('from=2027-01&to=2027-01')).toMatchObject({ 2820: '880.00' });
  expect(await books.balances('from=2027-01&to=2027-02')).toMatchObject({ 2820: '1000.00' });

  await books.post(`${path}/undo`);
  expect(await books.balances()).toEqual({ 2800: '-1000.00', 2820: '1000.00' });
});
