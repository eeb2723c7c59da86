import { BOOK_LABELS, type DepreciationOutcome } from '@kontor/contracts/assets';
import { formatMonth, lastDayOf, type Month } from '@kontor/domain/calendar';
import { defineError } from '@kontor/domain/errors';
import { buildVoucher } from '@kontor/domain/ledger';
import { wording } from '@kontor/domain/wording';
import { loadBooks } from '#modules/companies';
import { openBatch, postVouchers } from '#modules/ledger';
import type { Context } from '#platform/context';
import { insertRows } from '#platform/database';
import type { Progress } from '#platform/jobs';
import type { DepreciationRun } from '#prisma';
import { lockAssets } from '../records/assets.ts';
import { pairKey, totalOf, type Difference } from './differences.ts';
import { prepareRun } from './preview.ts';
import { ownerOfRun } from './runs.ts';

const DEPRECIATION = wording('AfA', 'Depreciation');

const runRefused = defineError('depreciation-run-refused', () => ({
  de: 'Es wurde keine AfA gebucht. Berichtigen Sie zuerst die genannten Anlagen.',
  en: 'No depreciation was posted. Correct the assets listed first.',
}));

/** Posts what is due up to the month and not yet posted. With no difference it stores nothing. */
export async function runDepreciation(
  context: Context,
  month: Month,
  progress?: Progress,
): Promise<DepreciationOutcome> {
  const { db, companyId } = context;
  await lockAssets(context);
  const sequence = (await db.depreciationRun.count({ where: { companyId, month } })) + 1;
  const { book, differences, total: sum, obstacles } = await prepareRun(context, month);
  const [obstacle, ...others] = obstacles;
  if (obstacle) throw others.length > 0 ? runRefused().because(obstacles) : obstacle;
  const total = sum.toString();
  if (differences.length === 0) return { runId: null, batchId: null, total };
  await progress?.(0.7);

  const run = await db.depreciationRun.create({
    data: { companyId, month, sequence, book, total },
  });
  const rows = differences.map(({ asset, debitAccount, creditAccount, amount }) => ({
    companyId,
    runId: run.id,
    assetId: asset.id,
    debitAccount,
    creditAccount,
    amount,
  }));
  await insertRows(db, 'DepreciationPosting', rows);
  return { runId: run.id, batchId: await postSums(context, run, differences), total };
}

/** One voucher for each pair of accounts. Answers with their batch. */
async function postSums(
  context: Context,
  run: DepreciationRun,
  differences: readonly Difference[],
): Promise<string | null> {
  const { language } = context;
  const { month, sequence, book } = run;
  const books = await loadBooks(context);
  const title = `${DEPRECIATION[language]} ${formatMonth(month, language)}`;
  const head = {
    type: 'AFA',
    number: sequence === 1 ? month : `${month}/${sequence}`,
    date: lastDayOf(month),
    postingDate: lastDayOf(month),
    text: `${title} (${BOOK_LABELS[book][language]})`,
    taxCode: null,
  };
  const drafts = [...Map.groupBy(differences, pairKey).values()].flatMap((parts) => {
    const [pair] = parts;
    const amount = totalOf(parts);
    if (!pair || amount.isZero()) return [];
    const accounts = { account: pair.debitAccount, contraAccount: pair.creditAccount };
    return buildVoucher({ ...head, ...accounts, amount }, books);
  });
  if (drafts.length === 0) return null;

  const owner = ownerOfRun(run);
  const batchId = await openBatch(context, title, owner);
  await postVouchers(context, drafts, { batchId, owner });
  return batchId;
}
