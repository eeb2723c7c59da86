import { Prisma } from '#prisma';
import type { Transaction } from './database.ts';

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
}
