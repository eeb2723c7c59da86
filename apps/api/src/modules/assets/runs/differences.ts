// What a run has to post: for each asset and pair of accounts, what is due less what is posted.
// Both count from the start of the fiscal year, so no run reaches into the years before it.

import type { RunRequest } from '@kontor/contracts/assets';
import {
  duePostings,
  earlyReserveYears,
  factsIn,
  fiscalYearOn,
  imputedThrough,
  reserveIn,
  type AssetAssignment,
  type DuePosting,
  type Imputed,
} from '@kontor/domain/assets';
import { lastDayOf, monthOf, type FiscalYear, type Month } from '@kontor/domain/calendar';
import { amountOf, given, sum, type Figure } from '@kontor/domain/explanation';
import { decimal, Money } from '@kontor/domain/money';
import { wording } from '@kontor/domain/wording';
import type { Context } from '#platform/context';
import { dateColumn } from '#platform/database';
import { loadHeld, type Held } from '../plans/held.ts';
import { planYears } from '../plans/stored.ts';
import {
  accountsOf,
  loadPosted,
  totalOf,
  type Posting,
  type Subject,
} from '../postings/postings.ts';
import { findAssets } from '../records/assets.ts';
import type { Frame } from '../checks/frame.ts';

export interface Difference extends Subject {
  readonly assignments: readonly AssetAssignment[];
  readonly due: Figure;
  readonly posted: readonly Posting[];
  readonly amount: Money;
}

type Due = Omit<Difference, 'posted' | 'amount'>;
type Scope = Pick<Frame, 'holder' | 'settings'>;

const NOT_DUE = given(
  wording('Auf diese Konten ist nichts mehr fällig', 'Nothing is due on these accounts any more'),
  0,
);
const RESERVE = wording('Bewertungsreserve', 'Valuation reserve');
const TOGETHER = wording('Zusammen', 'Together');

/** Those that are zero too, since the annual run posts them afresh. */
export async function findDifferences(
  context: Context,
  scope: Scope,
  { kind, month }: RunRequest,
): Promise<Difference[]> {
  const year = fiscalYearOn(scope.holder.fiscalYears, lastDayOf(month));
  const held = await loadHeld(context, scope.settings.postedBook, year);
  const posted = await loadPosted(context, monthOf(year.start), month, kind === 'imputed');
  if (kind !== 'imputed') {
    const reserves = kind === 'annual' ? await reserveDues(context, scope, year) : [];
    return compare([...(await ledgerDues(context, scope, held, month)), ...reserves], posted);
  }

  const charged = held.map((one) => ({ ...one, imputed: imputedOf(one, month) }));
  const stopped = new Set(charged.filter(({ imputed }) => !imputed).map(({ asset }) => asset.id));
  const dues = charged.flatMap(({ asset, imputed }) => {
    const debitAccount = scope.settings.imputedAccount ?? asset.expenseAccount;
    return imputed
      ? dueOf(asset, { purpose: 'imputed', debitAccount, creditAccount: null, due: imputed.due })
      : [];
  });
  return compare(
    dues,
    posted.filter(({ assetId }) => !stopped.has(assetId)),
  );
}

/** By default over the life in the book, for what depreciates over a life of its own. */
export function imputedLifeOf({ asset, values }: Held): string {
  const { imputedLifeYears, lifeYears, method, assetClass } = asset;
  if (imputedLifeYears !== null) return imputedLifeYears;
  if (
    ['none', 'low-value', 'pool'].includes(method) ||
    ['land', 'financial', 'grant'].includes(assetClass)
  )
    return '0';
  if (lifeYears !== null || values.annual === '0.00') return lifeYears ?? '0';
  return decimal(values.closingCost).dividedBy(values.annual).toDecimalPlaces(2).toFixed();
}

export function imputedOf(held: Held, month: Month): Imputed | undefined {
  const { inService, acquisitionIndex, replacementIndex } = held.asset;
  const indices = {
    acquisitionIndex: acquisitionIndex ?? '100',
    replacementIndex: replacementIndex ?? '100',
  };
  return imputedThrough(
    { inService, lifeYears: imputedLifeOf(held), ...indices },
    held.values,
    month,
  );
}

async function ledgerDues(
  { db, companyId }: Context,
  { settings }: Scope,
  held: readonly Held[],
  month: Month,
): Promise<Due[]> {
  const named = await db.assetMovement.findMany({
    where: { companyId, account: { not: null }, date: { lte: dateColumn(lastDayOf(month)) } },
    select: { id: true, account: true },
  });
  const accounts = new Map<string | undefined, string | null>(
    named.map(({ id, account }) => [id, account]),
  );
  return held.flatMap(({ asset, values }) =>
    duePostings(values, month, accountsOf(asset, settings), (id) => accounts.get(id)).map((due) =>
      dueOf(asset, due),
    ),
  );
}

/** The reserve of early depreciation is posted only where all three of its accounts are chosen. */
async function reserveDues(context: Context, scope: Scope, year: FiscalYear): Promise<Due[]> {
  const { reserveAccount, reserveAllocationAccount, reserveReleaseAccount } = scope.settings;
  if (!reserveAccount || !reserveAllocationAccount || !reserveReleaseAccount) return [];
  return (await findAssets(context, { earlyPercent: { not: null } })).flatMap((asset) => {
    const years = earlyReserveYears(
      factsIn(asset, 'tax', scope.holder),
      planYears(asset, scope).tax,
    );
    const { added, released } = reserveIn(years, year.start);
    const postings = [
      [reserveAllocationAccount, reserveAccount, added],
      [reserveAccount, reserveReleaseAccount, released],
    ] as const;
    return postings.map(([debitAccount, creditAccount, amount]) =>
      dueOf(asset, {
        purpose: 'reserve',
        debitAccount,
        creditAccount,
        due: given(RESERVE, amount),
      }),
    );
  });
}

function dueOf(
  { id, number, name, assignments }: Pick<Held['asset'], 'id' | 'number' | 'name' | 'assignments'>,
  posting: DuePosting,
): Due {
  return { assetId: id, number, name, assignments, ...posting };
}

function compare(dues: readonly Due[], postings: readonly Posting[]): Difference[] {
  const keyOf = (s: Subject): string =>
    `${s.assetId} ${s.purpose} ${s.debitAccount} ${s.creditAccount}`;
  const dueBy = Map.groupBy(dues, keyOf);
  const postedBy = Map.groupBy(postings, keyOf);
  return [...new Set([...dueBy.keys(), ...postedBy.keys()])].flatMap((key) => {
    const own = dueBy.get(key) ?? [];
    const posted = postedBy.get(key) ?? [];
    const subject = own[0] ?? posted[0];
    if (!subject) return [];
    const { assetId, number, name, purpose, debitAccount, creditAccount } = subject;
    const due =
      own.length > 1
        ? sum(
            TOGETHER,
            own.map((one) => one.due),
          )
        : (own[0]?.due ?? NOT_DUE);
    const amount = amountOf(due).minus(totalOf(posted));
    return {
      assetId,
      number,
      name,
      purpose,
      debitAccount,
      creditAccount,
      assignments: own[0]?.assignments ?? [],
      due,
      posted,
      amount,
    };
  });
}
