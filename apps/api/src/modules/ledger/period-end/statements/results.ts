// Revenue and expenses by month. They come from the stored sums; only the lines that a report
// shows in another month are read from the journal.

import type { Link } from '@kontor/contracts/endpoint';
import type { Month } from '@kontor/domain/calendar';
import { RESULT_TYPES, type AccountType } from '@kontor/domain/ledger';
import {
  attribute,
  type Attribution,
  type Figure,
  type Shift,
} from '@kontor/domain/ledger/period-end';
import { Money } from '@kontor/domain/money';
import type { Context } from '#platform/context';
import { Prisma } from '#prisma';
import { RESULT_ENTRIES, sumEntries } from '../../costs/attributed-entries.ts';
import { journalLink } from '../../costs/cost-journal.ts';
import { sheetLink, type Range } from '../../reports/vocabulary.ts';
import type { Positions } from './positions.ts';
import type { StatementColumn } from './rows.ts';

export interface ResultSum extends Shift {
  readonly account: string;
  readonly yearEnd: boolean;
  /** Brought forward from other books. */
  readonly opening: boolean;
}

export type View = Attribution & { readonly yearEnd: boolean };

type StoredSum = Record<'account' | 'month' | 'amount', string> &
  Record<'yearEnd' | 'opening', boolean> & { type: AccountType };

/** Of all years, debit positive. A shift is taken off its posting month and added to its own. */
export async function loadResults(
  context: Context,
  attribution: Attribution,
): Promise<ResultSum[]> {
  const stored = await context.db.$queryRaw<StoredSum[]>`
    SELECT account, type::text, month, "yearEnd", part.opening, sum(part.amount)::text AS amount
    FROM "AccountBalance" balance
    JOIN "Account" account ON account."companyId" = balance."companyId" AND number = balance.account
    CROSS JOIN LATERAL (VALUES
      (false, debit - "openingDebit" - credit + "openingCredit"),
      (true, "openingDebit" - "openingCredit")) AS part (opening, amount)
    WHERE balance."companyId" = ${context.companyId}::uuid AND type::text = ANY(${RESULT_TYPES})
    GROUP BY 1, 2, 3, 4, 5
    HAVING sum(part.amount) <> 0`;
  const shifts = await loadShifts(context, attribution);
  return [
    ...stored.map((sum) => ({ ...sum, postingMonth: sum.month, amount: Money.of(sum.amount) })),
    ...shifts.map((shift) => ({
      ...shift,
      month: shift.postingMonth,
      amount: shift.amount.negated(),
    })),
    ...shifts,
  ];
}

async function loadShifts(context: Context, attribution: Attribution): Promise<ResultSum[]> {
  const reasons = [
    ...(attribution.spread ? [`"spreadFrom" IS NOT NULL`] : []),
    ...(attribution.basis === 'service'
      ? [
          `"serviceDate" IS NOT NULL AND to_char("serviceDate", 'YYYY-MM') <> to_char(date, 'YYYY-MM')`,
        ]
      : []),
  ];
  if (reasons.length === 0) return [];
  const entries = Prisma.sql`
    SELECT * FROM (${RESULT_ENTRIES}) entries
    WHERE "companyId" = ${context.companyId}::uuid AND (${Prisma.raw(reasons.join(' OR '))})`;
  return (await sumEntries(context, entries)).flatMap((sum) =>
    Array.from(attribute(sum, attribution), ([month, amount]) => ({
      ...sum,
      opening: false,
      month,
      amount,
    })),
  );
}

/** Leaving out period 13 never touches the closing entries of earlier years. */
export function isCounted(sum: { yearEnd: boolean; postingMonth: Month }, range: Range): boolean {
  return range.yearEnd !== false || !sum.yearEnd || sum.postingMonth < range.from;
}

export function resultsWithin(sums: readonly ResultSum[], range: Range): ResultSum[] {
  return sums.filter(
    (sum) => range.from <= sum.month && sum.month <= range.to && isCounted(sum, range),
  );
}

export function resultColumn(
  sums: readonly ResultSum[],
  positions: Positions,
  selection: Range & View,
): StatementColumn {
  const figures = resultsWithin(sums, selection).map(({ account, amount }): Figure => ({
    place: positions.get(account)?.position ?? 'unassigned',
    account,
    amount,
  }));
  return { figures, linkTo: (account) => (account ? linkToLines(account, selection) : undefined) };
}

function linkToLines(account: string, selection: Range & View): Link | undefined {
  const isAsPosted = selection.basis === 'posting' && !selection.spread;
  return isAsPosted ? sheetLink(account, selection) : journalOf(account, selection);
}

export function journalOf(
  account: string,
  { from, to, basis, spread, yearEnd }: Range & View,
): Link {
  return journalLink('result-journal', { account, from, to, basis, spread, yearEnd });
}
