import { batchApi, type Batch } from '@kontor/contracts/ledger';
import { wording } from '@kontor/domain/wording';
import type { ChangeSubject } from '#platform/changes';
import type { Context } from '#platform/context';
import { idCursor, readAmount, toPage } from '#platform/database';
import { checkUpdated, found, NEXT_VERSION } from '#platform/errors';
import { route } from '#platform/http';
import { startJob } from '#platform/jobs';
import type { Prisma } from '#prisma';
import { checkOwner, linkToOwner } from '../vouchers/owner.ts';
import { redateRange } from '../vouchers/redate.ts';
import { checkOwnBatch, listedBatches } from './access.ts';
import { batchClosed, entryBatchId, holdOpenBatch, openBatch } from './batches.ts';
import { closeBatchesJob } from './closing-month.ts';
import { batchEmpty, closeBatchJob } from './closing.ts';
import { discardBatchJob } from './discarding.ts';
import { totalBatches } from './totals.ts';

export const batchSubject: ChangeSubject = {
  key: 'batch',
  label: wording('Stapel', 'Batch'),
  right: 'ledger:read',
  title: ['name'],
  fields: {
    name: wording('Name', 'Name'),
    controlTotal: { label: wording('Abstimmsumme', 'Control total'), type: 'money' },
    closedAt: { label: wording('Festgeschrieben', 'Closed'), type: 'moment' },
  },
};

export const batchRoutes = [
  route(batchApi.list, async (context, { query }) => {
    const closedAt = query.state && { open: null, closed: { not: null } }[query.state];
    const where = { ...listedBatches(context), closedAt, id: { lt: idCursor(query) } };
    return toPage(await findBatches(context, where, query.limit + 1), query, ({ id }) => id);
  }),

  route(batchApi.create, async (context, { body }) =>
    getBatch(context, await openBatch(context, body.name)),
  ),

  route(batchApi.get, (context, { params }) => getBatch(context, params.batchId)),

  route(
    batchApi.update,
    async (context, { params: { batchId: id }, body: { version, ...fields } }) => {
      const { db, companyId } = context;
      await checkOwnBatch(context, id);
      await holdOpenBatch(context, id, 'alone');
      checkUpdated(
        await db.batch.updateMany({
          where: { companyId, id, version },
          data: { ...fields, ...NEXT_VERSION },
        }),
      );
      return getBatch(context, id);
    },
  ),

  route(batchApi.ownEntry, async (context) => getBatch(context, await entryBatchId(context))),

  route(batchApi.redate, async (context, { params: { batchId }, body }) => {
    await checkOwnBatch(context, batchId);
    return { voucherCount: await redateRange(context, batchId, body) };
  }),

  route(batchApi.close, async (context, { params: { batchId }, queue }) => {
    await checkOwnBatch(context, batchId);
    const batch = await getBatch(context, batchId);
    if (batch.closedAt) throw batchClosed();
    if (batch.voucherCount === 0) throw batchEmpty();
    return startJob(context, queue, closeBatchJob, { batchId });
  }),

  route(batchApi.closeAll, (context, { body, queue }) =>
    startJob(context, queue, closeBatchesJob, body),
  ),

  route(batchApi.discard, async (context, { params: { batchId }, queue }) => {
    await checkOwnBatch(context, batchId);
    checkOwner((await holdOpenBatch(context, batchId)).owner, undefined);
    return startJob(context, queue, discardBatchJob, { batchId });
  }),
];

async function getBatch(context: Context, id: string): Promise<Batch> {
  return found((await findBatches(context, { id }))[0]);
}

async function findBatches(
  context: Context,
  where: Prisma.BatchWhereInput,
  take?: number,
): Promise<Batch[]> {
  const { db, companyId } = context;
  const batches = await db.batch.findMany({
    where: { ...where, companyId },
    include: { createdBy: true },
    orderBy: { id: 'desc' },
    take,
  });
  const open = batches.filter(({ closedAt }) => !closedAt).map(({ id }) => id);
  const totalsOf = await totalBatches(context, open);
  return batches.map(({ voucherCount, total, entered, ...batch }) => {
    const stored = voucherCount &&
      total &&
      entered && {
        voucherCount,
        total: readAmount(total),
        entered: readAmount(entered),
      };
    return {
      ...batch,
      ...(stored || totalsOf(batch.id)),
      owner: linkToOwner(batch.owner),
      createdBy: batch.createdBy.name,
      createdAt: batch.createdAt.toISOString(),
      closedAt: batch.closedAt?.toISOString() ?? null,
      controlTotal: readAmount(batch.controlTotal),
    };
  });
}
