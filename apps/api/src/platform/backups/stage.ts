// A backup is loaded into a schema of its own, at the version at which it was made, and migrated there.

import { pipeline } from 'node:stream/promises';
import pg from 'pg';
import copyStreams from 'pg-copy-streams';
import { migrateOn, type Migration } from '#platform/database/server';
import { foreignKeysOf, quoted, tablesOf, unguarded, type Table } from './catalogue.ts';
import { backupDamaged, backupNewer, type BackupReader, type Heading } from './file.ts';

export const STAGE = 'kontor_restore';

/** Bad values, broken constraints and a column named twice. */
const BAD_DATA = /^(22|23|42701)/;

/** The client's search path is the stage. */
export async function stageBackup(
  client: pg.Client,
  reader: BackupReader,
  migrations: readonly Migration[],
): Promise<Heading> {
  const heading = await reader.heading();
  const itsOwn = heading.migrations.map(({ name, checksum }) => {
    const known = migrations.find((migration) => migration.name === name);
    if (!known) throw backupNewer();
    if (known.checksum !== checksum) throw backupDamaged();
    return known;
  });
  await client.query(`DROP SCHEMA IF EXISTS ${STAGE} CASCADE; CREATE SCHEMA ${STAGE}`);
  await migrateOn(client, { migrations: itsOwn });

  const tables = await tablesOf(client);
  await client.query('BEGIN');
  try {
    await unguarded(client, tables, () => load(client, reader, tables));
    await client.query('COMMIT');
  } catch (error) {
    await client.query('ROLLBACK');
    throw error instanceof pg.DatabaseError && BAD_DATA.test(error.code ?? '')
      ? backupDamaged()
      : error;
  }
  await migrateOn(client, { migrations });
  await client.query(`ANALYZE ${(await tablesOf(client)).map(({ name }) => quoted(name)).join()}`);
  return heading;
}

/** References are checked at the end, all at once, so the order of the tables does not matter. */
async function load(
  client: pg.Client,
  reader: BackupReader,
  tables: readonly Table[],
): Promise<void> {
  const keys = await foreignKeysOf(client);
  for (const { table, name } of keys) {
    await client.query(`ALTER TABLE ${quoted(table)} DROP CONSTRAINT ${quoted(name)}`);
  }
  for (let section = await reader.nextSection(); section; section = await reader.nextSection()) {
    const { table, columns } = section;
    const known = tables.find(({ name }) => name === table)?.columns.map(({ name }) => name);
    if (!known || columns.some((column) => !known.includes(column))) throw backupDamaged();
    const statement = `COPY ${quoted(table)} (${columns.map(quoted).join()}) FROM STDIN`;
    await pipeline(reader.rows(), client.query(copyStreams.from(statement)));
  }
  for (const { table, name, definition } of keys) {
    await client.query(`ALTER TABLE ${quoted(table)} ADD CONSTRAINT ${quoted(name)} ${definition}`);
  }
  // A migration may log changes, which are numbered.
  await client.query(`SELECT setval('"Change_id_seq"', coalesce(max(id), 0) + 1) FROM "Change"`);
}
