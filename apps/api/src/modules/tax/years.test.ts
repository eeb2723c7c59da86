// Trade across the end of a fiscal year. Every return is filed, and the books have to agree with them.

import type { PeriodStatus } from '@kontor/contracts/tax';
import { eachMonth, yearOf } from '@kontor/domain/calendar';
import { Money } from '@kontor/domain/money';
import { hasReference } from '@kontor/domain/testing';
import { finanzOnlineViolations } from '@kontor/formats/finanzonline/testing';
import { expect, test } from 'vitest';
import { sharedOffice, type Client } from '#testing';
import {
  AUSTRIAN,
  closeAll,
  CUSTOMER,
  EU_CUSTOMER,
  EU_SUPPLIER,
  GERMAN,
  newTrader,
  openItemId,
  post,
  SUPPLIER,
} from './example-books.ts';

const office = await sharedOffice();

const EKR = { sales: '4000', eu: '4100', goods: '5010', bank: '2800', rate: 20 };
const SKR03 = { sales: '8400', eu: '8125', goods: '3400', bank: '1200', rate: 19 };

/** Net: sales of 10,000.50 with a discount of 200, 700 to the EU, purchases of 3,000 and 500. */
async function trade(company: Client, month: string, chart: typeof EKR) {
  const { sales, eu, goods, bank, rate } = chart;
  const gross = (net: string) => Money.of(net).times(100 + rate, 100);
  const invoiced = gross('10000.50');
  await post(company, ['AR', `${month}-03`, CUSTOMER, sales, invoiced.toString()]);
  await post(company, ['AR', `${month}-04`, EU_CUSTOMER, eu, '700.00']);
  const bought = gross('3000').toString();
  await post(company, ['ER', `${month}-05`, SUPPLIER, goods, bought], { taxCode: `V${rate}` });
  await post(company, ['ER', `${month}-06`, EU_SUPPLIER, goods, '500.00'], {
    taxCode: `IG${rate}`,
  });
  const discount = gross('200');
  const amount = invoiced.minus(discount).toString();
  const clearing = [{ openItemId: await openItemId(company, CUSTOMER), amount, discount }];
  await post(company, ['EZ', `${month}-12`, CUSTOMER, bank, amount], { clearing });
}

async function fileAll(company: Client, from: string, to: string) {
  await closeAll(company);
  const filed = [];
  for (let year = yearOf(from); year <= yearOf(to); year++) {
    const { items } = await company.get<{ items: PeriodStatus[] }>(`/vat-returns?year=${year}`);
    for (const { period } of items.filter((item) => item.from >= from && item.to <= to)) {
      const vatReturn = await company.post(`/vat-returns/${period}/filings`);
      expect(vatReturn).toMatchObject({ state: 'filed', notices: [] });
      const list = await company.post(`/ec-sales-lists/${period}/filings`);
      const euSupplies = vatReturn.boxes.find(({ number }) => ['017', '41'].includes(number));
      expect(list.amount).toBe(euSupplies.amount);
      filed.push(vatReturn);
    }
  }
  return filed;
}

test('an Austrian company files every month', async () => {
  const company = await newTrader(office, { ...AUSTRIAN, fiscalYearStart: '2025-06-01' });
  await company.post('/fiscal-years', { start: '2026-06-01' });
  for (const month of eachMonth('2026-04', '2026-07')) await trade(company, month, EKR);
  const filed = await fileAll(company, '2026-04', '2026-07');

  // 20 % of 9,800.50, less 600 of input VAT.
  expect(filed.map(({ amount }) => amount)).toEqual(Array(4).fill('1360.10'));
  const balances = await company.balances('from=2026-06&to=2027-05');
  const vatAccounts = Object.entries(balances).filter(([number]) => /^[23]5/.test(number));
  expect(vatAccounts).toEqual([['3520', '-5440.40']]);
  const year = await company.get('/reports/vat-boxes?from=2026-01&to=2026-12');
  expect(year.totals.tax).toBe('5440.40');

  if (!hasReference) return;
  for (const [index, schema] of [[2, 'U30 01/2022'] as const, [3, 'U30 07/2026'] as const]) {
    const xml = await company.download(`/files/${filed[index].filings[0].files[0].id}/content`);
    expect(await finanzOnlineViolations(xml, schema)).toEqual([]);
  }
});

test('a German one with a year from April files every quarter', async () => {
  const company = await newTrader(office, { ...GERMAN, fiscalYearStart: '2024-04-01' });
  await company.post('/fiscal-years', { start: '2025-04-01' });
  await company.patch('/vat-settings', { interval: 'quarterly', version: 1 });
  for (const month of eachMonth('2024-10', '2025-06')) await trade(company, month, SKR03);
  const filed = await fileAll(company, '2024-10', '2025-06');

  // 19 % of 29,401 whole euros, less 1,710 of input VAT. The books have 3 × 1,862.10 of VAT.
  expect(filed.map(({ amount }) => amount)).toEqual(Array(3).fill('3876.19'));
  expect(filed.map(({ rounding }) => rounding)).toEqual(Array(3).fill('-0.11'));
  const balances = await company.balances('from=2025-04&to=2026-03');
  const vatAccounts = Object.entries(balances).filter(([number]) => /^1[57]/.test(number));
  expect(vatAccounts).toEqual([['1780', '-11628.57']]);
  expect(balances[2700]).toBe('-0.11');
});
