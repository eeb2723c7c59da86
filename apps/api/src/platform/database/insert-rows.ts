import { Prisma } from '#prisma';
import type { Transaction } from './database.ts';
import { prepared } from './prepared.ts';

const FEW = 50;
const ANALYSED_AT = [200, 5000, 50_000, 500_000];

/** How many rows each transaction has put into each table. */
const inserted = new WeakMap<Transaction, Map<string, number>>();

/**
 * Inserts many rows in one statement, several times faster than `createMany`.
 * The first row names the columns; a field may be undefined. Dates and amounts go as text, or as values with a `toJSON`.
 */
export async function insertRows(
  db: Transaction,
  table: Prisma.ModelName,
  rows: readonly object[],
): Promise<void> {
  if (rows.length === 0) return;
  await db.$executeRaw`${insertion(table, rows)}`;
  await keepStatistics(db, table, rows.length);
}

/** Fills the tables in the order given, or all in one statement if the rows are few. */
export async function insertTogether(
  db: Transaction,
  tables: readonly (readonly [Prisma.ModelName, readonly object[]])[],
): Promise<void> {
  const filled = tables.filter(([, rows]) => rows.length > 0);
  if (filled.some(([, rows]) => rows.length > FEW)) {
    for (const [table, rows] of filled) await insertRows(db, table, rows);
    return;
  }
  const steps = filled.map(
    ([table, rows]) => Prisma.sql`${Prisma.raw(`"new${table}"`)} AS (${insertion(table, rows)})`,
  );
  await db.$executeRaw(prepared`WITH ${Prisma.join(steps)} SELECT`);
  for (const [table, rows] of filled) await keepStatistics(db, table, rows.length);
}

function insertion(table: Prisma.ModelName, rows: readonly object[]): Prisma.Sql {
  const name = Prisma.raw(`"${table}"`);
  const columns = Prisma.raw(
    Object.keys(rows[0] ?? {})
      .map((column) => `"${column}"`)
      .join(),
  );
  return Prisma.sql`
    INSERT INTO ${name} (${columns})
    SELECT ${columns} FROM json_populate_recordset(NULL::${name}, ${JSON.stringify(rows)}::json)`;
}

/**
 * Without statistics, PostgreSQL takes the company for as telling as an id. It may then check each
 * reference through an index that only narrows to the company, and a bulk load turns quadratic.
 */
async function keepStatistics(db: Transaction, table: string, count: number): Promise<void> {
  const counts = inserted.get(db) ?? new Map<string, number>();
  const before = counts.get(table) ?? 0;
  inserted.set(db, counts.set(table, before + count));
  if (ANALYSED_AT.some((mark) => before < mark && mark <= before + count)) {
    await db.$executeRaw`SELECT analyse_table(${`"${table}"`}::regclass)`;
  }
}
