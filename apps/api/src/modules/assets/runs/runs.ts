import type { DepreciationRun, DepreciationRunSummary } from '@kontor/contracts/assets';
import { lastDayOf, monthOf, type Month } from '@kontor/domain/calendar';
import { fiscalYearAround } from '#modules/companies';
import { ownerOf, type Owner } from '#modules/ledger';
import type { Context } from '#platform/context';
import { readAmount } from '#platform/database';
import { found } from '#platform/errors';
import type { Prisma } from '#prisma';

export function ownerOfRun({ id }: { id: string }): Owner {
  return ownerOf('depreciation-run', id);
}

/** Newest first. */
export async function findRuns(
  { db, companyId }: Context,
  where: Prisma.DepreciationRunWhereInput,
  take?: number,
): Promise<DepreciationRunSummary[]> {
  const runs = await db.depreciationRun.findMany({
    where: { ...where, companyId },
    orderBy: { id: 'desc' },
    take,
  });
  return runs.map((run) => ({
    ...run,
    total: readAmount(run.total),
    createdAt: run.createdAt.toISOString(),
    undoneAt: run.undoneAt?.toISOString() ?? null,
  }));
}

/** The latest run that stands in the month's fiscal year. Runs of other years do not build on it. */
export async function latestRunAround(
  context: Context,
  month: Month,
): Promise<{ id: string; month: Month } | null> {
  const { db, companyId } = context;
  const { start, end } = await fiscalYearAround(context, lastDayOf(month));
  return db.depreciationRun.findFirst({
    where: { companyId, undoneAt: null, month: { gte: monthOf(start), lte: monthOf(end) } },
    orderBy: [{ month: 'desc' }, { sequence: 'desc' }],
  });
}

export async function getRun(context: Context, id: string): Promise<DepreciationRun> {
  const { db, companyId } = context;
  const run = found((await findRuns(context, { id }))[0]);
  const postings = await db.depreciationPosting.findMany({
    where: { companyId, runId: run.id },
    include: { asset: { select: { number: true, name: true } } },
    orderBy: [{ asset: { number: 'asc' } }, { amount: 'asc' }],
  });
  const vouchers = await db.voucher.findMany({
    where: { companyId, owner: ownerOfRun(run), reversesId: null },
  });
  return {
    ...run,
    canBeUndone: (await latestRunAround(context, run.month))?.id === run.id,
    postings: postings.map(({ asset, amount, ...posting }) => {
      const voucher = vouchers.find(
        ({ account, contraAccount }) =>
          account === posting.debitAccount && contraAccount === posting.creditAccount,
      );
      return { ...posting, ...asset, amount: readAmount(amount), voucherId: voucher?.id ?? null };
    }),
  };
}
