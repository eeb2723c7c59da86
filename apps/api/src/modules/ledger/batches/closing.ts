// Closing (Festschreibung, § 131 BAO, § 146 AO) numbers a batch's vouchers and chains them.

import { batchApi } from '@kontor/contracts/ledger';
import { defineError } from '@kontor/domain/errors';
import { NIL } from 'uuid';
import { z } from 'zod';
import type { Context } from '#platform/context';
import { lock } from '#platform/database';
import { defineJob, type Progress } from '#platform/jobs';
import { Prisma } from '#prisma';
import { holdOpenBatch } from './batches.ts';
import { chainHead, nextLink, readForChain, VOUCHERS_AT_ONCE, type ChainLink } from './chain.ts';
import { totalBatches } from './totals.ts';

type NewLink = ChainLink & { readonly id: string };

/** Each statement moves the sums of every account that it touches, so fewer are cheaper. */
const LINKS_AT_ONCE = 20_000;

export const batchEmpty = defineError(
  'batch-empty',
  () => ({ de: 'Der Stapel enthält keine Belege.', en: 'The batch has no vouchers.' }),
  'conflict',
);

export const closeBatchJob = defineJob({
  kind: 'close-batch',
  endpoint: batchApi.close,
  input: z.object({ batchId: z.string() }),
  run: (context, { batchId }, { progress }) => closeBatch(context, batchId, progress),
});

export async function closeBatch(
  context: Context,
  batchId: string,
  progress?: Progress,
): Promise<{ firstJournalNumber: number; lastJournalNumber: number }> {
  const { db, companyId, now } = context;
  await lock(db, `journal:${companyId}`);
  await holdOpenBatch(context, batchId, 'alone');
  const totals = (await totalBatches(context, [batchId]))(batchId);
  const count = totals.voucherCount;
  if (count === 0) throw batchEmpty();

  let head = await chainHead(context);
  const firstJournalNumber = head.journalNumber + 1;
  let after: string = NIL;
  let links: NewLink[] = [];
  for (let done = 0; done < count;) {
    const rest = Prisma.sql`"batchId" = ${batchId}::uuid AND id > ${after}::uuid ORDER BY id`;
    for (const voucher of await readForChain(context, rest)) {
      head = nextLink(head, voucher);
      after = voucher.id;
      links.push({ ...head, id: after });
    }
    done = Math.min(count, done + VOUCHERS_AT_ONCE);
    if (links.length >= LINKS_AT_ONCE || done === count) {
      await storeLinks(context, links);
      links = [];
    }
    await progress?.(done / count);
  }
  await db.batch.updateMany({
    where: { companyId, id: batchId },
    data: { closedAt: now, ...totals },
  });
  return { firstJournalNumber, lastJournalNumber: head.journalNumber };
}

async function storeLinks({ db, companyId }: Context, links: NewLink[]): Promise<void> {
  await db.$executeRaw`
    UPDATE "Voucher" SET "journalNumber" = link."journalNumber", hash = link.hash
    FROM json_to_recordset(${JSON.stringify(links)}::json)
      AS link (id uuid, "journalNumber" int, hash text)
    WHERE "companyId" = ${companyId}::uuid AND "Voucher".id = link.id`;
}
