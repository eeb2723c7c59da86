import { voucherApi } from '@kontor/contracts/ledger';
import { dateColumn, idCursor, toPage } from '#platform/database';
import { found } from '#platform/errors';
import { route } from '#platform/http';
import { checkOwnBatch, listedBatches } from '../batches/access.ts';
import { entryBatchId } from '../batches/batches.ts';
import { correctVoucher } from './correct.ts';
import { discardVouchers } from './discard.ts';
import { enterVoucher } from './enter.ts';
import { reverseVoucher } from './reverse.ts';
import { findVouchers } from './stored.ts';
import { getVoucher, getVoucherDetail, toVoucher } from './views.ts';

export const voucherRoutes = [
  route(voucherApi.list, async (context, { query }) => {
    const { db, companyId } = context;
    const { batchId, createdById, number } = query;
    const postingDate = { gte: dateColumn(query.from), lte: dateColumn(query.to) };
    const batch = createdById
      ? { isEntry: true, ...listedBatches(context) }
      : listedBatches(context);
    const vouchers = await db.voucher.findMany({
      where: {
        companyId,
        batchId,
        number,
        postingDate,
        createdById,
        batch,
        id: { lt: idCursor(query) },
      },
      orderBy: { id: 'desc' },
      take: query.limit + 1,
    });
    return toPage(vouchers.map(toVoucher), query, ({ id }) => id);
  }),

  route(voucherApi.create, async (context, { body }) => {
    await checkOwnBatch(context, body.batchId);
    return enterVoucher(context, body);
  }),

  route(voucherApi.get, (context, { params }) => getVoucherDetail(context, params.voucherId)),

  route(voucherApi.correct, async (context, { params, body }) => {
    await correctVoucher(context, params.voucherId, body);
    return getVoucherDetail(context, params.voucherId);
  }),

  route(voucherApi.discard, async (context, { params }) => {
    const { id, batchId } = await getVoucher(context, params.voucherId);
    await checkOwnBatch(context, batchId);
    await discardVouchers(context, { id });
  }),

  route(voucherApi.reverse, async (context, { params, body }) => {
    const original = found((await findVouchers(context, { id: params.voucherId }))[0]);
    const batchId = await entryBatchId(context);
    return getVoucher(context, await reverseVoucher(context, original, body, { batchId }));
  }),
];
