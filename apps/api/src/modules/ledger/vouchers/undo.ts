import type { CalendarDate } from '@kontor/domain/calendar';
import type { Context } from '#platform/context';
import { openBatch } from '../batches/batches.ts';
import { discardVouchers } from './discard.ts';
import type { Owner } from './owner.ts';
import { REVERSAL, reverseVoucher } from './reverse.ts';
import { findVouchers } from './stored.ts';

/**
 * Takes back all that a run has posted: staged vouchers are discarded with their batch,
 * closed ones are reversed in a new batch, on their own dates unless one is given.
 * With `voucherIds`, only those of its vouchers are taken back.
 */
export async function undoVouchersOf(
  context: Context,
  owner: Owner,
  postingDate?: CalendarDate,
  voucherIds?: string[],
): Promise<void> {
  const { db, companyId, language } = context;
  const standing = { owner, reversesId: null, reversedBy: null, id: { in: voucherIds } };
  await discardVouchers(context, { ...standing, journalNumber: null }, owner);
  await db.batch.deleteMany({
    where: { companyId, owner, closedAt: null, vouchers: { none: {} } },
  });

  const closed = await findVouchers(context, standing);
  const [first] = closed;
  if (!first) return;
  const { name } = await db.batch.findFirstOrThrow({ where: { companyId, id: first.batchId } });
  const batchId = await openBatch(context, `${REVERSAL[language]} ${name}`, owner);
  for (const voucher of closed) {
    await reverseVoucher(context, voucher, { postingDate }, { batchId, owner });
  }
}
