import { batchApi } from '@kontor/contracts/ledger';
import { z } from 'zod';
import { defineJob } from '#platform/jobs';
import { discardVouchers } from '../vouchers/discard.ts';
import { checkOwner } from '../vouchers/owner.ts';
import { holdOpenBatch } from './batches.ts';

export const discardBatchJob = defineJob({
  kind: 'discard-batch',
  endpoint: batchApi.discard,
  input: z.object({ batchId: z.string() }),
  async run(context, { batchId }, { progress }) {
    const { db, companyId } = context;
    checkOwner((await holdOpenBatch(context, batchId, 'alone')).owner, undefined);
    const voucherCount = await discardVouchers(context, { batchId }, undefined, progress);
    await db.batch.deleteMany({ where: { companyId, id: batchId } });
    return { voucherCount };
  },
});
