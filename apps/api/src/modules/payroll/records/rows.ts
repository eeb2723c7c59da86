// Between described fields and their columns.

import { pickFields, type Field, type Fields, type ValuesOf } from '@kontor/contracts/payroll';
import { mapValues } from '@kontor/domain/payroll';
import { readAmount, readDate, readRate, type Transaction } from '#platform/database';
import { Prisma } from '#prisma';

/** The columns of these fields, as the API spells them. They were validated when written. */
export function fromRow<Of extends Fields>(fields: Of, row: object): ValuesOf<Of> {
  return pickFields(
    fields,
    mapValues<string, Field, unknown>(fields, ({ input }, name) => {
      const value = Object(row)[name];
      if (input === 'date') return readDate(value);
      if (input === 'amount') return readAmount(value);
      return input === 'number' ? readRate(value) : value;
    }) as ValuesOf<Of>,
  );
}

/** Sets the given columns of the rows that the same key columns name. Rows have the same fields. */
export async function updateRows(
  db: Transaction,
  table: Prisma.ModelName,
  key: readonly string[],
  rows: readonly object[],
): Promise<void> {
  const changed = Object.keys(rows[0] ?? {}).filter((name) => !key.includes(name));
  if (changed.length === 0) return;
  const name = Prisma.raw(`"${table}"`);
  await db.$executeRaw`
    UPDATE ${name} AS stored
    SET ${Prisma.raw(changed.map((column) => `"${column}" = given."${column}"`).join())}
    FROM json_populate_recordset(NULL::${name}, ${JSON.stringify(rows)}::json) AS given
    WHERE ${Prisma.raw(key.map((column) => `stored."${column}" = given."${column}"`).join(' AND '))}`;
}

export const byNumber = new Intl.Collator('de', { numeric: true });

export function nextNumberAfter(numbers: Iterable<string>): string {
  const numeric = [...numbers].filter((number) => /^\d{1,11}$/.test(number));
  return String(numeric.reduce((highest, number) => Math.max(highest, Number(number)), 0) + 1);
}
