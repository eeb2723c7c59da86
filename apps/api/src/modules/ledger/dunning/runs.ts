import type { DunningRun, DunningRunSummary } from '@kontor/contracts/ledger/dunning';
import { wording, type Wording } from '@kontor/domain/wording';
import type { Context } from '#platform/context';
import { lock, readAmount, readDate } from '#platform/database';
import { found } from '#platform/errors';
import type { Prisma } from '#prisma';
import { ownerOf, type Owner } from '../vouchers/owner.ts';
import { RUN_OWNER } from './claims.ts';

export function ownerOfRun({ id }: { id: string }): Owner {
  return ownerOf(RUN_OWNER, id);
}

export function titleOfRun({ number }: { number: number }): Wording {
  return wording(`Mahnlauf ${number}`, `Dunning run ${number}`);
}

/** Every change begins with this, so that no two can raise the same item. */
export function holdRuns({ db, companyId }: Context): Promise<void> {
  return lock(db, `dunning:${companyId}`);
}

/** Newest first. */
export async function findRuns(
  { db, companyId }: Context,
  where: Prisma.DunningRunWhereInput,
  take?: number,
): Promise<DunningRunSummary[]> {
  const runs = await db.dunningRun.findMany({
    where: { ...where, companyId },
    orderBy: { id: 'desc' },
    take,
  });
  return runs.map((run) => ({
    ...run,
    date: readDate(run.date),
    total: readAmount(run.total),
    createdAt: run.createdAt.toISOString(),
    cancelledAt: run.cancelledAt?.toISOString() ?? null,
  }));
}

export async function getRun(context: Context, id: string): Promise<DunningRun> {
  const { db, companyId } = context;
  const run = found((await findRuns(context, { id }))[0]);
  const [latest] = await findRuns(context, { cancelledAt: null }, 1);
  const reminders = await db.reminder.findMany({
    where: { companyId, runId: run.id },
    include: { letter: { select: { id: true, account: true } } },
    orderBy: { letterId: 'asc' },
  });
  const letters = reminders.map(({ letter, open, fee, interest, ...reminder }) => ({
    ...reminder,
    ...letter,
    open: readAmount(open),
    fee: readAmount(fee),
    interest: readAmount(interest),
    total: readAmount(open.plus(fee).plus(interest)),
  }));
  return { ...run, letters, canBeCancelled: latest?.id === run.id };
}
