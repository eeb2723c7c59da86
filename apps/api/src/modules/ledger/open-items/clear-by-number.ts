import { pairUp } from '@kontor/domain/ledger';
import type { Context } from '#platform/context';
import type { Prisma } from '#prisma';
import { storeClearings } from './clearings.ts';
import { findOpenItems, lockItems, type StoredItem } from './open-items.ts';

/** Sets the items of these vouchers against earlier, opposite ones of the same account and number. */
export async function clearByNumber(
  context: Context,
  vouchers: Prisma.VoucherWhereInput,
): Promise<void> {
  const { db, companyId } = context;
  const own = await findOpenItems(context, { line: { voucher: vouchers }, number: { not: '' } });
  const candidates = await db.$queryRaw<{ id: string }[]>`
    SELECT id FROM "OpenItem"
    JOIN unnest(${own.map(({ account }) => account)}::text[], ${own.map(({ number }) => number)}::text[])
      own (account, number) USING (account, number)
    WHERE "companyId" = ${companyId}::uuid AND "openAmount" <> 0 AND "reservedBy" IS NULL`;
  const ids = candidates.map(({ id }) => id);

  const sources = new Set(own.map(({ id }) => id));
  const groups = Map.groupBy(await lockItems(context, ids, undefined), keyOf);
  const pairs = [...groups.values()].flatMap((items) => pairUp(items, ({ id }) => sources.has(id)));
  await storeClearings(
    context,
    pairs.map(({ item, source, ...amounts }) => ({
      voucherId: source.voucherId,
      date: source.date,
      itemId: item.id,
      sourceId: source.id,
      ...amounts,
    })),
  );
}

/** Foreign items pair up only at the same rate, because no exchange difference is posted here. */
function keyOf({ account, number, foreign, openAmount }: StoredItem): string {
  const currency = foreign && [foreign.currency, foreign.openAmount.abs(), openAmount.abs()];
  return JSON.stringify([account, number, currency]);
}
