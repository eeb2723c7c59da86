import { defineError } from '@kontor/domain/errors';
import { Money } from '@kontor/domain/money';
import type { Context } from '#platform/context';
import { readMoney } from '#platform/database';
import type { Clearing, Prisma } from '#prisma';
import type { Owner } from '../vouchers/owner.ts';
import { lockItems } from './open-items.ts';

const clearedByOther = defineError(
  'item-cleared',
  (p: { number: string }) => ({
    de: `Der Posten ${p.number} wurde inzwischen ausgeziffert. Verwerfen oder stornieren Sie zuerst die Zahlung.`,
    en: `The item ${p.number} has been cleared meanwhile. Discard or reverse the payment first.`,
  }),
  'conflict',
);

/** Prepares vouchers for being discarded. Refuses if a voucher that stays relies on them. */
export async function removeClearings(
  context: Context,
  vouchers: Prisma.VoucherWhereInput,
  owner: Owner | undefined,
): Promise<void> {
  const { db, companyId } = context;
  const own = await db.clearing.findMany({ where: { companyId, voucher: vouchers } });
  const items = await db.openItem.findMany({
    where: { companyId, line: { voucher: vouchers } },
    select: { id: true },
  });
  const leaving = new Set(items.map(({ id }) => id));
  await lockItems(context, [...leaving], owner);

  // Discarding a reversal brings back the clearings that it undid, unless others took their place.
  const undoings = own.filter(({ sourceId }) => !leaving.has(sourceId));
  const restored = undoings.flatMap(({ itemId, sourceId }) => [itemId, sourceId]);
  await lockItems(context, restored, owner);

  const ownIds = new Set(own.map(({ id }) => id));
  const touching = await db.$queryRaw<Clearing[]>`
    SELECT * FROM "Clearing"
    WHERE "companyId" = ${companyId}::uuid AND "itemId" = ANY(${[...leaving, ...restored]}::uuid[])`;
  const foreign = touching.filter(({ id }) => !ownIds.has(id));
  const onLeaving = foreign.filter(({ itemId }) => leaving.has(itemId));
  const firstUndoing = undoings.map(({ id }) => id).sort()[0] ?? '';
  const later = foreign.filter(({ id, itemId }) => !leaving.has(itemId) && id > firstUndoing);
  await checkNoneStands(
    context,
    [...onLeaving, ...later].filter(({ sourceId }) => !leaving.has(sourceId)),
  );

  await db.$executeRaw`
    DELETE FROM "Clearing"
    WHERE "companyId" = ${companyId}::uuid
      AND (id = ANY(${[...own, ...onLeaving].map(({ id }) => id)}::uuid[])
           OR "sourceId" = ANY(${[...leaving]}::uuid[]))`;
}

/** Clearings that were made and undone again do not count. */
async function checkNoneStands({ db, companyId }: Context, clearings: Clearing[]): Promise<void> {
  const pairs = Map.groupBy(clearings, ({ itemId, sourceId }) => itemId + sourceId);
  for (const pair of pairs.values()) {
    if (Money.sum(pair.map(({ amount }) => readMoney(amount))).isZero()) continue;
    const where = { companyId, id: pair[0]?.itemId };
    throw clearedByOther(await db.openItem.findFirstOrThrow({ where }));
  }
}
