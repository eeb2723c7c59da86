// What a run has to post: for each asset and pair of accounts, what is due less what is posted.
// Both count from the start of the fiscal year, so no run reaches into the years before it.

import type { Asset } from '@kontor/contracts/assets';
import {
  depreciationDueThrough,
  planOf,
  type Book,
  type DepreciationPlan,
} from '@kontor/domain/assets';
import { lastDayOf, monthOf, type Month } from '@kontor/domain/calendar';
import { amountOf, given, type Figure } from '@kontor/domain/explanation';
import { Money } from '@kontor/domain/money';
import { wording } from '@kontor/domain/wording';
import { fiscalYearAround, getCompany } from '#modules/companies';
import type { Context } from '#platform/context';
import { readMoney } from '#platform/database';
import { findAssets } from '../records/assets.ts';

export interface AccountPair {
  readonly debitAccount: string;
  readonly creditAccount: string;
}

export interface Difference extends AccountPair {
  readonly asset: Asset;
  readonly due: Figure;
  readonly posted: Money;
  readonly amount: Money;
}

type Due = AccountPair & { readonly due: Figure };
type Posted = AccountPair & { readonly amount: Money };

const ACCOUNTS_CHANGED = given(
  wording('Die Anlage bucht nicht mehr auf diese Konten', 'The asset has left these accounts'),
  0,
);

/** Only those that are not zero. */
export async function findDifferences(
  context: Context,
  book: Book,
  month: Month,
): Promise<Difference[]> {
  const company = await getCompany(context);
  const posted = await postedByAsset(context, month);
  return (await findAssets(context)).flatMap((asset) => {
    const dues = duesOf(asset, planOf(asset, book, company), month);
    return differencesOf(asset, dues, posted.get(asset.id) ?? []);
  });
}

/** From the start of the month's fiscal year up to and including the month. */
export async function postedByAsset(
  context: Context,
  month: Month,
): Promise<Map<string, Posted[]>> {
  const { db, companyId } = context;
  const { start } = await fiscalYearAround(context, lastDayOf(month));
  const sums = await db.depreciationPosting.groupBy({
    where: { companyId, run: { undoneAt: null, month: { gte: monthOf(start), lte: month } } },
    by: ['assetId', 'debitAccount', 'creditAccount'],
    _sum: { amount: true },
  });
  const posted = sums.map(({ _sum, ...key }) => ({
    ...key,
    amount: readMoney(_sum.amount ?? '0'),
  }));
  return Map.groupBy(posted, ({ assetId }) => assetId);
}

export function pairKey({ debitAccount, creditAccount }: AccountPair): string {
  return `${debitAccount}/${creditAccount}`;
}

export function totalOf(parts: readonly { amount: Money }[]): Money {
  return Money.sum(parts.map(({ amount }) => amount));
}

function duesOf(asset: Asset, plan: DepreciationPlan, month: Month): Due[] {
  const { expenseAccount, specialAccount } = asset;
  const creditAccount = asset.accumulatedAccount ?? asset.account;
  const dueOn = (debitAccount: string, part?: 'depreciation' | 'specialDepreciation'): Due => ({
    debitAccount,
    creditAccount,
    due: depreciationDueThrough(plan, month, part),
  });
  if (!specialAccount || specialAccount === expenseAccount) return [dueOn(expenseAccount)];
  return [dueOn(expenseAccount, 'depreciation'), dueOn(specialAccount, 'specialDepreciation')];
}

function differencesOf(asset: Asset, dues: Due[], postings: Posted[]): Difference[] {
  const formerPairs = postings
    .filter((posting) => !dues.some((due) => pairKey(due) === pairKey(posting)))
    .map((posting) => ({ ...posting, due: ACCOUNTS_CHANGED }));
  return [...formerPairs, ...dues].flatMap((pair) => {
    const { debitAccount, creditAccount, due } = pair;
    const posted = postings.find((one) => pairKey(one) === pairKey(pair))?.amount ?? Money.zero;
    const amount = amountOf(due).minus(posted);
    return amount.isZero() ? [] : { asset, debitAccount, creditAccount, due, posted, amount };
  });
}
