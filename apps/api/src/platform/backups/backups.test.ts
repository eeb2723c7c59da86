import fs from 'node:fs';
import path from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import pg from 'pg';
import { expect, test } from 'vitest';
import { ADMIN, newOffice, newSampleOffice, type Client } from '#testing';
import { backUpDaily, storedBackups } from './index.ts';

const source = await newSampleOffice();
const target = await newOffice();
const small = await newOffice();
const sample = await source.company.download('/backup');

const transfer = (number: string) => ({
  type: 'BB',
  number,
  date: '2026-03-02',
  account: '2700',
  contraAccount: '2800',
  amount: '1.00',
  text: 'Tab\tline\nback\\slash \\. \u2028',
});

/** A digest of every table's rows of the company, but for the log's own numbers. */
async function contentOf(databaseUrl: string, companyId: string) {
  const client = await new pg.Client(databaseUrl).connect();
  const { rows: tables } = await client.query(`
    SELECT table_name AS name FROM information_schema.columns
    WHERE table_schema = 'public' AND column_name = 'companyId' AND table_name NOT IN ('Job', 'Membership')`);
  const digests: Record<string, string> = {};
  for (const { name } of tables) {
    const row = name === 'Change' ? `to_jsonb(t) - 'id'` : 'to_jsonb(t)';
    const { rows } = await client.query(
      `SELECT md5(string_agg(md5((${row})::text), '' ORDER BY md5((${row})::text))) FROM "${name}" t WHERE "companyId" = $1`,
      [companyId],
    );
    digests[name] = rows[0].md5;
  }
  await client.end();
  return digests;
}

const edited = (backup: Buffer, change: (text: string) => string) =>
  gzipSync(change(String(gunzipSync(backup))));
const countOf = async (books: Client) => (await books.get('/vouchers')).items.length;

test('a company moves to another installation row for row, and its authors cannot sign in there', async () => {
  const neighbour = await target.newCompany();
  await neighbour.post('/vouchers', transfer('1'));
  const { companyId } = source.company;
  expect(await target.admin.post('/backups/restore', sample)).toMatchObject({
    scope: 'company',
    safetyCopy: null,
  });

  expect(await contentOf(target.databaseUrl, companyId)).toEqual(
    await contentOf(source.databaseUrl, companyId),
  );
  expect(await countOf(neighbour)).toBe(1);
  expect(String(gunzipSync(sample))).not.toContain('argon2');
  expect((await target.admin.get('/users')).items.filter(({ active }) => active)).toHaveLength(1);

  const moved = target.admin.inCompany(companyId);
  const { batchId } = await moved.post('/vouchers', { ...transfer('2'), date: '2026-12-01' });
  await moved.run(`/batches/${batchId}/close`);
  expect(await moved.run('/verification')).toMatchObject({ ok: true });
});

test('a backup made while people post is whole, and restoring it keeps the roles and a safety copy', async () => {
  const books = await target.newCompany();
  const posting = (async () => {
    for (let number = 0; number < 20; number++)
      await books.post('/vouchers', transfer(String(number)));
  })();
  await expect.poll(() => countOf(books), { timeout: 30_000 }).toBeGreaterThan(0);
  const backup = await books.download('/backup');
  await posting;
  await books.post('/vouchers', transfer('last'));
  const bookkeeper = await target.newMember(books, 'bookkeeper');

  const { safetyCopy } = await target.admin.post('/backups/restore', backup);
  expect(await countOf(bookkeeper)).toBeLessThan(21);
  expect((await books.get('/vouchers')).items[0].text).toBe(transfer('').text.trim());
  await target.admin.post(`/backups/${safetyCopy}/restore`);
  expect(await countOf(books)).toBe(21);
});

test('a damaged, newer or doctored backup is refused, and changes nothing', async () => {
  const books = await target.newCompany();
  const { batchId } = await books.post('/vouchers', { ...transfer('1'), text: 'Einlage' });
  await books.run(`/batches/${batchId}/close`);
  const backup = await books.download('/backup');
  await books.post('/vouchers', transfer('2'));
  const codeOf = async (file: Buffer) =>
    (await target.admin.refusal('POST', '/backups/restore', file)).code;
  const flipped = Buffer.from(backup);
  flipped[backup.length - 6] ^= 1;

  expect(await codeOf(Buffer.from('%PDF-1.7'))).toBe('backup-damaged');
  expect(await codeOf(backup.subarray(0, -200))).toBe('backup-damaged');
  expect(await codeOf(flipped)).toBe('backup-damaged');
  expect(
    await codeOf(edited(backup, (text) => text.replace(/\{"table":"Batch"[^]*?\\\.\n/, ''))),
  ).toBe('backup-damaged');
  expect(await codeOf(edited(backup, (text) => text.replace('"name":"2', '"name":"3')))).toBe(
    'backup-newer',
  );
  expect(await codeOf(edited(backup, (text) => text.replaceAll('Einlage', 'Spende')))).toBe(
    'backup-books-faulty',
  );
  expect(await countOf(books)).toBe(2);
});

test('the daily backup is made once a day, and the latest stay with the first of each month', async () => {
  const folder = path.join(target.backupFolder, 'rotation');
  fs.mkdirSync(folder, { recursive: true });
  const days = Array.from(
    { length: 20 },
    (_, index) => `2001-02-${String(index + 1).padStart(2, '0')}`,
  );
  for (const name of [...days.map((day) => `${day}-daily`), '2001-01-01-before-upgrade']) {
    fs.writeFileSync(path.join(folder, `${name}.kontor`), '');
    fs.utimesSync(path.join(folder, `${name}.kontor`), 0, 0);
  }
  await backUpDaily(small.databaseUrl, folder);
  fs.utimesSync(path.join(folder, storedBackups(folder)[0].name), 0, 0);
  await backUpDaily(small.databaseUrl, folder);
  const [today, ...older] = storedBackups(folder);
  expect(today?.size).toBeGreaterThan(0);
  expect(older.map(({ name }) => name.slice(0, 10))).toEqual([
    ...days.slice(7).reverse(),
    '2001-02-01',
    '2001-01-01',
  ]);
});

test('restoring an installation brings its users and ends all sign-ins', async () => {
  await small.newCompany();
  await small.admin.post('/users', {
    name: 'Clerk',
    email: 'clerk@example.com',
    password: ADMIN.password,
  });
  await target.admin.post('/backups/restore', await small.admin.download('/installation/backup'));
  expect((await target.admin.refusal('GET', '/companies')).status).toBe(401);

  await target.stranger.signIn('clerk@example.com', ADMIN.password);
  const admin = await target.stranger.signIn(ADMIN.email, ADMIN.password);
  expect(await admin.get('/companies')).toEqual(await small.admin.get('/companies'));
});
