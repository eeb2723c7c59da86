import { defineError } from '@kontor/domain/errors';
import type { Context } from '#platform/context';
import type { Prisma } from '#prisma';
import { holdOpenBatch } from '../batches/batches.ts';
import { removeClearings } from '../open-items/remove-clearings.ts';
import { checkOwner, type Owner } from './owner.ts';

export const alreadyClosed = defineError(
  'voucher-closed',
  () => ({
    de: 'Der Beleg ist festgeschrieben und lässt sich nur noch stornieren.',
    en: 'The voucher is closed and can only be reversed.',
  }),
  'conflict',
);

/** Removes staged vouchers with their items. What they cleared is open again; their receipts go to the inbox. */
export async function discardVouchers(
  context: Context,
  selection: Prisma.VoucherWhereInput,
  owner?: Owner,
): Promise<void> {
  const { db, companyId } = context;
  const where = { ...selection, companyId };
  if (await db.voucher.findFirst({ where: { AND: [where, { journalNumber: { not: null } }] } })) {
    throw alreadyClosed();
  }
  for (const group of await db.voucher.groupBy({ where, by: ['batchId', 'owner'] })) {
    checkOwner(group.owner, owner);
    await holdOpenBatch(context, group.batchId);
  }
  await removeClearings(context, where, owner);
  await db.receipt.updateMany({ where: { companyId, voucher: where }, data: { voucherId: null } });
  await db.voucher.deleteMany({ where });
}
