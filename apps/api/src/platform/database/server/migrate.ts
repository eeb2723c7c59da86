// Applies the migrations without Prisma's native engine, and keeps Prisma's own history table.

import { createHash, randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import pg from 'pg';
import { MIGRATIONS_FOLDER, StartFailure } from '#platform/installation';

/** The lock that `prisma migrate` takes. */
const MIGRATION_LOCK = 72_707_369;

export interface MigrationRecord {
  readonly name: string;
  readonly checksum: string;
}

export interface Migration extends MigrationRecord {
  readonly sql: string;
}

interface Options {
  readonly migrations?: readonly Migration[];
  /** Runs if a database that is in use is about to change. */
  readonly beforeUpgrade?: () => Promise<void>;
}

export async function migrate(url: string, options: Options = {}): Promise<void> {
  const client = await connectOrExplain(url);
  try {
    await client.query('SELECT pg_advisory_lock($1)', [MIGRATION_LOCK]);
    await migrateOn(client, options);
  } finally {
    await client.end();
  }
}

/** In the first schema of the client's search path. */
export async function migrateOn(
  client: pg.Client,
  { migrations = readMigrations(), beforeUpgrade }: Options,
): Promise<void> {
  await createHistory(client);
  const applied = await appliedMigrations(client);
  checkHistory(migrations, applied);
  const pending = migrations.filter(({ name }) => !applied.some((done) => done.name === name));
  if (applied.length > 0 && pending.length > 0) await beforeUpgrade?.();
  for (const migration of pending) await apply(client, migration);
}

async function connectOrExplain(url: string): Promise<pg.Client> {
  if (!/^postgres(ql)?:\/\//.test(url)) {
    throw new StartFailure('DATABASE_URL must look like postgresql://user:password@host/database.');
  }
  try {
    const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: 5000 });
    await client.connect();
    return client;
  } catch (error) {
    const cause: unknown = error instanceof AggregateError ? error.errors[0] : error;
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new StartFailure(`The database of DATABASE_URL cannot be reached: ${reason}.`);
  }
}

export function readMigrations(folder: string = MIGRATIONS_FOLDER): Migration[] {
  return fs
    .readdirSync(folder)
    .filter((name) => /^\d{14}_/.test(name))
    .sort()
    .map((name) => {
      const sql = fs.readFileSync(path.join(folder, name, 'migration.sql'), 'utf8');
      return { name, sql, checksum: createHash('sha256').update(sql).digest('hex') };
    });
}

async function createHistory(client: pg.Client): Promise<void> {
  await client.query(`
    CREATE TABLE IF NOT EXISTS _prisma_migrations (
      id varchar(36) PRIMARY KEY,
      checksum varchar(64) NOT NULL,
      finished_at timestamptz,
      migration_name varchar(255) NOT NULL,
      logs text,
      rolled_back_at timestamptz,
      started_at timestamptz NOT NULL DEFAULT now(),
      applied_steps_count integer NOT NULL DEFAULT 0
    )`);
}

export async function appliedMigrations(client: pg.Client): Promise<MigrationRecord[]> {
  const { rows } = await client.query<MigrationRecord>(
    'SELECT migration_name AS name, checksum FROM _prisma_migrations ORDER BY migration_name',
  );
  return rows;
}

function checkHistory(migrations: readonly Migration[], applied: readonly MigrationRecord[]): void {
  for (const { name, checksum } of applied) {
    const migration = migrations.find((candidate) => candidate.name === name);
    if (!migration) {
      throw new StartFailure(`The database is newer than this Kontor (${name}). Update Kontor.`);
    }
    if (migration.checksum !== checksum) {
      throw new StartFailure(`The migration ${name} was edited after it had been applied.`);
    }
  }
}

async function apply(client: pg.Client, { name, sql, checksum }: Migration): Promise<void> {
  await client.query('BEGIN');
  await client.query(sql);
  await client.query(
    `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
     VALUES ($1, $2, $3, now(), 1)`,
    [randomUUID(), checksum, name],
  );
  await client.query('COMMIT');
}
