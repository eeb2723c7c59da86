import {
  BOOK_LABELS,
  PURPOSE_LABELS,
  RUN_KIND_LABELS,
  type DepreciationOutcome,
  type RunRequest,
} from '@kontor/contracts/assets';
import { splitAmong } from '@kontor/domain/assets';
import {
  eachMonth,
  fiscalYearName,
  formatMonth,
  lastDayOf,
  monthOf,
  shiftMonth,
  type Month,
} from '@kontor/domain/calendar';
import { defineError } from '@kontor/domain/errors';
import { wording } from '@kontor/domain/wording';
import { loadBooks } from '#modules/companies';
import { replaceCostEntries } from '#modules/ledger';
import type { Context } from '#platform/context';
import type { Progress } from '#platform/jobs';
import type { DepreciationRun } from '#prisma';
import { calendarKey, recalculate } from '../plans/stored.ts';
import { storePostings, totalOf, type Posting } from '../postings/postings.ts';
import { draftOf, stage, summed } from '../postings/vouchers.ts';
import { lockAssets } from '../records/assets.ts';
import type { Difference } from './differences.ts';
import { isDepreciation, prepareRun, type PreparedRun } from './preview.ts';
import { latestRunIn, ownerOfRun } from './runs.ts';

const REVERSAL = wording('Storno Perioden-AfA', 'Reversal of the period runs');

const runRefused = defineError('depreciation-run-refused', () => ({
  de: 'Es wurde keine AfA gebucht. Berichtigen Sie zuerst die genannten Anlagen.',
  en: 'No depreciation was posted. Correct the assets listed first.',
}));

/**
 * Posts what is due up to the month and not yet posted; with no difference it stores nothing.
 * The annual run takes the period runs back, posts the year afresh in period 13, and fixes it.
 */
export async function runDepreciation(
  context: Context,
  request: RunRequest,
  progress?: Progress,
): Promise<DepreciationOutcome> {
  const { db, companyId } = context;
  await lockAssets(context);
  const prepared = await prepareRun(context, request);
  const { kind, month, frame, differences, obstacles } = prepared;
  const [obstacle, ...others] = obstacles;
  if (obstacle) throw others.length > 0 ? runRefused().because(obstacles) : obstacle;
  const total = totalOf(differences).toString();
  if (differences.length === 0 && kind !== 'annual') return { runId: null, batchId: null, total };
  await progress?.(0.5);
  await recalculate(context, { calendar: { not: calendarKey(frame.holder) } });

  const months = await monthsCovered(context, prepared);
  const postings = differences.flatMap((difference) => {
    const afresh = kind === 'annual' && isDepreciation(difference) ? difference.posted : [];
    const reversals = afresh.map((one) => ({
      ...one,
      amount: one.amount.negated(),
      reverses: true,
    }));
    return [...reversals, ...afresh, ...postingsOf(difference, months)];
  });
  const sequence = (await db.depreciationRun.count({ where: { companyId, kind, month } })) + 1;
  const book = frame.settings.postedBook;
  const run = await db.depreciationRun.create({
    data: { companyId, kind, month, sequence, book, total },
  });
  await storePostings(context, { runId: run.id, month }, postings);
  const post = kind === 'imputed' ? postCosts : postSums;
  return { runId: run.id, batchId: await post(context, run, postings, prepared), total };
}

/** Since the run before; a repeat covers its own month. */
async function monthsCovered(
  context: Context,
  { kind, month, year }: PreparedRun,
): Promise<Month[]> {
  const latest = await latestRunIn(context, year, kind);
  const months = eachMonth(latest ? shiftMonth(latest.month, 1) : monthOf(year.start), month);
  return months.length > 0 ? months : [month];
}

/** What is no longer due at all goes back to the cost centres that it came from. */
function postingsOf(
  { due, posted, amount, assignments, ...subject }: Difference,
  months: readonly Month[],
): Posting[] {
  if (amount.isZero()) return [];
  if (due.value.isZero()) return posted.map((one) => ({ ...one, amount: one.amount.negated() }));
  return splitAmong(amount, assignments, months).map((part) => ({ ...subject, ...part }));
}

async function postSums(
  context: Context,
  run: DepreciationRun,
  postings: readonly Posting[],
  { kind, year, frame }: PreparedRun,
): Promise<string | null> {
  const { language } = context;
  const { month, sequence, book } = run;
  const sums = summed(postings).toSorted((a, b) => Number(!a.reverses) - Number(!b.reverses));
  const books = await loadBooks(
    context,
    sums.flatMap((sum) => [sum.debitAccount ?? '', sum.creditAccount ?? '']),
  );
  const yearEnd = kind === 'annual';
  const period = yearEnd ? fiscalYearName(year) : formatMonth(month, language);
  const name = yearEnd ? `${month.slice(0, 4)}-13` : month;
  const drafts = sums.map((sum) => {
    const own = sum.purpose === 'depreciation' ? frame.settings.postingText : null;
    const subject = sum.reverses
      ? REVERSAL[language]
      : (own ?? PURPOSE_LABELS[sum.purpose][language]);
    const head = {
      number: sequence === 1 ? name : `${name}/${sequence}`,
      date: lastDayOf(month),
      postingDate: lastDayOf(month),
      yearEnd,
      text: `${subject} ${period} (${BOOK_LABELS[book][language]})`,
    };
    return draftOf(sum, head, books);
  });
  return stage(context, `${RUN_KIND_LABELS[kind][language]} ${period}`, ownerOfRun(run), drafts);
}

async function postCosts(
  context: Context,
  run: DepreciationRun,
  postings: readonly Posting[],
): Promise<null> {
  const { db, companyId, language } = context;
  const assets = await db.asset.findMany({
    where: { companyId },
    select: { id: true, expenseAccount: true },
  });
  const postedTo = new Map(assets.map(({ id, expenseAccount }) => [id, expenseAccount]));
  const byReplaced = Map.groupBy(
    postings,
    ({ assetId, debitAccount }) => postedTo.get(assetId) ?? debitAccount ?? '',
  );
  const entries = [...byReplaced].flatMap(([replaces, own]) =>
    summed(own).map(({ debitAccount, amount, branch, costCentre, costObject }) => ({
      date: lastDayOf(run.month),
      text: `${PURPOSE_LABELS.imputed[language]} ${formatMonth(run.month, language)}`,
      account: debitAccount ?? '',
      replaces,
      amount,
      branch: branch ?? undefined,
      costCentre: costCentre ?? undefined,
      costObject: costObject ?? undefined,
    })),
  );
  await replaceCostEntries(context, ownerOfRun(run), entries);
  return null;
}
