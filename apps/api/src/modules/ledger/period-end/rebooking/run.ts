import {
  rebookingApi,
  rebookingRow,
  type RebookingRequest,
  type RebookingRow,
  type RebookingRun,
} from '@kontor/contracts/ledger';
import { defineError, KontorError } from '@kontor/domain/errors';
import { rebookingVouchers } from '@kontor/domain/ledger/period-end';
import type { Context } from '#platform/context';
import { insertRows, jsonColumn, lock } from '#platform/database';
import { found } from '#platform/errors';
import { defineJob, type Progress } from '#platform/jobs';
import type * as stored from '#prisma';
import { openBatch } from '../../batches/batches.ts';
import { closeBatch } from '../../batches/closing.ts';
import { ownerOf } from '../../vouchers/owner.ts';
import { postVouchers } from '../../vouchers/post.ts';
import { undoVouchersOf } from '../../vouchers/undo.ts';
import { findDifferences, REBOOKING, toRow } from './differences.ts';

const nothingToRebook = defineError(
  'nothing-to-rebook',
  () => ({
    de: 'In diesen Buchungsmonaten lässt sich nichts umbuchen.',
    en: 'Nothing in these posting months can be rebooked.',
  }),
  'conflict',
);

export const rebookingJob = defineJob({
  kind: 'rebooking',
  endpoint: rebookingApi.run,
  input: rebookingApi.run.body,
  run: (context, request, { progress }) => runRebooking(context, request, progress),
});

export async function runRebooking(
  context: Context,
  { from, to, number, name, close }: RebookingRequest,
  progress?: Progress,
): Promise<RebookingRun> {
  const { db, companyId, language } = context;
  await lock(db, `${REBOOKING}:${companyId}`);
  const differences = await findDifferences(context, { from, to });
  const movable = differences.flatMap(({ outcome: rule, ...difference }) =>
    rule instanceof KontorError ? [] : { ...difference, rule },
  );
  if (movable.length === 0) {
    const problems = differences
      .map(({ outcome }) => outcome)
      .filter((o) => o instanceof KontorError);
    throw nothingToRebook().because(problems.map((problem) => problem.unplaced()));
  }

  const log = jsonColumn(differences.map((difference) => toRow(difference, language)));
  const run = await db.rebookingRun.create({ data: { companyId, name, from, to, log } });
  await insertRows(
    db,
    'RebookedLine',
    movable.flatMap(({ sum }) => sum.lines.map((line) => ({ companyId, runId: run.id, ...line }))),
  );
  const owner = ownerOf(REBOOKING, run.id);
  const batchId = await openBatch(context, name, owner);
  const drafts = movable.flatMap(({ rebooking, rule }) =>
    rebookingVouchers(rebooking, rule, number),
  );
  await postVouchers(context, drafts, { batchId, owner, progress });
  if (close) await closeBatch(context, batchId);
  return found((await describeRuns(context, [run]))[0]);
}

export async function undoRebooking(context: Context, id: string): Promise<RebookingRun> {
  const { db, companyId, now } = context;
  await lock(db, `${REBOOKING}:${companyId}`);
  await undoVouchersOf(context, ownerOf(REBOOKING, id));
  await db.rebookedLine.deleteMany({ where: { companyId, runId: id } });
  await db.rebookingRun.updateMany({
    where: { companyId, id, undoneAt: null },
    data: { undoneAt: now },
  });
  const runs = await db.rebookingRun.findMany({ where: { companyId, id } });
  return found((await describeRuns(context, runs))[0]);
}

export function logOf(run: stored.RebookingRun): RebookingRow[] {
  return rebookingRow.array().parse(run.log);
}

export async function describeRuns(
  { db, companyId }: Context,
  runs: readonly stored.RebookingRun[],
): Promise<RebookingRun[]> {
  const batches = await db.batch.findMany({
    where: { companyId, owner: { in: runs.map(({ id }) => ownerOf(REBOOKING, id)) } },
    orderBy: { id: 'asc' },
  });
  return runs.map((run) => {
    const { id, name, from, to } = run;
    const log = logOf(run);
    const failed = log.filter(({ problem }) => problem).length;
    return {
      id,
      name,
      from,
      to,
      createdAt: run.createdAt.toISOString(),
      undoneAt: run.undoneAt?.toISOString() ?? null,
      batchId: batches.find(({ owner }) => owner === ownerOf(REBOOKING, id))?.id ?? null,
      rebooked: log.length - failed,
      failed,
    };
  });
}
