import type { CalendarDate } from '@kontor/domain/calendar';
import type { Context } from '#platform/context';
import { Prisma, type OpenItem } from '#prisma';
import { toStoredItem, type StoredItem } from '../open-items/open-items.ts';

type Row = OpenItem & { openThen: Prisma.Decimal; foreignThen: Prisma.Decimal | null };

/**
 * The items as they stood at the end of a day: what is open now, plus what was cleared later.
 * A clearing counts once both its items are posted, so the items add up to that day's balance.
 */
export async function itemsOpenOn(
  { db, companyId }: Context,
  date: CalendarDate,
  account?: string,
): Promise<StoredItem[]> {
  const rows = await db.$queryRaw<Row[]>`
    WITH items AS (
      SELECT item.*, "postingDate" FROM "OpenItem" item
      JOIN "Line" USING ("companyId", "voucherId", position)
      WHERE "companyId" = ${companyId}::uuid
        ${account ? Prisma.sql`AND item.account = ${account}` : Prisma.empty}
    ), later AS (
      SELECT side.id, sum(sign * clearing.amount) AS amount,
             sum(sign * clearing."foreignAmount") AS "foreignAmount"
      FROM "Clearing" clearing
      JOIN items item ON item.id = "itemId"
      JOIN items source ON source.id = "sourceId"
      CROSS JOIN LATERAL (VALUES ("itemId", 1), ("sourceId", -1)) AS side (id, sign)
      WHERE clearing."companyId" = ${companyId}::uuid
        AND greatest(clearing.date, item."postingDate", source."postingDate") > ${date}::date
      GROUP BY side.id
    )
    SELECT items.*, "openAmount" + coalesce(later.amount, 0) AS "openThen",
           "openForeignAmount" + coalesce(later."foreignAmount", 0) AS "foreignThen"
    FROM items LEFT JOIN later USING (id)
    WHERE "postingDate" <= ${date}::date AND "openAmount" + coalesce(later.amount, 0) <> 0
    ORDER BY id`;
  return rows.map(({ openThen, foreignThen, ...item }) =>
    toStoredItem({ ...item, openAmount: openThen, openForeignAmount: foreignThen }),
  );
}
