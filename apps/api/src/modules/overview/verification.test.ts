// The books are tampered with as only the database's superuser can: past the triggers.

import pg from 'pg';
import { expect, test } from 'vitest';
import { newOffice } from '#testing';

const office = await newOffice();

async function newBooks() {
  const books = await office.newCompany();
  await books.post('/partners', { kind: 'customer', number: '200001', name: 'Auer' });
  const sale = {
    type: 'AR',
    date: '2026-03-02',
    account: '200001',
    contraAccount: '4000',
    taxCode: 'U20',
  };
  const { batchId } = await books.post('/vouchers', { ...sale, number: '1', amount: '120.00' });
  await books.post('/vouchers', {
    ...sale,
    number: '2',
    amount: '240.00',
    currency: 'USD',
    exchangeRate: '1.10',
  });
  await books.post('/vouchers', {
    ...sale,
    type: 'EZ',
    number: '3',
    amount: '120.00',
    contraAccount: '2800',
    taxCode: null,
  });
  await books.run(`/batches/${batchId}/close`);
  await books.post('/vouchers', { ...sale, number: '4', amount: '60.00' });

  async function tamper(...statements: string[]) {
    const client = await new pg.Client(office.databaseUrl).connect();
    await client.query('SET session_replication_role = replica');
    for (const sql of statements)
      await client.query(`${sql} AND "companyId" = $1`, [books.companyId]);
    await client.end();
  }
  return { books, tamper };
}

const ofVoucher = (number: string) =>
  `"voucherId" IN (SELECT id FROM "Voucher" WHERE number = '${number}')`;

const { books: sound } = await newBooks();

test('sound books are in order, and name the head of their chain', async () => {
  const result = await sound.run('/verification');
  expect(result).toMatchObject({ ok: true, problems: [], head: { journalNumber: 3 } });
  expect(await sound.run('/verification', { anchor: result.head })).toMatchObject({ ok: true });
});

test.each([
  ['chain-broken', 'AR 2', `UPDATE "Voucher" SET text = 'other' WHERE number IN ('2', '3')`],
  ['chain-broken', 'AR 1', `UPDATE "Line" SET "costCentre" = 'X' WHERE ${ofVoucher('1')}`],
  ['journal-gap', 'EZ 3', `DELETE FROM "Voucher" WHERE number = '2'`],
  [
    'batch-state-differs',
    'EZ 3',
    `UPDATE "Voucher" SET "journalNumber" = NULL, hash = NULL WHERE number = '3'`,
  ],
  ['lines-inconsistent', 'AR 4', `DELETE FROM "Line" WHERE position = 2 AND ${ofVoucher('4')}`],
  [
    'balance-differs',
    '4000',
    `UPDATE "AccountBalance" SET credit = credit + 1 WHERE account = '4000'`,
  ],
  ['balance-differs', '200001', `UPDATE "PartnerBalance" SET debit = debit + 1 WHERE closed`],
  ['tax-sum-differs', 'U20', `UPDATE "TaxBalance" SET tax = tax + 0.01 WHERE closed`],
  ['item-differs', 'AR 1', `UPDATE "OpenItem" SET "openAmount" = 5 WHERE number = '1'`],
  ['item-differs', 'AR 4', `DELETE FROM "OpenItem" WHERE number = '4'`],
])('%s names %s', async (code, named, sql) => {
  const { books, tamper } = await newBooks();
  await tamper(sql);
  const { ok, problems } = await books.run('/verification');
  expect(ok).toBe(false);
  expect(problems[0]).toMatchObject({ code, detail: expect.stringContaining(named) });
});

test('a head that was noted shows that the chain is another one now', async () => {
  const { books: rewritten } = await newBooks();
  const { head } = await sound.run('/verification');
  const { problems } = await rewritten.run('/verification', { anchor: head });
  expect(problems).toMatchObject([{ code: 'anchor-lost' }]);
});

test('an asset without its purchase, and pay that changed after it was posted, are warnings', async () => {
  const books = sound;
  const tax = { method: 'linear', lifeYears: '5' };
  await books.post('/assets', {
    name: 'Säge',
    account: '0400',
    acquired: '2026-02-01',
    cost: '5000.00',
    tax,
  });
  await books.post('/establishments', { state: 'Wien' });
  const person = {
    firstName: 'Anna',
    birthDate: '1980-01-01',
    entryDate: '2026-01-01',
    group: 'salaried',
    monthlyPay: '3000.00',
  };
  await books.post('/employees', { ...person, familyName: 'Auer' });
  await books.run('/payroll-months/2026-01/settlements', {});
  await books.post('/payroll-months/2026-01/postings', {});
  await books.post('/employees', { ...person, familyName: 'Berger' });
  await books.run('/payroll-months/2026-01/settlements', {});

  const { ok, warnings } = await books.run('/verification');
  expect(ok).toBe(true);
  expect(warnings.map(({ detail }) => detail)).toEqual(
    expect.arrayContaining([
      'Account 0400, March 2026: the ledger differs by -5,000.00.',
      'Account 6200, January 2026: the ledger differs by -3,000.00.',
    ]),
  );
});
