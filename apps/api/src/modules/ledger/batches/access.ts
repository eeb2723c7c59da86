// Without the rights `ledger-all`, one works only in the batches that one has opened oneself.

import { defineError } from '@kontor/domain/errors';
import type { Context } from '#platform/context';
import type { Prisma } from '#prisma';

const batchOfOther = defineError(
  'batch-of-other-user',
  () => ({
    de: 'Diesen Stapel hat jemand anderer angelegt. Ihre Rolle darf nur eigene Stapel ändern.',
    en: 'Someone else has opened this batch. Your role may change only its own batches.',
  }),
  'forbidden',
);

/** The batches that lists show to the user. Undefined means all. */
export function listedBatches({ rights, user }: Context): Prisma.BatchWhereInput | undefined {
  if (rights.includes('ledger-all:read')) return undefined;
  return { OR: [{ createdById: user.id }, { closedAt: { not: null } }] };
}

export async function checkOwnBatch(context: Context, id: string | undefined): Promise<void> {
  const { db, companyId, rights, user } = context;
  if (id === undefined || rights.includes('ledger-all:write')) return;
  if (await db.batch.count({ where: { companyId, id, createdById: { not: user.id } } })) {
    throw batchOfOther();
  }
}
