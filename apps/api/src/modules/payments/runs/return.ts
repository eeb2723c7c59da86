import type { CalendarDate } from '@kontor/domain/calendar';
import { defineError } from '@kontor/domain/errors';
import { disablesAccount } from '@kontor/domain/payments';
import { undoVouchersOf } from '#modules/ledger';
import type { Context } from '#platform/context';
import { dateColumn, readDate } from '#platform/database';
import { found } from '#platform/errors';
import { disableAccount } from '../accounts/changes.ts';
import { lockRuns, ownerOfRun } from './runs.ts';

const notSent = defineError(
  'payment-not-sent',
  () => ({
    de: 'Der Lauf dieser Zahlung wartet noch oder ist storniert; es gibt nichts zurückzunehmen.',
    en: "This payment's run is still waiting or has been cancelled; there is nothing to take back.",
  }),
  'conflict',
);

/**
 * Takes back the posting of a payment that the bank has rejected or returned, so that its items
 * are open again. A closed voucher is reversed on `date`, but not before the execution date.
 * A second call does nothing.
 */
export async function returnPayment(
  context: Context,
  paymentId: string,
  { date, reasonCode = null }: { date: CalendarDate; reasonCode?: string | null | undefined },
): Promise<void> {
  const { db, companyId } = context;
  await lockRuns(context);
  const where = { companyId, id: paymentId };
  const { id, run, bankAccountId, returnedOn } = found(
    await db.payment.findFirst({ where, include: { run: true } }),
  );
  if (returnedOn) return;
  if (!run.releasedAt || run.cancelledAt) throw notSent();

  const executionDate = readDate(run.executionDate);
  await undoVouchersOf(context, ownerOfRun(run), date > executionDate ? date : executionDate, [id]);
  await db.payment.updateMany({
    where,
    data: { returnedOn: dateColumn(date), returnReason: reasonCode },
  });
  if (bankAccountId && disablesAccount(reasonCode)) await disableAccount(context, bankAccountId);
}
