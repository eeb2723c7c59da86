// What each recorded version promised still holds: its API, its database and its backups.

import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { verifyBooks } from '#modules/overview';
import { restoreBackup, storedBackups } from '#platform/backups';
import { migrate, readMigrations } from '#platform/database/server';
import { readSettings } from '#platform/installation';
import {
  breaksOf,
  Client,
  copyDatabase,
  newOffice,
  RECORDED_USER,
  RELEASES,
  surfaceOf,
} from '#testing';
import { openApp } from '../app.ts';
import { BackupReader } from '../platform/backups/file.ts';
import { withDatabase } from './database.ts';

const office = await newOffice();
const folder = office.backupFolder;
const current = surfaceOf(await office.stranger.get('/openapi.json'));
const unverified = async () => ({ problems: [] });

/** Stands for the next version, so that there is always something to upgrade to. */
const NEXT = {
  name: '99990101000000_next',
  checksum: 'next',
  sql: 'ALTER TABLE "Batch" ADD later int DEFAULT 7',
};

describe.each(fs.readdirSync(RELEASES))('the version %s', (version) => {
  const file = (name: string) => path.join(RELEASES, version, name);
  const json = (name: string) => JSON.parse(fs.readFileSync(file(name), 'utf8'));
  const backup = () => fs.createReadStream(file('books.kontor'));

  async function expectItsBooks(stranger: Client) {
    const { balances, head } = json('books.json');
    const admin = await stranger.signIn(RECORDED_USER.email, RECORDED_USER.password);
    const books = admin.inCompany((await admin.get('/companies')).items[0].id);
    expect(await books.balances()).toEqual(balances);
    expect(await books.run('/verification', { anchor: head })).toMatchObject({
      ok: true,
      warnings: [],
    });
    expect(await books.run('/payroll-months/2026-01/settlements', {})).toMatchObject({
      settled: [],
      skipped: [],
    });
  }

  test('has lost no route and no field', () => {
    expect(breaksOf(json('api.json'), current)).toEqual([]);
  });

  test('left a database that upgrades', async () => {
    const names = (await new BackupReader(backup()).heading()).migrations.map(({ name }) => name);
    const migrations = readMigrations().filter(({ name }) => names.includes(name));
    const databaseUrl = await copyDatabase('template0');
    await migrate(databaseUrl, { migrations });
    await restoreBackup({ databaseUrl, folder, migrations, verify: unverified }, backup(), 'en');

    await withDatabase(
      readSettings({ DATABASE_URL: databaseUrl, KONTOR_BACKUPS: folder }),
      async () => {
        const app = await openApp(databaseUrl);
        await expectItsBooks(new Client(app.server)).finally(() => app.close());
      },
    );
  });

  test('left a backup that restores, also into a later version', async () => {
    const databaseUrl = await copyDatabase('migrated');
    const migrations = [...readMigrations(), NEXT];
    await migrate(databaseUrl, { migrations });
    await restoreBackup({ databaseUrl, folder, migrations, verify: verifyBooks }, backup(), 'en');
    const app = await openApp(databaseUrl);
    await expectItsBooks(new Client(app.server)).finally(() => app.close());
    await expect(migrate(databaseUrl)).rejects.toThrow(/newer than this Kontor/);
  });
});

test('an upgrade is preceded by a backup of the older schema', async () => {
  const databaseUrl = await copyDatabase('template0');
  await migrate(databaseUrl, { migrations: readMigrations().slice(0, -1) });
  const settings = readSettings({
    DATABASE_URL: databaseUrl,
    KONTOR_BACKUPS: path.join(folder, 'own'),
  });
  for (let start = 0; start < 2; start++) await withDatabase(settings, async () => undefined);

  const saved = storedBackups(settings.backupFolder);
  expect(saved).toMatchObject([{ name: expect.stringContaining('before-upgrade') }]);
  const content = fs.createReadStream(path.join(settings.backupFolder, saved[0].name));
  expect(
    await restoreBackup({ databaseUrl, folder, verify: verifyBooks }, content, 'en'),
  ).toMatchObject({ scope: 'installation' });
});

test('a removed route, a removed field and a new duty are breaks', () => {
  const released = { 'GET /a': '200 >id', 'POST /b': '<name! <note 201 >id' };
  expect(breaksOf(released, { 'POST /b': '<name <note! <more <more.inner! 201' })).toEqual([
    'GET /a is gone',
    'POST /b: >id is gone',
    'POST /b: <note has become required',
  ]);
});
