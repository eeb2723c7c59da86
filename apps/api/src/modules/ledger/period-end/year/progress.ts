import type { FiscalYear } from '@kontor/contracts/companies';
import type { YearClosing } from '@kontor/contracts/ledger';
import { addDays, findFiscalYear } from '@kontor/domain/calendar';
import { RESULT_TYPES } from '@kontor/domain/ledger';
import { Money } from '@kontor/domain/money';
import { loadFiscalYears } from '#modules/companies';
import type { Context } from '#platform/context';
import { toFieldProblem } from '#platform/errors';
import { accountSums } from '../../balances/account-sums.ts';
import { accountFor } from '../../reports/vocabulary.ts';
import { findDifferences } from '../rebooking/differences.ts';
import { countStaged, findObstacles, isFinalised, monthsOf } from './finalising.ts';

const LAST_MONTH = '2999-12';

export async function readClosing(context: Context, year: FiscalYear): Promise<YearClosing> {
  const { db, companyId, language } = context;
  const range = monthsOf(year);
  const inYear = { companyId, fiscalYearId: year.id };
  const finalised = await isFinalised(context, year);
  const obstacles = finalised ? [] : await findObstacles(context, year);
  const results = (await accountSums(context, range)).filter(({ type }) =>
    RESULT_TYPES.includes(type),
  );
  const earlier = { companyId, month: { lt: range.from }, lineCount: { gt: 0 } };
  return {
    finalised,
    nextYearOpen:
      findFiscalYear(await loadFiscalYears(context), addDays(year.end, 1)) !== undefined,
    openingVouchers: await db.voucher.count({
      where: { ...inYear, voucherType: { kind: 'opening-balance' } },
    }),
    hasEarlierPostings: (await db.accountBalance.findFirst({ where: earlier })) !== null,
    stagedVouchers: await countStaged(context, year),
    closingEntries: await db.voucher.count({ where: { ...inYear, yearEnd: true } }),
    rebookingsDue: await countRebookingsDue(context, year),
    result: Money.sum(results.map(({ closing }) => closing))
      .negated()
      .toString(),
    resultAccount: await accountFor('retainedEarnings')(context),
    obstacles: obstacles.map((obstacle) => toFieldProblem(obstacle, language)),
  };
}

/** Those that would change the year's result, wherever they were posted. */
async function countRebookingsDue(context: Context, year: FiscalYear): Promise<number> {
  const { from, to } = monthsOf(year);
  const differences = await findDifferences(context, { from, to: LAST_MONTH });
  const isInYear = (month: string): boolean => from <= month && month <= to;
  return differences.filter(
    ({ rebooking }) => isInYear(rebooking.postingMonth) !== isInYear(rebooking.serviceMonth),
  ).length;
}
