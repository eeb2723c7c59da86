// Closing (Festschreibung, § 131 BAO, § 146 AO) numbers a batch's vouchers and chains them.

import { createHash } from 'node:crypto';
import { batchApi } from '@kontor/contracts/ledger';
import { defineError } from '@kontor/domain/errors';
import { chainText } from '@kontor/domain/ledger';
import { z } from 'zod';
import type { Context } from '#platform/context';
import { lock } from '#platform/database';
import { defineJob, type Progress } from '#platform/jobs';
import { findVouchers } from '../vouchers/stored.ts';
import { holdOpenBatch } from './batches.ts';

interface ChainLink {
  readonly id: string;
  readonly journalNumber: number;
  readonly hash: string;
}

const VOUCHERS_PER_STATEMENT = 2000;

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
  for (let done = 0; done < count; done += VOUCHERS_PER_STATEMENT) {
    const rest = { batchId, ...(done > 0 && { id: { gt: head.id } }) };
    const links: ChainLink[] = [];
    for (const voucher of await findVouchers(context, rest, VOUCHERS_PER_STATEMENT)) {
      const journalNumber = head.journalNumber + 1;
      const text = chainText(head.hash, journalNumber, voucher);
      head = {
        id: voucher.id,
        journalNumber,
        hash: createHash('sha256').update(text).digest('hex'),
      };
      links.push(head);
    }
    await storeLinks(context, links);
    await progress?.((done + links.length) / count);
  }
  await db.batch.updateMany({ where: { companyId, id: batchId }, data: { closedAt: now } });
  return { firstJournalNumber, lastJournalNumber: head.journalNumber };
}

/** The chain starts from the company's id, so it cannot be passed off as another's. */
async function chainHead({ db, companyId }: Context): Promise<ChainLink> {
  const last = await db.voucher.findFirst({
    where: { companyId, journalNumber: { not: null } },
    orderBy: { journalNumber: 'desc' },
  });
  return {
    id: last?.id ?? '',
    journalNumber: last?.journalNumber ?? 0,
    hash: last?.hash ?? companyId,
  };
}

async function storeLinks({ db, companyId }: Context, links: ChainLink[]): Promise<void> {
  await db.$executeRaw`
    UPDATE "Voucher" SET "journalNumber" = link."journalNumber", hash = link.hash
    FROM json_to_recordset(${JSON.stringify(links)}::json)
      AS link (id uuid, "journalNumber" int, hash text)
    WHERE "companyId" = ${companyId}::uuid AND "Voucher".id = link.id`;
}
