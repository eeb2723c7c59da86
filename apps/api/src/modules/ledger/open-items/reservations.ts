import type { Context } from '#platform/context';
import type { Owner } from '../vouchers/owner.ts';
import { lockItems, type StoredItem } from './open-items.ts';

/** Until they are released, only the owner can clear the items or undo their vouchers. */
export async function reserveItems(
  context: Context,
  ids: readonly string[],
  owner: Owner,
): Promise<StoredItem[]> {
  const { db, companyId } = context;
  const items = await lockItems(context, ids, owner);
  await db.$executeRaw`
    UPDATE "OpenItem" SET "reservedBy" = ${owner}
    WHERE "companyId" = ${companyId}::uuid AND id = ANY(${ids}::uuid[])`;
  return items;
}

export async function releaseItems({ db, companyId }: Context, owner: Owner): Promise<void> {
  const where = { companyId, reservedBy: owner };
  await db.openItem.updateMany({ where, data: { reservedBy: null } });
}
