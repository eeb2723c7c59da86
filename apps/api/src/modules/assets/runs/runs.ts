import {
  RUN_KINDS,
  type DepreciationRun,
  type DepreciationRunSummary,
  type RunKind,
} from '@kontor/contracts/assets';
import { POSTING_PURPOSES } from '@kontor/domain/assets';
import { lastDayOf, monthOf, type FiscalYear, type Month } from '@kontor/domain/calendar';
import { fiscalYearAround } from '#modules/companies';
import { ownerOf, type Owner } from '#modules/ledger';
import type { Context } from '#platform/context';
import { readAmount, readChoice } from '#platform/database';
import { found } from '#platform/errors';
import type { Prisma } from '#prisma';
import { loadFrame } from '../checks/frame.ts';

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
    kind: readChoice(RUN_KINDS, run.kind),
    total: readAmount(run.total),
    createdAt: run.createdAt.toISOString(),
    undoneAt: run.undoneAt?.toISOString() ?? null,
  }));
}

/** The latest run that stands in the year: among the imputed ones, or among the ledger's. */
export function latestRunIn(
  { db, companyId }: Context,
  { start, end }: FiscalYear,
  kind: RunKind,
): Promise<{ id: string; month: Month } | null> {
  return db.depreciationRun.findFirst({
    where: {
      companyId,
      undoneAt: null,
      kind: kind === 'imputed' ? kind : { not: 'imputed' },
      month: { gte: monthOf(start), lte: monthOf(end) },
    },
    orderBy: { id: 'desc' },
  });
}

async function canBeUndone(
  context: Context,
  { id, kind, month }: DepreciationRunSummary,
): Promise<boolean> {
  const year = await fiscalYearAround(context, lastDayOf(month));
  if ((await latestRunIn(context, year, kind))?.id !== id) return false;
  const { fixedUntil = '', calendar } = await loadFrame(context);
  if (kind === 'annual') return fixedUntil === year.end && (calendar.finalisedUntil ?? '') < month;
  return kind === 'imputed' || fixedUntil < year.end;
}

export async function getRun(context: Context, id: string): Promise<DepreciationRun> {
  const { db, companyId } = context;
  const run = found((await findRuns(context, { id }))[0]);
  const postings = await db.assetPosting.findMany({
    where: { companyId, runId: run.id },
    orderBy: [{ number: 'asc' }, { id: 'asc' }],
  });
  const vouchers = await db.voucher.findMany({
    where: { companyId, owner: ownerOfRun(run), reversesId: null },
    include: { lines: { select: { account: true, costCentre: true } } },
  });
  return {
    ...run,
    canBeUndone: await canBeUndone(context, run),
    postings: postings.map(({ amount, purpose, ...posting }) => {
      const { debitAccount, creditAccount, costCentre, reverses } = posting;
      const fitting = vouchers.filter(
        ({ lines }) =>
          lines.every(({ account }) => account === debitAccount || account === creditAccount) &&
          lines.some((line) => line.costCentre === costCentre),
      );
      // The reversals of an annual run are staged first.
      const byAge = fitting.toSorted((a, b) => a.id.localeCompare(b.id));
      const voucherId = byAge.at(reverses ? 0 : -1)?.id ?? null;
      return {
        ...posting,
        purpose: readChoice(POSTING_PURPOSES, purpose),
        amount: readAmount(amount),
        voucherId,
      };
    }),
  };
}
