import type { CalendarDate } from '@kontor/domain/calendar';
import { defineError, type KontorError } from '@kontor/domain/errors';
import { amountToPay, disablesAccount } from '@kontor/domain/payments';
import {
  findOpenItems,
  findVouchers,
  lockItemsForClearing,
  openBatch,
  postVouchers,
  undoVouchersOf,
} from '#modules/ledger';
import type { Context } from '#platform/context';
import { dateColumn, readDate } from '#platform/database';
import { found } from '#platform/errors';
import { setActive } from '../accounts/changes.ts';
import { paymentsOf, toPlanned } from './payments.ts';
import { lockRun, lockRuns, ownerOfRun, titleOfRun } from './runs.ts';
import { vouchersOf } from './send.ts';

const notSent = defineError(
  'payment-not-sent',
  () => ({
    de: 'Der Lauf dieser Zahlung wartet noch oder ist storniert; es gibt nichts zurückzunehmen.',
    en: "This payment's run is still waiting or has been cancelled; there is nothing to take back.",
  }),
  'conflict',
);

const notReturned = defineError(
  'payment-not-returned',
  () => ({
    de: 'Diese Zahlung ist nicht zurückgekommen.',
    en: 'This payment has not been returned.',
  }),
  'conflict',
);

const itemsTaken = defineError(
  'payment-items-taken',
  () => ({
    de: 'Die Posten dieser Zahlung wurden inzwischen ausgeglichen, geändert oder für einen Lauf reserviert. Nehmen Sie das zuerst zurück.',
    en: "This payment's items have since been cleared, changed or reserved for a run. Undo that first.",
  }),
  'conflict',
);

/**
 * Takes back the posting of a payment that the bank has rejected or returned, so that its items
 * are open again. A closed voucher is reversed on `date`, but not before the execution date.
 * Answers false, and does nothing, for a payment that is returned already.
 */
export async function returnPayment(
  context: Context,
  paymentId: string,
  { date, reasonCode = null }: { date: CalendarDate; reasonCode?: string | null | undefined },
): Promise<boolean> {
  const { db, companyId } = context;
  await lockRuns(context);
  const where = { companyId, id: paymentId };
  const { id, run, bankAccountId, returnedOn, repostedAs } = found(
    await db.payment.findFirst({ where, include: { run: true } }),
  );
  if (returnedOn) return false;
  if (!run.releasedAt || run.cancelledAt) throw notSent();

  const executionDate = readDate(run.executionDate);
  await undoVouchersOf(context, ownerOfRun(run), date > executionDate ? date : executionDate, [
    repostedAs ?? id,
  ]);
  await db.payment.updateMany({
    where,
    data: { returnedOn: dateColumn(date), returnReason: reasonCode },
  });
  if (bankAccountId && disablesAccount(reasonCode)) await setActive(context, bankAccountId, false);
  return true;
}

/**
 * Takes a return back: the payment is posted anew and clears its items again. Where that cannot
 * be, it changes nothing and answers with the reason.
 */
export async function reinstatePayment(
  context: Context,
  paymentId: string,
  postingDate?: CalendarDate,
): Promise<KontorError | undefined> {
  const { db, companyId, language } = context;
  const where = { companyId, id: paymentId };
  const { runId } = found(await db.payment.findFirst({ where }));
  const run = await lockRun(context, runId);
  const stored = found((await paymentsOf(context, runId)).find(({ id }) => id === paymentId));
  if (run.state !== 'released') return notSent();
  if (!stored.returnedOn) return notReturned();

  const payment = toPlanned(stored);
  const ids = payment.items.map(({ id }) => id);
  const free = await findOpenItems(context, { id: { in: ids }, reservedBy: null });
  const isStillOwed = payment.items.every(({ id, owed }) =>
    free.some((item) => item.id === id && item.openAmount.abs().equals(owed.abs())),
  );
  if (!isStillOwed || !(run.isTax || amountToPay(...payment.items).equals(payment.amount)))
    return itemsTaken();

  const { voucherId } = stored;
  const [reversal] = voucherId ? await findVouchers(context, { reversesId: voucherId }) : [];
  const plan = {
    payments: [payment],
    accounts: [],
    items: await lockItemsForClearing(context, ids),
  };
  const drafts = (await vouchersOf(context, run, plan)).map((draft) => ({
    ...draft,
    postingDate: postingDate ?? reversal?.postingDate ?? draft.postingDate,
  }));
  const owner = ownerOfRun(run);
  const batchId = await openBatch(context, titleOfRun(run)[language], owner);
  const [repostedAs] = await postVouchers(context, drafts, { batchId, owner });
  await db.payment.updateMany({
    where,
    data: { returnedOn: null, returnReason: null, repostedAs },
  });
  if (stored.bankAccountId && disablesAccount(stored.returnReason)) {
    await setActive(context, stored.bankAccountId, true);
  }
  return undefined;
}
