// Cases with known results, in a German company of the years they were made for.

import { nextNumber } from '@kontor/domain/ledger';
import { describe, expect, test } from 'vitest';
import { sharedOffice, type Client } from '#testing';

const office = await sharedOffice();

/** The standard rate was 16 % until 2006. */
async function newBooks(year: number): Promise<Client> {
  const books = await office.newCompany({
    country: 'DE',
    chart: 'SKR03',
    fiscalYearStart: `${year}-01-01`,
    vatId: 'DE123456789',
  });
  const rates = [{ validFrom: '1998-04-01', validTo: '2006-12-31', rate: '16' }];
  for (const code of ['U16', 'V16']) await books.patch(`/tax-codes/${code}`, { rates, version: 1 });
  await books.post('/accounts', { number: '8340', name: 'Erlöse 16 %', taxCode: 'U16' });
  const terms = { netDays: 30, discountDays: 8, discountPercent: '2' };
  await books.post('/partners', { number: '10022', kind: 'customer', name: 'Kunde', ...terms });
  await books.post('/partners', { number: '60001', kind: 'supplier', name: 'Lieferant' });
  return books;
}

/** Posts a voucher and answers with its lines as `account side amount`. */
async function linesOf(books: Client, entry: object): Promise<string[]> {
  const { id } = await books.post('/vouchers', entry);
  const { lines } = await books.get(`/vouchers/${id}`);
  return lines.map(({ account, side, amount }) => `${account} ${side} ${amount}`);
}

const itemsOf = async (books: Client, account = '10022') =>
  (await books.get(`/open-items?account=${account}`)).items;
const balanceOf = async (books: Client, account: string, date: string) =>
  (await books.get(`/accounts/${account}/balance?date=${date}`)).balance;

describe('at 16 %', async () => {
  const books = await newBooks(2003);
  const date = '2003-05-17';
  const head = { number: '1', date };
  const purchase = { ...head, type: 'ER', account: '60001', contraAccount: '3200', taxCode: 'V16' };
  const cost = { ...head, type: 'KO', contraAccount: '1210', taxCode: 'V16' };
  const sale = { ...head, type: 'AR', account: '10022', contraAccount: '8340' };

  test('a sale moves both balances, and its terms follow its date', async () => {
    const opening = { ...head, type: 'SV', number: 'EB' };
    await books.post('/vouchers', {
      ...opening,
      account: '10022',
      contraAccount: '9000',
      amount: '4000.00',
    });
    await books.post('/vouchers', {
      ...opening,
      account: '9000',
      contraAccount: '8340',
      amount: '30299.12',
    });

    expect(await linesOf(books, { ...sale, amount: '1160.00' })).toEqual([
      '10022 debit 1160.00',
      '8340 credit 1000.00',
      '1775 credit 160.00',
    ]);
    expect(await balanceOf(books, '10022', date)).toBe('5160.00');
    expect(await balanceOf(books, '8340', date)).toBe('-31299.12');
    expect((await itemsOf(books)).at(-1)).toMatchObject({
      discountUntil: '2003-05-25',
      dueDate: '2003-06-16',
    });
  });

  test.each([
    [
      { ...purchase, amount: '2400.00' },
      ['60001 credit 2400.00', '3200 debit 2068.97', '1575 debit 331.03'],
    ],
    [
      { ...cost, account: '4570', amount: '480.00' },
      ['4570 debit 413.79', '1210 credit 480.00', '1575 debit 66.21'],
    ],
    [
      { ...cost, account: '4930', amount: '271.50' },
      ['4930 debit 234.05', '1210 credit 271.50', '1575 debit 37.45'],
    ],
    [
      { ...purchase, amount: '484.00' },
      ['60001 credit 484.00', '3200 debit 417.24', '1575 debit 66.76'],
    ],
    [
      { ...sale, amount: '2320.00' },
      ['10022 debit 2320.00', '8340 credit 2000.00', '1775 credit 320.00'],
    ],
  ])('the tax is taken out of the gross amount: %j', async (entry, lines) => {
    expect(await linesOf(books, entry)).toEqual(lines);
  });

  test('an invoice of September posted in October has September as its service month', async () => {
    await books.patch('/voucher-types/ER', { serviceDateRule: 'voucher-date', version: 1 });
    const late = { ...purchase, amount: '116.00', date: '2003-09-30', postingDate: '2003-10-03' };
    const { lines } = await books.get(`/vouchers/${(await books.post('/vouchers', late)).id}`);

    expect(lines[1]).toMatchObject({ account: '3200', serviceDate: '2003-09-30' });
    const turnover = async (month: string) =>
      (await books.get(`/reports/journal?from=${month}&to=${month}`)).totals.debit;
    expect([await turnover('2003-09'), await turnover('2003-10')]).toEqual(['0.00', '116.00']);
  });

  test('acquisition tax comes on top and leaves the open item as it is', async () => {
    await books.post('/tax-codes', {
      code: 'IG16',
      name: 'Erwerb 16 %',
      direction: 'input',
      taxCase: 'eu-acquisition',
      taxAccount: '1574',
      selfAssessedAccount: '1774',
      rates: [{ validFrom: '1998-04-01', rate: '16' }],
    });
    const acquisition = {
      ...purchase,
      amount: '580.00',
      taxCode: 'IG16',
      partnerVatId: 'ATU12345678',
    };
    expect(await linesOf(books, acquisition)).toEqual([
      '60001 credit 580.00',
      '3200 debit 580.00',
      '1574 debit 92.80',
      '1774 credit 92.80',
    ]);
    expect((await itemsOf(books, '60001')).at(-1).openAmount).toBe('-580.00');
  });
});

describe('an invoice of 5,112.92 with 2 % discount, paid with 5,010.66', () => {
  async function invoiced(year = 2008, revenue = '8400', amount = '5112.92') {
    const books = await newBooks(year);
    const sale = {
      type: 'AR',
      number: '30422',
      date: `${year}-10-15`,
      account: '10022',
      contraAccount: revenue,
    };
    await books.post('/vouchers', { ...sale, amount });
    const payment = {
      ...sale,
      type: 'EZ',
      number: 'BK7',
      date: `${year}-10-22`,
      contraAccount: '1200',
      amount: '5010.66',
    };
    const [{ id: openItemId }] = await itemsOf(books);
    return { books, sale, payment, openItemId };
  }

  test.each([
    [2008, '8400', ['8736 debit 85.93', '1776 debit 16.33']],
    [2003, '8340', ['8730 debit 88.16', '1775 debit 14.10']],
  ])("in %i the discount is split at the invoice's rate", async (year, revenue, discountLines) => {
    const { books, payment, openItemId } = await invoiced(year, revenue);
    const clearing = [{ openItemId, amount: '5010.66', discount: '102.26' }];
    expect(await linesOf(books, { ...payment, clearing })).toEqual([
      '10022 credit 5112.92',
      '1200 debit 5010.66',
      ...discountLines,
    ]);
    expect(await itemsOf(books)).toEqual([]);
  });

  test('beside a credit item and another invoice, the balances follow', async () => {
    const { books, sale, payment, openItemId } = await invoiced();
    await books.post('/vouchers', { ...payment, amount: '72.62' });
    await books.post('/vouchers', { ...sale, number: '30423', amount: '2350.05' });
    await books.post('/vouchers', {
      ...payment,
      type: 'SV',
      account: '1200',
      contraAccount: '9000',
      amount: '57799.75',
    });
    const balances = async () => [
      await balanceOf(books, '10022', sale.date),
      await balanceOf(books, '1200', sale.date),
    ];
    expect(await balances()).toEqual(['7390.35', '57872.37']);

    await books.post('/vouchers', {
      ...payment,
      clearing: [{ openItemId, amount: '5010.66', discount: '102.26' }],
    });
    expect(await balances()).toEqual(['2277.43', '62883.03']);
  });

  test('as a part payment it leaves 102.26 open and touches no tax', async () => {
    const { books, payment, openItemId } = await invoiced();
    const lines = await linesOf(books, {
      ...payment,
      clearing: [{ openItemId, amount: '5010.66' }],
    });
    expect(lines).toEqual(['10022 credit 5010.66', '1200 debit 5010.66']);
    expect(await itemsOf(books)).toMatchObject([{ number: '30422', openAmount: '102.26' }]);
  });

  test("cleared all the same, the difference stays under the payment's number, taxed like the invoice", async () => {
    const { books, payment, openItemId } = await invoiced();
    await books.post('/vouchers', {
      ...payment,
      carryDifference: true,
      clearing: [{ openItemId, amount: '5112.92' }],
    });
    const [difference, ...others] = await itemsOf(books);
    expect([difference, ...others]).toMatchObject([
      { number: 'BK7', date: '2008-10-22', openAmount: '102.26' },
    ]);

    const clearing = [{ openItemId: difference.id, amount: '0', discount: '102.26' }];
    expect(await linesOf(books, { ...payment, amount: '0', clearing })).toEqual(
      expect.arrayContaining(['8736 debit 85.93', '1776 debit 16.33']),
    );
  });

  test('a cent too much on 55.54 becomes a negative discount', async () => {
    const { books, payment, openItemId } = await invoiced(2008, '8400', '55.54');
    const clearing = [{ openItemId, amount: '55.55', discount: '-0.01' }];
    expect(await linesOf(books, { ...payment, amount: '55.55', clearing })).toEqual([
      '10022 credit 55.54',
      '1200 debit 55.55',
      '8736 debit -0.01',
    ]);
    expect(await itemsOf(books)).toEqual([]);
  });
});

describe('at 19 %', async () => {
  const books = await newBooks(2008);
  const head = { number: '1', date: '2008-06-02' };

  test('entertainment is split 70 to 30 with the whole input VAT', async () => {
    const meal = {
      ...head,
      type: 'KO',
      account: '4650',
      contraAccount: '1000',
      amount: '119.00',
      taxCode: 'V19',
    };
    expect(await linesOf(books, meal)).toEqual([
      '4650 debit 70.00',
      '4654 debit 30.00',
      '1000 credit 119.00',
      '1576 debit 19.00',
    ]);
  });

  test('VAT paid back moves the net amount to tax-free revenue', async () => {
    const refund = {
      ...head,
      type: 'USK',
      account: '1000',
      contraAccount: '8400',
      exemptAccount: '8120',
      amount: '19.00',
    };
    expect(await linesOf(books, refund)).toEqual([
      '1000 credit 19.00',
      '8400 debit 100.00',
      '8120 credit 100.00',
      '1776 debit 19.00',
    ]);
  });
});

test('the number after 99 is 100', () => {
  expect(nextNumber('99')).toBe('100');
});
