import type { DepreciationPreview, RunRequest } from '@kontor/contracts/assets';
import { DEPRECIATION_PURPOSES, fiscalYearOn } from '@kontor/domain/assets';
import {
  addDays,
  findFiscalYear,
  fiscalYearName,
  formatMonth,
  lastDayOf,
  monthOf,
  type FiscalYear,
  type Month,
} from '@kontor/domain/calendar';
import { attempt, defineError, KontorError } from '@kontor/domain/errors';
import { amountOf, explain } from '@kontor/domain/explanation';
import type { Context } from '#platform/context';
import { dateColumn } from '#platform/database';
import { accountObstacles, totalOf, type Subject } from '../postings/postings.ts';
import { checkOpen, loadFrame, type Frame } from '../checks/frame.ts';
import { loadReferences } from '../checks/references.ts';
import { findDifferences, type Difference } from './differences.ts';
import { latestRunIn } from './runs.ts';

export interface PreparedRun extends RunRequest {
  readonly frame: Frame;
  readonly year: FiscalYear;
  /** For the annual run also the depreciation that is posted in full. */
  readonly differences: readonly Difference[];
  readonly obstacles: readonly KontorError[];
}

const laterRunStands = defineError(
  'depreciation-posted-later',
  (month: Month) => ({
    de: `Die AfA ist schon bis ${formatMonth(month, 'de')} gebucht. Wählen Sie diesen oder einen späteren Monat, oder nehmen Sie den Lauf zurück.`,
    en: `Depreciation is already posted up to ${formatMonth(month, 'en')}. Choose that month or a later one, or undo the run.`,
  }),
  'conflict',
);

const earlierYearOpen = defineError(
  'depreciation-earlier-year-open',
  (year: FiscalYear) => ({
    de: `Die Jahres-AfA ${fiscalYearName(year)} fehlt noch. Schließen Sie die Jahre der Reihe nach ab.`,
    en: `The annual run for ${fiscalYearName(year)} is missing. Close the years in their order.`,
  }),
  'conflict',
);

export function isDepreciation({ purpose }: Subject): boolean {
  return purpose === 'imputed' || DEPRECIATION_PURPOSES.some((one) => one === purpose);
}

/** What the preview shows and the run posts. */
export async function prepareRun(
  context: Context,
  { kind, month: given }: RunRequest,
): Promise<PreparedRun> {
  const frame = await loadFrame(context);
  const year = fiscalYearOn(frame.holder.fiscalYears, lastDayOf(given));
  const run = { kind, month: kind === 'annual' ? monthOf(year.end) : given, frame, year };
  const closed = await monthObstacle(context, run);
  if (closed) return { ...run, differences: [], obstacles: [closed.unplaced().at('month')] };

  const differences = (await findDifferences(context, frame, run)).filter(
    (one) => !one.amount.isZero() || (kind === 'annual' && isDepreciation(one)),
  );
  return {
    ...run,
    differences,
    obstacles: accountObstacles(await loadReferences(context), differences),
  };
}

export async function previewRun(
  context: Context,
  request: RunRequest,
): Promise<DepreciationPreview> {
  const { language } = context;
  const run = await prepareRun(context, request);
  const { kind, month, frame, differences, obstacles } = run;
  return {
    kind,
    month,
    book: frame.settings.postedBook,
    total: totalOf(differences).toString(),
    postings: differences.map(({ due, posted, amount, ...subject }) => ({
      ...subject,
      due: amountOf(due).toString(),
      posted: totalOf(posted).toString(),
      amount: amount.toString(),
      explanation: explain(due, language),
    })),
    obstacles: obstacles.map(({ code, wording }) => ({ code, detail: wording[language] })),
    unfinishedYear: kind === 'period' ? await unfinishedYearBefore(context, run) : null,
  };
}

async function monthObstacle(
  context: Context,
  run: Omit<PreparedRun, 'differences' | 'obstacles'>,
): Promise<KontorError | undefined> {
  const { kind, month, frame, year } = run;
  const refusal = attempt(() => {
    // Cost accounting is no part of the books, so it may follow when they are closed.
    if (kind === 'imputed' && findFiscalYear(frame.holder.fiscalYears, year.end)) return;
    frame.calendar.fiscalYearIdFor(lastDayOf(month), kind === 'annual');
    checkOpen(frame, year.end);
  });
  if (refusal instanceof KontorError) return refusal;
  if (kind === 'annual') return openYearBefore(context, frame, year);
  const latest = await latestRunIn(context, year, kind);
  return latest && latest.month > month ? laterRunStands(latest.month) : undefined;
}

async function openYearBefore(
  { db, companyId }: Context,
  { holder, fixedUntil = '' }: Frame,
  year: FiscalYear,
): Promise<KontorError | undefined> {
  for (const earlier of holder.fiscalYears.filter(
    ({ end }) => fixedUntil < end && end < year.start,
  )) {
    const where = { companyId, start: { lte: dateColumn(earlier.start) } };
    if (await db.assetYear.findFirst({ where })) return earlierYearOpen(earlier);
  }
  return undefined;
}

/** Only a warning: that year's depreciation may have been booked by hand. */
async function unfinishedYearBefore(
  context: Context,
  { frame, year }: PreparedRun,
): Promise<DepreciationPreview['unfinishedYear']> {
  const lastDay = addDays(year.start, -1);
  if (!findFiscalYear(frame.holder.fiscalYears, lastDay) || lastDay <= (frame.fixedUntil ?? ''))
    return null;
  const month = monthOf(lastDay);
  const amount = totalOf(await findDifferences(context, frame, { kind: 'period', month }));
  return amount.isZero() ? null : { month, amount: amount.toString() };
}
