import { defineError } from '@kontor/domain/errors';
import type { Context } from '#platform/context';
import type { Progress } from '#platform/jobs';
import type { Prisma } from '#prisma';
import { holdOpenBatch } from '../batches/batches.ts';
import { removeClearings } from '../open-items/remove-clearings.ts';
import { checkOwner, type Owner } from './owner.ts';

const VOUCHERS_AT_ONCE = 2000;

export const alreadyClosed = defineError(
  'voucher-closed',
  () => ({
    de: 'Der Beleg ist festgeschrieben und lässt sich nur noch stornieren.',
    en: 'The voucher is closed and can only be reversed.',
  }),
  'conflict',
);

/**
 * Removes staged vouchers with their items, and answers how many there were.
 * What they cleared is open again; their receipts go to the inbox.
 */
export async function discardVouchers(
  context: Context,
  selection: Prisma.VoucherWhereInput,
  owner?: Owner,
  progress?: Progress,
): Promise<number> {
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

  const vouchers = await db.voucher.findMany({ where, select: { id: true } });
  for (let done = 0; done < vouchers.length; done += VOUCHERS_AT_ONCE) {
    const ids = vouchers.slice(done, done + VOUCHERS_AT_ONCE).map(({ id }) => id);
    // Left to the cascade, the lines would go voucher by voucher, and the sums follow each time.
    await db.line.deleteMany({ where: { companyId, voucherId: { in: ids } } });
    await db.voucher.deleteMany({ where: { companyId, id: { in: ids } } });
    await progress?.((done + ids.length) / vouchers.length);
  }
  return vouchers.length;
}
