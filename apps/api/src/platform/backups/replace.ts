// Puts the staged rows in the place of the live ones, in one transaction.

import pg from 'pg';
import { quoted, tablesOf, TRANSIENT, unguarded, type Table } from './catalogue.ts';
import { STAGE } from './stage.ts';

const DEADLOCK = '40P01';
const ATTEMPTS = 10;

/** Without a company, everything is replaced. The client's search path is the live schema. */
export async function replaceWithStage(
  client: pg.Client,
  companyId: string | undefined,
): Promise<void> {
  const all = await tablesOf(client);
  const tables = all.filter(({ companyColumn }) => !companyId || companyColumn);
  const rowsOf = ({ companyColumn }: Table): string =>
    companyId && companyColumn
      ? `WHERE ${quoted(companyColumn)} = ${pg.escapeLiteral(companyId)}`
      : '';

  await beginAlone(client, all);
  for (const { name } of all.filter(({ isIsolated }) => isIsolated)) {
    await client.query(`ALTER TABLE ${STAGE}.${quoted(name)} DISABLE ROW LEVEL SECURITY`);
  }
  await unguarded(client, tables, async () => {
    if (companyId) await keepUsersAndRoles(client);
    await atOnce(
      client,
      tables.map((table) => `DELETE FROM ${quoted(table.name)} ${rowsOf(table)}`),
    );
    const kept = tables.filter(({ name }) => !TRANSIENT.includes(name));
    await atOnce(
      client,
      kept.map((table) => insertionOf(table, rowsOf(table))),
    );
  });
  await client.query('COMMIT');
  await client.query(`ANALYZE ${tables.map(({ name }) => quoted(name)).join()}`);
}

/** Requests take their locks in any order, so this may have to give way and try again. */
async function beginAlone(client: pg.Client, tables: readonly Table[]): Promise<void> {
  for (let attempt = 1; ; attempt++) {
    try {
      await client.query(`BEGIN; LOCK ${tables.map(({ name }) => quoted(name)).join()}`);
      return;
    } catch (error) {
      await client.query('ROLLBACK');
      if (!(error instanceof pg.DatabaseError) || error.code !== DEADLOCK || attempt === ATTEMPTS)
        throw error;
    }
  }
}

/**
 * Roles stay as they are now. An author who is unknown here is added; if the address is taken,
 * under one that is nobody's.
 */
async function keepUsersAndRoles(client: pg.Client): Promise<void> {
  await client.query(`
    INSERT INTO "User" (id, name, email, "passwordHash", active)
    SELECT id, name, CASE WHEN email IN (SELECT email FROM "User") THEN id || '@restored.invalid' ELSE email END,
      '', false
    FROM ${STAGE}."User" WHERE id NOT IN (SELECT id FROM "User");
    DROP TABLE ${STAGE}."Membership";
    CREATE TABLE ${STAGE}."Membership" AS TABLE "Membership"`);
}

/** PostgreSQL checks references when a statement ends, so within one the order does not matter. */
async function atOnce(client: pg.Client, statements: readonly string[]): Promise<void> {
  await client.query(
    `WITH ${statements.map((sql, index) => `step${index} AS (${sql})`).join()} SELECT`,
  );
}

function insertionOf({ name, columns: all }: Table, rows: string): string {
  // The change log is numbered anew, in its order, since other companies may have its numbers.
  const isLog = name === 'Change';
  const columns = all.filter((column) => !isLog || column.name !== 'id');
  const values = columns.map(({ name: column, type, isOwnType }) =>
    isOwnType ? `${quoted(column)}::text::${type}` : quoted(column),
  );
  return `INSERT INTO ${quoted(name)} (${columns.map((column) => quoted(column.name)).join()})
    SELECT ${values.join()} FROM ${STAGE}.${quoted(name)} ${rows} ${isLog ? 'ORDER BY id' : ''}`;
}
