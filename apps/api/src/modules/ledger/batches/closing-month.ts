// At a month's end a dozen batches wait: the runs', the imports' and each user's.

import { batchApi } from '@kontor/contracts/ledger';
import { formatMonth, lastDayOf, type Month } from '@kontor/domain/calendar';
import { defineError } from '@kontor/domain/errors';
import type { Context } from '#platform/context';
import { dateColumn, lock } from '#platform/database';
import { defineJob } from '#platform/jobs';
import { closeBatch } from './closing.ts';

const nothingStaged = defineError(
  'nothing-to-close',
  (month: Month) => ({
    de: `Bis ${formatMonth(month, 'de')} ist schon alles festgeschrieben.`,
    en: `Everything up to ${formatMonth(month, 'en')} is closed already.`,
  }),
  'conflict',
);

export const closeBatchesJob = defineJob({
  kind: 'close-batches',
  endpoint: batchApi.closeAll,
  input: batchApi.closeAll.body,
  async run(context, { to }, { progress }) {
    // Taken before looking, so that no batch found is closed by someone else meanwhile.
    await lock(context.db, `journal:${context.companyId}`);
    const batches = await batchesUpTo(context, to);
    const closed = [];
    for (const [index, { id }] of batches.entries()) {
      closed.push(
        await closeBatch(context, id, (done) => progress((index + done) / batches.length)),
      );
    }

    const [first, last] = [closed[0], closed.at(-1)];
    if (!first || !last) throw nothingStaged(to);
    return { ...last, firstJournalNumber: first.firstJournalNumber, batchCount: closed.length };
  },
});

function batchesUpTo({ db, companyId }: Context, month: Month): Promise<{ id: string }[]> {
  const postingDate = { lte: dateColumn(lastDayOf(month)) };
  return db.batch.findMany({
    where: { companyId, closedAt: null, vouchers: { some: { companyId, postingDate } } },
    select: { id: true },
    orderBy: { id: 'asc' },
  });
}
