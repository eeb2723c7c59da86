import { pipeline, Readable } from 'node:stream';
import { createGzip } from 'node:zlib';
import pg from 'pg';
import copyStreams from 'pg-copy-streams';
import { appliedMigrations } from '#platform/database/server';
import { connect, foreignKeysOf, quoted, tablesOf, TRANSIENT, type Table } from './catalogue.ts';
import { END, END_OF_ROWS, FORMAT, type Heading, type Section } from './file.ts';

/** One state of the installation or of one company, however people go on working meanwhile. */
export function backupStream(databaseUrl: string, companyId?: string): Readable {
  return pipeline(Readable.from(content(databaseUrl, companyId)), createGzip(), () => undefined);
}

async function* content(url: string, only: string | undefined): AsyncGenerator<string | Buffer> {
  const client = await connect(url);
  try {
    await client.query('BEGIN ISOLATION LEVEL REPEATABLE READ');
    const tables = (await tablesOf(client)).filter(({ name }) => !TRANSIENT.includes(name));
    // A restore or a migration waits until the backup is done.
    await client.query(
      `LOCK ${tables.map(({ name }) => quoted(name)).join()} IN ACCESS SHARE MODE`,
    );
    const heading: Heading = {
      ...FORMAT,
      createdAt: new Date().toISOString(),
      scope: only ? 'company' : 'installation',
      migrations: await appliedMigrations(client),
    };
    yield `${JSON.stringify(heading)}\n`;

    const { rows } = await client.query<{ id: string }>('SELECT id FROM "Company" ORDER BY id');
    for (const id of only ? [only] : [...rows.map((row) => row.id), undefined]) {
      await client.query(`SELECT set_config('kontor.company', $1, true)`, [id ?? '']);
      for (const table of tables) {
        const query = selectionOf(table, id, only !== undefined);
        if (query) yield* sectionOf(client, table, query);
      }
    }
    const users = tables.find(({ name }) => name === 'User');
    if (only && users)
      yield* sectionOf(client, users, await authorsOf(client, users, tables, only));
    yield END;
  } finally {
    await client.end();
  }
}

/** The table's rows of one company or, with none, those that belong to no company. */
function selectionOf(
  table: Table,
  companyId: string | undefined,
  isAlone: boolean,
): string | undefined {
  const { name, companyColumn } = table;
  const all = `SELECT ${table.columns.map((column) => quoted(column.name)).join()} FROM ${quoted(name)}`;
  if (!companyColumn) return companyId ? undefined : all;
  if (isAlone && name === 'Membership') return undefined;
  return `${all} WHERE ${quoted(companyColumn)} ${companyId ? `= ${pg.escapeLiteral(companyId)}` : 'IS NULL'}`;
}

/** A company's records name their authors. These come along by name, but cannot sign in. */
async function authorsOf(
  client: pg.Client,
  users: Table,
  tables: readonly Table[],
  companyId: string,
): Promise<string> {
  const ids = (await foreignKeysOf(client)).flatMap(({ table, definition }) => {
    const [, column] = /^FOREIGN KEY \((.+)\) REFERENCES "User"/.exec(definition) ?? [];
    const isOfCompany = tables.some(({ name, companyColumn }) => name === table && companyColumn);
    return column && isOfCompany
      ? `SELECT ${column} FROM ${quoted(table)} WHERE "companyId" = ${pg.escapeLiteral(companyId)}`
      : [];
  });
  const blanked: Record<string, string> = {
    passwordHash: `''`,
    isAdministrator: 'false',
    active: 'false',
  };
  const columns = users.columns.map(({ name }) => blanked[name] ?? quoted(name));
  return `SELECT ${columns.join()} FROM "User" WHERE id IN (${ids.join(' UNION ')})`;
}

async function* sectionOf(
  client: pg.Client,
  table: Table,
  query: string,
): AsyncGenerator<string | Buffer> {
  const section: Section = { table: table.name, columns: table.columns.map(({ name }) => name) };
  let isEmpty = true;
  for await (const rows of client.query(copyStreams.to(`COPY (${query}) TO STDOUT`))) {
    if (isEmpty) yield `${JSON.stringify(section)}\n`;
    isEmpty = false;
    yield rows;
  }
  if (!isEmpty) yield END_OF_ROWS;
}
