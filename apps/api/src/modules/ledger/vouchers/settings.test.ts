// What voucher types, accounts and partners decide about an entry.

import { expect, test } from 'vitest';
import { sharedOffice } from '#testing';

const office = await sharedOffice();
const books = await office.newCompany({ vatId: 'ATU12345678' });
const supplier = { kind: 'supplier', vatId: 'DE123456789', country: 'DE' };
await books.post('/partners', { ...supplier, number: '300001', name: 'Maier' });
await books.post('/partners', { number: '300002', kind: 'supplier', name: 'Bau', taxCode: 'BL20' });
await books.post('/partners', { number: '200002', kind: 'customer', name: 'Old', blocked: true });

const purchase = {
  type: 'ER',
  number: '1',
  date: '2026-03-02',
  account: '300001',
  contraAccount: '7600',
  amount: '120.00',
};
const faultOf = async (entry: object) =>
  (await books.refusal('POST', '/vouchers', entry)).errors[0];
const linesOf = async ({ id }: { id: string }) => (await books.get(`/vouchers/${id}`)).lines;

test('a blocked partner takes payments and nothing else', async () => {
  const sale = { ...purchase, type: 'AR', account: '200002', contraAccount: '4000' };

  expect(await faultOf(sale)).toMatchObject({ code: 'account-blocked' });
  await books.post('/vouchers', { ...sale, type: 'EZ', contraAccount: '2800' });
});

test("a supplier's tax code applies to its invoices", async () => {
  const voucher = await books.post('/vouchers', { ...purchase, account: '300002' });

  expect(await linesOf(voucher)).toMatchObject([
    { account: '300002', amount: '120.00' },
    { account: '7600', amount: '120.00' },
    { account: '2510', side: 'debit', amount: '24.00' },
    { account: '3510', side: 'credit', amount: '24.00' },
  ]);
});

test.each([
  ['5010', 'IG20', true],
  ['5050', 'V20', true],
  ['5050', 'IG10', false],
  ['5090', 'IG20', false],
])('on %s, is %s pointed out as another tax case? %s', async (contraAccount, taxCode, expected) => {
  const { warnings } = await books.post('/vouchers', { ...purchase, contraAccount, taxCode });

  expect(warnings.some(({ code }) => code === 'account-of-other-tax-case')).toBe(expected);
});

test("a fixed service date follows the voucher's date and takes no other", async () => {
  const rule = { serviceDateRule: 'voucher-date', serviceDateFixed: true };
  await books.post('/voucher-types', { code: 'EF', name: 'F', kind: 'purchase-invoice', ...rule });
  const fixed = { ...purchase, type: 'EF' };

  expect(await faultOf({ ...fixed, serviceDate: '2026-02-28' })).toMatchObject({
    path: 'serviceDate',
    code: 'service-date-fixed',
  });
  const voucher = await books.post('/vouchers', fixed);
  const path = `/vouchers/${voucher.id}`;
  const lines = [{ position: 1, serviceDate: '2026-02-28' }];
  expect((await books.refusal('PATCH', path, { lines, version: 1 })).code).toBe(
    'service-date-fixed',
  );

  await books.patch(path, { date: '2026-02-27', version: 1 });
  expect((await linesOf(voucher))[1].serviceDate).toBe('2026-02-27');
});

test('quick clearing is turned off for the accounts of a kind, a country and a range', async () => {
  const set = async (filter: object) =>
    (await books.post('/accounts/set-quick-clearing', { quickClearing: false, ...filter }))
      .accountCount;

  expect(await set({ to: '99999' })).toBe(0);
  expect(await set({ country: 'DE' })).toBe(1);
  expect(await set({ kind: 'supplier', from: '300000' })).toBe(1);
  const { items } = await books.get('/partners');
  expect(items.map(({ quickClearing }) => quickClearing)).toEqual([true, false, false]);
  expect((await books.get('/partners?search=AIE')).items).toMatchObject([{ name: 'Maier' }]);
});
