// These tests go past the application, straight to PostgreSQL.

import pg from 'pg';
import { afterAll, describe, expect, test } from 'vitest';
import { transact } from '#platform/database';
import { newOffice } from '#testing';

const office = await newOffice();
const superuser = await new pg.Client(office.databaseUrl).connect();
afterAll(() => superuser.end());

const transfer = {
  type: 'BB',
  number: '1',
  date: '2026-03-02',
  account: '2700',
  contraAccount: '2800',
  amount: '100.00',
};
const ours = await office.newCompany();
const theirs = await office.newCompany();
await theirs.post('/accounts', { number: '2899', name: 'Only theirs' });
const foreign = await theirs.post('/vouchers', transfer);
const closed = await ours.post('/vouchers', transfer);
await ours.run(`/batches/${closed.batchId}/close`);
const staged = await ours.post('/vouchers', transfer);

const addLines = (voucherId: string, ...lines: [string, string][]) =>
  superuser.query(
    `INSERT INTO "Line" ("companyId", "voucherId", position, "postingDate", "yearEnd", role, account, side, amount)
     SELECT $1, $2, 10 + n, '2026-03-02', false, 'contra', line ->> 0, 'debit', (line ->> 1)::numeric
     FROM json_array_elements($3) WITH ORDINALITY AS lines (line, n)`,
    [ours.companyId, voucherId, JSON.stringify(lines)],
  );

describe('PostgreSQL refuses an unbalanced voucher', () => {
  test('by an added line', async () => {
    await expect(addLines(staged.id, ['2700', '0.01'])).rejects.toThrow(/unbalanced by 0.01/);
  });

  test.each([
    'UPDATE "Line" SET amount = 99 WHERE "voucherId" = $1 AND position = 0',
    `UPDATE "Line" SET side = 'debit' WHERE "voucherId" = $1`,
    'DELETE FROM "Line" WHERE "voucherId" = $1 AND position = 0',
  ])('%s', async (sql) => {
    await expect(superuser.query(sql, [staged.id])).rejects.toThrow(/unbalanced/);
  });
});

test('PostgreSQL keeps a voucher in the batch whose sums count it', async () => {
  const sql = 'UPDATE "Voucher" SET "batchId" = $2 WHERE id = $1';
  await expect(superuser.query(sql, [staged.id, closed.batchId])).rejects.toThrow(/its batch/);
});

test('PostgreSQL keeps a partner under the control account that has summed its lines', async () => {
  await ours.post('/partners', { kind: 'customer', number: '200001', name: 'Auer' });
  await ours.post('/vouchers', { ...transfer, account: '200001' });
  const sql = `UPDATE "Account" SET "controlAccount" = '2700' WHERE "controlAccount" IS NOT NULL`;
  await expect(superuser.query(sql)).rejects.toThrow(/PartnerBalance/);
});

describe('PostgreSQL refuses a change to a closed voucher', () => {
  test.each([
    `UPDATE "Voucher" SET text = 'other' WHERE id = $1`,
    'UPDATE "Voucher" SET "journalNumber" = NULL, hash = NULL WHERE id = $1',
    'DELETE FROM "Voucher" WHERE id = $1',
    'UPDATE "Line" SET amount = 5 WHERE "voucherId" = $1',
    'DELETE FROM "Line" WHERE "voucherId" = $1',
  ])('%s', async (sql) => {
    await expect(superuser.query(sql, [closed.id])).rejects.toThrow(/closed voucher/);
  });

  test('by added lines, even balanced ones', async () => {
    const adding = addLines(closed.id, ['2700', '1'], ['2800', '-1']);
    await expect(adding).rejects.toThrow(/closed voucher/);
  });

  test('by emptying the tables', async () => {
    await expect(superuser.query('TRUNCATE "Voucher" CASCADE')).rejects.toThrow(/emptied/);
  });
});

test('PostgreSQL refuses a gap in the journal numbers', async () => {
  const sql = `UPDATE "Voucher" SET "journalNumber" = 3, hash = '' WHERE id = $1`;
  await expect(superuser.query(sql, [staged.id])).rejects.toThrow(/gap/);
});

describe('PostgreSQL refuses a reference into another company', () => {
  test('to its voucher', async () => {
    const adding = addLines(foreign.id, ['2700', '1'], ['2800', '-1']);
    await expect(adding).rejects.toThrow(/foreign key/);
  });

  test('to its account', async () => {
    const adding = addLines(staged.id, ['2899', '1'], ['2800', '-1']);
    await expect(adding).rejects.toThrow(/foreign key/);
  });

  test('because every key between tables of companies includes the company', async () => {
    const { rows } = await superuser.query(`
      SELECT conname FROM pg_constraint key
      JOIN pg_attribute company ON attrelid = confrelid AND attname = 'companyId'
      WHERE contype = 'f' AND NOT attnum = ANY(confkey)`);
    expect(rows).toEqual([]);
  });
});

describe('row-level security', () => {
  const { database } = office.app;

  test('hides the rows of other companies from a query that forgets to ask', async () => {
    const visible = await transact(database, theirs, (db) => db.voucher.findMany());
    expect(visible.map(({ id }) => id)).toEqual([foreign.id]);
    expect(await transact(database, {}, (db) => db.voucher.count())).toBe(0);
  });

  test('refuses a write for another company', async () => {
    const data = { companyId: ours.companyId, month: '2026-05' };
    const writing = transact(database, theirs, (db) => db.periodLock.create({ data }));
    await expect(writing).rejects.toThrow(/row-level security/);
  });

  test('covers every table of a company, but for the two read before one is chosen', async () => {
    const { rows } = await superuser.query(`
      SELECT relname FROM pg_class
      JOIN pg_attribute ON attrelid = pg_class.oid AND attname = 'companyId'
      WHERE relkind = 'r' AND NOT (relrowsecurity AND relforcerowsecurity) ORDER BY 1`);
    expect(rows.map(({ relname }) => relname)).toEqual(['Job', 'Membership']);
  });

  test('keeps the change log from being rewritten', async () => {
    const deleted = await transact(database, ours, (db) => db.change.deleteMany());
    expect(deleted.count).toBe(0);
  });
});
