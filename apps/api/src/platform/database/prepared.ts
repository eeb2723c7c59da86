// On the path of each request, a round trip to PostgreSQL costs more than the look-up that it carries.

import { hash } from 'node:crypto';
import { Prisma } from '#prisma';
import type { Transaction } from './database.ts';

const MARK = '/* prepared */';

/**
 * Planned once for each connection. That is only for look-ups by key,
 * since a range or a pattern needs a plan that knows its values.
 */
export function prepared(text: TemplateStringsArray, ...values: unknown[]): Prisma.Sql {
  return Prisma.sql`${Prisma.raw(MARK)}${Prisma.sql(text, ...values)}`;
}

/** PostgreSQL does not keep a statement with an empty name. */
export function statementName({ sql }: { sql: string }): string {
  return sql.startsWith(MARK) ? hash('sha1', sql, 'base64') : '';
}

export interface Lookup<Row> {
  readonly sql: Prisma.Sql;
  /** Never set; it carries the type. */
  readonly row?: Row;
}

/** Its rows travel as JSON: dates arrive as text, and decimals must be cast to text. */
export function lookup<Row>(text: TemplateStringsArray, ...values: unknown[]): Lookup<Row> {
  return { sql: Prisma.sql(text, ...values) };
}

/** Answers several look-ups in one prepared statement. */
export async function lookUpTogether<Rows extends object>(
  db: Transaction,
  lookups: { readonly [Name in keyof Rows]: Lookup<Rows[Name]> },
): Promise<{ [Name in keyof Rows]: Rows[Name][] }> {
  const columns = Object.entries<Lookup<unknown>>(lookups).map(
    ([name, { sql }]) =>
      Prisma.sql`(SELECT coalesce(json_agg(found), '[]') FROM (${sql}) found) AS ${Prisma.raw(`"${name}"`)}`,
  );
  const [answer] = await db.$queryRaw<[{ [Name in keyof Rows]: Rows[Name][] }]>(
    prepared`SELECT ${Prisma.join(columns)}`,
  );
  return answer;
}

/** For `IN` in a look-up. With `= ANY`, a plan made for few values would compare each row with thousands. */
export function among(values: readonly string[]): Prisma.Sql {
  return Prisma.sql`(SELECT unnest(${values}::text[]))`;
}
