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

type NewLink = ChainLink & { readonly id: string };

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
  const count = await db.voucher.count({ where: { companyId, batchId } });
  if (count === 0) throw batchEmpty();

  let head = await chainHead(context);
  const firstJournalNumber = head.journalNumber + 1;
  let links: NewLink[] = [];
  for (let done = 0; done < count; done += VOUCHERS_AT_ONCE) {
    const after = links.at(-1)?.id ?? NIL;
    const rest = Prisma.sql`"batchId" = ${batchId}::uuid AND id > ${after}::uuid ORDER BY id`;
    links = (await readForChain(context, rest)).map((voucher) => {
      head = nextLink(head, voucher);
      return { ...head, id: voucher.id };
    });
    await storeLinks(context, links);
    await progress?.((done + links.length) / count);
  }
  await db.batch.updateMany({ where: { companyId, id: batchId }, data: { closedAt: now } });
  return { firstJournalNumber, lastJournalNumber: head.journalNumber };
}

async function storeLinks({ db, companyId }: Context, links: NewLink[]): Promise<void> {
  await db.$executeRaw`
    UPDATE "Voucher" SET "journalNumber" = link."journalNumber", hash = link.hash
    FROM json_to_recordset(${JSON.stringify(links)}::json)
      AS link (id uuid, "journalNumber" int, hash text)
    WHERE "companyId" = ${companyId}::uuid AND "Voucher".id = link.id`;
}
