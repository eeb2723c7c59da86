import type { openItemApi } from '@kontor/contracts/ledger';
import type { z } from 'zod';
import type { Context } from '#platform/context';
import { Prisma, type OpenItem } from '#prisma';
import { toStoredItem, type StoredItem } from './open-items.ts';

/** Whoever has not found the invoice among these should ask more precisely. */
const MOST_HITS = 200;

const ON_SIDE = { debit: Prisma.sql`AND amount > 0`, credit: Prisma.sql`AND amount < 0` };

export async function findNearestItems(
  { db, companyId }: Context,
  { search = '', amount, date, side, includeCleared }: z.output<typeof openItemApi.search.query>,
): Promise<StoredItem[]> {
  const rows = await db.$queryRaw<OpenItem[]>`
    SELECT * FROM "OpenItem"
    WHERE "companyId" = ${companyId}::uuid AND starts_with(lower(number), lower(${search}))
      ${includeCleared ? Prisma.empty : Prisma.sql`AND "openAmount" <> 0`}
      ${side ? ON_SIDE[side] : Prisma.empty}
    ORDER BY abs(abs(coalesce("openForeignAmount", "openAmount")) - ${amount ?? null}::numeric),
      abs(date - ${date ?? null}::date), number, id
    LIMIT ${MOST_HITS}`;
  return rows.map(toStoredItem);
}
