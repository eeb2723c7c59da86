import { batchApi, type Batch } from '@kontor/contracts/ledger';
import { wording } from '@kontor/domain/wording';
import type { ChangeSubject } from '#platform/changes';
import type { Context } from '#platform/context';
import { idCursor, readAmount, toPage } from '#platform/database';
import { found } from '#platform/errors';
import { route } from '#platform/http';
import { startJob } from '#platform/jobs';
import type { Prisma } from '#prisma';
import { discardVouchers } from '../vouchers/discard.ts';
import { checkOwner, linkToOwner } from '../vouchers/owner.ts';
import { batchClosed, holdOpenBatch, openBatch } from './batches.ts';
import { batchEmpty, closeBatchJob } from './closing.ts';

export const batchSubject: ChangeSubject = {
  key: 'batch',
  label: wording('Stapel', 'Batch'),
  right: 'ledger:read',
  title: ['name'],
  fields: { closedAt: { label: wording('Festgeschrieben', 'Closed'), type: 'moment' } },
};

export const batchRoutes = [
  route(batchApi.list, async (context, { query }) => {
    const closedAt = query.state && { open: null, closed: { not: null } }[query.state];
    const where = { closedAt, id: { lt: idCursor(query) } };
    return toPage(await findBatches(context, where, query.limit + 1), query, ({ id }) => id);
  }),

  route(batchApi.create, async (context, { body }) =>
    getBatch(context, await openBatch(context, body.name)),
  ),

  route(batchApi.get, (context, { params }) => getBatch(context, params.batchId)),

  route(batchApi.close, async (context, { params: { batchId }, queue }) => {
    const batch = await getBatch(context, batchId);
    if (batch.closedAt) throw batchClosed();
    if (batch.voucherCount === 0) throw batchEmpty();
    return startJob(context, queue, closeBatchJob, { batchId });
  }),

  route(batchApi.discard, async (context, { params: { batchId } }) => {
    checkOwner((await holdOpenBatch(context, batchId, 'alone')).owner, undefined);
    await discardVouchers(context, { batchId });
    await context.db.batch.deleteMany({ where: { companyId: context.companyId, id: batchId } });
  }),
];

async function getBatch(context: Context, id: string): Promise<Batch> {
  return found((await findBatches(context, { id }))[0]);
}

async function findBatches(
  { db, companyId }: Context,
  where: Prisma.BatchWhereInput,
  take?: number,
): Promise<Batch[]> {
  const batches = await db.batch.findMany({
    where: { ...where, companyId },
    include: { createdBy: true },
    orderBy: { id: 'desc' },
    take,
  });
  const sums = await db.voucher.groupBy({
    where: { companyId, batchId: { in: batches.map(({ id }) => id) } },
    by: ['batchId'],
    _count: true,
    _sum: { amount: true },
  });
  const sumOf = new Map(sums.map((sum) => [sum.batchId, sum]));
  return batches.map((batch) => ({
    ...batch,
    owner: linkToOwner(batch.owner),
    createdBy: batch.createdBy.name,
    createdAt: batch.createdAt.toISOString(),
    closedAt: batch.closedAt?.toISOString() ?? null,
    voucherCount: sumOf.get(batch.id)?._count ?? 0,
    total: readAmount(sumOf.get(batch.id)?._sum.amount) ?? '0.00',
  }));
}
