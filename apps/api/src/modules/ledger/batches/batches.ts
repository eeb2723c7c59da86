import { formatDate } from '@kontor/domain/calendar';
import { defineError } from '@kontor/domain/errors';
import { wording } from '@kontor/domain/wording';
import type { Context } from '#platform/context';
import { found } from '#platform/errors';
import { Prisma } from '#prisma';
import type { Owner } from '../vouchers/owner.ts';

const ENTRY = wording('Erfassung', 'Entry');

export const batchClosed = defineError(
  'batch-closed',
  () => ({
    de: 'Der Stapel ist bereits festgeschrieben.',
    en: 'The batch is already closed.',
  }),
  'conflict',
);

/** Answers with the new batch's id. */
export async function openBatch(context: Context, name: string, owner?: Owner): Promise<string> {
  const { db, companyId, user, now } = context;
  const data = { companyId, name, owner, createdById: user.id, createdAt: now };
  return (await db.batch.create({ data })).id;
}

/** Each user has one open batch for typed vouchers. It starts with the first of them. */
export async function entryBatchId(context: Context): Promise<string> {
  const { db, companyId, user, now, today, language } = context;
  const [open] = await db.$queryRaw<{ id: string }[]>`
    SELECT id FROM "Batch"
    WHERE "companyId" = ${companyId}::uuid AND "createdById" = ${user.id}::uuid
      AND "isEntry" AND "closedAt" IS NULL
    FOR SHARE`;
  if (open) return open.id;

  const name = `${ENTRY[language]} ${formatDate(today, language)}`;
  await db.batch.createMany({
    data: { companyId, name, isEntry: true, createdById: user.id, createdAt: now },
    skipDuplicates: true,
  });
  return entryBatchId(context);
}

/** Keeps the batch from being closed or, if `alone`, from being touched by anyone else. */
export async function holdOpenBatch(
  { db, companyId }: Context,
  id: string,
  alone?: 'alone',
): Promise<{ owner: string | null }> {
  const [row] = await db.$queryRaw<{ owner: string | null; closedAt: Date | null }[]>`
    SELECT owner, "closedAt" FROM "Batch"
    WHERE "companyId" = ${companyId}::uuid AND id = ${id}::uuid
    ${alone ? Prisma.sql`FOR UPDATE` : Prisma.sql`FOR SHARE`}`;
  const batch = found(row);
  if (batch.closedAt) throw batchClosed();
  return batch;
}
