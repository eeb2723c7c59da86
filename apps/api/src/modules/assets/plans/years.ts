// The stored years, read as JSON in one piece: row by row, ten thousand take several times as long.

import { YEAR_AMOUNTS, type Book, type YearValues } from '@kontor/domain/assets';
import type { Context } from '#platform/context';
import { Prisma } from '#prisma';

const AMOUNTS = Prisma.raw(YEAR_AMOUNTS.map((name) => `y."${name}"::text`).join(', '));

/** Of the table `AssetYear` under the name `y`, as `YearValues` without their lines. */
export const YEAR_COLUMNS = Prisma.sql`
  y.start, y."end", ${AMOUNTS}, trim_scale(y."remainingMonths")::text AS "remainingMonths"`;

/** The query must give rows of that type; their order is kept. */
export async function queryAtOnce<Row>({ db }: Context, query: Prisma.Sql): Promise<Row[]> {
  const [result] = await db.$queryRaw<{ json: string | null }[]>`
    SELECT json_agg(one)::text AS json FROM (${query}) one`;
  return JSON.parse(result?.json ?? '[]');
}

/** All years of these assets, by asset. */
export async function storedPlans(
  context: Context,
  book: Book,
  assetIds: readonly string[],
): Promise<Map<string, YearValues[]>> {
  const years = await queryAtOnce<YearValues & { assetId: string }>(
    context,
    Prisma.sql`
      SELECT "assetId", ${YEAR_COLUMNS}, lines FROM "AssetYear" y
      WHERE "companyId" = ${context.companyId}::uuid AND book = ${book}::"Book"
        AND "assetId" = ANY(${assetIds}::uuid[])
      ORDER BY start`,
  );
  return Map.groupBy(years, ({ assetId }) => assetId);
}
