import { Prisma } from '#prisma';
import type { Transaction } from './database.ts';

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
  const [first] = rows;
  if (!first) return;
  const name = Prisma.raw(`"${table}"`);
  const columns = Prisma.join(Object.keys(first).map((column) => Prisma.raw(`"${column}"`)));
  await db.$executeRaw`
    INSERT INTO ${name} (${columns})
    SELECT ${columns} FROM json_populate_recordset(NULL::${name}, ${JSON.stringify(rows)}::json)`;
  await keepStatistics(db, table, rows.length);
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
