import type { DepreciationPreview } from '@kontor/contracts/assets';
import type { Book } from '@kontor/domain/assets';
import {
  addDays,
  findFiscalYear,
  formatMonth,
  lastDayOf,
  monthOf,
  type Month,
} from '@kontor/domain/calendar';
import { attempt, defineError, KontorError } from '@kontor/domain/errors';
import { amountOf, explain } from '@kontor/domain/explanation';
import { Money } from '@kontor/domain/money';
import { fiscalYearAround, loadBooks, loadFiscalYears } from '#modules/companies';
import { loadPostingCalendar } from '#modules/ledger';
import type { Context } from '#platform/context';
import { loadSettings } from '../settings/settings.ts';
import { findDifferences, totalOf, type Difference } from './differences.ts';
import { latestRunAround } from './runs.ts';

interface PreparedRun {
  readonly book: Book;
  readonly differences: readonly Difference[];
  readonly total: Money;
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

const accountUnusable = defineError(
  'depreciation-account-unusable',
  ({ asset, account }: Difference & { account: string }) => ({
    de: `${asset.number} ${asset.name}: Das Konto ${account} fehlt oder ist gesperrt. Ändern Sie die Anlage oder das Konto.`,
    en: `${asset.number} ${asset.name}: the account ${account} is missing or blocked. Change the asset or the account.`,
  }),
);

/** What the preview shows and the run posts. */
export async function prepareRun(context: Context, month: Month): Promise<PreparedRun> {
  const { postedBook: book } = await loadSettings(context);
  const closed = await monthObstacle(context, month);
  if (closed) return { book, differences: [], total: Money.zero, obstacles: [closed.at('month')] };

  const differences = await findDifferences(context, book, month);
  const obstacles = await accountObstacles(context, differences);
  return { book, differences, total: totalOf(differences), obstacles };
}

export async function previewRun(context: Context, month: Month): Promise<DepreciationPreview> {
  const { language } = context;
  const { book, differences, total, obstacles } = await prepareRun(context, month);
  return {
    month,
    book,
    total: total.toString(),
    postings: differences.map(({ asset, due, posted, amount, ...accounts }) => ({
      assetId: asset.id,
      number: asset.number,
      name: asset.name,
      ...accounts,
      due: amountOf(due).toString(),
      posted: posted.toString(),
      amount: amount.toString(),
      explanation: explain(due, language),
    })),
    obstacles: obstacles.map(({ code, wording }) => ({ code, detail: wording[language] })),
    unfinishedYear: await unfinishedYearBefore(context, book, month),
  };
}

async function monthObstacle(context: Context, month: Month): Promise<KontorError | undefined> {
  const calendar = await loadPostingCalendar(context);
  const year = attempt(() => calendar.fiscalYearIdFor(lastDayOf(month)));
  if (year instanceof KontorError) return year.unplaced();
  const latest = await latestRunAround(context, month);
  return latest && latest.month > month ? laterRunStands(latest.month) : undefined;
}

async function accountObstacles(
  context: Context,
  differences: readonly Difference[],
): Promise<KontorError[]> {
  const { accounts } = await loadBooks(context);
  return differences.flatMap((difference) =>
    [difference.debitAccount, difference.creditAccount]
      .filter((account) => accounts.get(account)?.blocked ?? true)
      .map((account) => accountUnusable({ ...difference, account })),
  );
}

/** Only a warning: that year's depreciation may have been booked by hand. */
async function unfinishedYearBefore(
  context: Context,
  book: Book,
  month: Month,
): Promise<DepreciationPreview['unfinishedYear']> {
  const lastDay = addDays((await fiscalYearAround(context, lastDayOf(month))).start, -1);
  if (!findFiscalYear(await loadFiscalYears(context), lastDay)) return null;
  const differences = await findDifferences(context, book, monthOf(lastDay));
  if (differences.length === 0) return null;
  return { month: monthOf(lastDay), amount: totalOf(differences).toString() };
}
