import { paymentProposalApi, paymentRunApi } from '@kontor/contracts/payments';
import { defineError } from '@kontor/domain/errors';
import { undoVouchersOf } from '#modules/ledger';
import { idCursor, toPage } from '#platform/database';
import { route } from '#platform/http';
import { proposePayments } from '../proposal/proposal.ts';
import { createPaymentRun } from './create.ts';
import { findRuns, getRun, ownerOfRun } from './runs.ts';

const alreadyCancelled = defineError(
  'payment-run-cancelled',
  () => ({
    de: 'Dieser Zahlungslauf ist bereits storniert.',
    en: 'This payment run is already cancelled.',
  }),
  'conflict',
);

export const paymentRunRoutes = [
  route(paymentProposalApi.get, (context, { query }) => proposePayments(context, query)),

  route(paymentRunApi.list, async (context, { query }) => {
    const runs = await findRuns(context, { id: { lt: idCursor(query) } }, query.limit + 1);
    return toPage(runs, query, ({ id }) => id);
  }),

  route(paymentRunApi.create, (context, { body }) => createPaymentRun(context, body)),

  route(paymentRunApi.get, (context, { params }) => getRun(context, params.runId)),

  route(paymentRunApi.cancel, async (context, { params, body }) => {
    const { db, companyId, now } = context;
    const run = await getRun(context, params.runId);
    const { count } = await db.paymentRun.updateMany({
      where: { companyId, id: run.id, cancelledAt: null },
      data: { cancelledAt: now },
    });
    if (count === 0) throw alreadyCancelled();
    await undoVouchersOf(context, ownerOfRun(run), body.postingDate);
    return getRun(context, run.id);
  }),
];
