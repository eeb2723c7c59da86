import { paymentRunApi } from '@kontor/contracts/payments';
import { defineError } from '@kontor/domain/errors';
import { releaseItems, undoVouchersOf } from '#modules/ledger';
import type { Context } from '#platform/context';
import { idCursor, toPage } from '#platform/database';
import { found, NEXT_VERSION } from '#platform/errors';
import { route } from '#platform/http';
import { printLetters } from '../letters/run-letters.ts';
import { reinstatePayment, returnPayment } from './return.ts';
import { createPaymentRun } from './create.ts';
import { findRuns, getRun, lockRun, ownerOfRun } from './runs.ts';
import { releaseRun, rewordPayment } from './waiting.ts';

const alreadyCancelled = defineError(
  'payment-run-cancelled',
  () => ({
    de: 'Dieser Zahlungslauf ist bereits storniert.',
    en: 'This payment run is already cancelled.',
  }),
  'conflict',
);

export const paymentRunRoutes = [
  route(paymentRunApi.list, async (context, { query }) => {
    const runs = await findRuns(context, { id: { lt: idCursor(query) } }, query.limit + 1);
    return toPage(runs, query, ({ id }) => id);
  }),

  route(paymentRunApi.create, (context, { body }) => createPaymentRun(context, body)),

  route(paymentRunApi.get, (context, { params }) => getRun(context, params.runId)),

  route(paymentRunApi.release, async (context, { params, body }) => {
    await releaseRun(context, params.runId, body.version);
    return getRun(context, params.runId);
  }),

  route(paymentRunApi.reword, (context, { params, body }) => rewordPayment(context, params, body)),

  route(paymentRunApi.takeBack, async (context, { params, body }) => {
    await returnPayment(context, await paymentIn(context, params), body);
  }),

  route(paymentRunApi.reinstate, async (context, { params, body }) =>
    reinstatePayment(context, await paymentIn(context, params), body.postingDate),
  ),

  route(paymentRunApi.letters, (context, { params, query }) =>
    printLetters(context, params.runId, query.paymentId),
  ),

  route(paymentRunApi.cancel, async (context, { params, body }) => {
    const { db, companyId, now } = context;
    const run = await lockRun(context, params.runId);
    if (run.state === 'cancelled') throw alreadyCancelled();
    await db.paymentRun.updateMany({
      where: { companyId, id: run.id },
      data: { cancelledAt: now, ...NEXT_VERSION },
    });
    await releaseItems(context, ownerOfRun(run));
    await undoVouchersOf(context, ownerOfRun(run), body.postingDate);
    return getRun(context, run.id);
  }),
];

async function paymentIn(
  { db, companyId }: Context,
  { runId, paymentId }: { runId: string; paymentId: string },
): Promise<string> {
  return found(await db.payment.findFirst({ where: { companyId, runId, id: paymentId } })).id;
}
