// Costs and revenue read from the lines, for what the stored sums do not know:
// cost centres, service months and spreading.

import { firstDayOf, lastDayOf } from '@kontor/domain/calendar';
import {
  DIMENSION_KINDS,
  RESULT_TYPES,
  type AccountType,
  type DimensionKind,
} from '@kontor/domain/ledger';
import type { Attribution, Timed } from '@kontor/domain/ledger/period-end';
import { Money } from '@kontor/domain/money';
import { wording } from '@kontor/domain/wording';
import type { Context } from '#platform/context';
import { parameter } from '#platform/reports';
import { Prisma } from '#prisma';
import type { Range } from '../reports/vocabulary.ts';

export type Selection = Range &
  Attribution &
  Partial<Record<DimensionKind | 'account', string | undefined>>;

export interface EntrySum extends Timed {
  readonly account: string;
  readonly name: string;
  readonly type: AccountType;
  readonly costCentre: string | null;
  readonly costObject: string | null;
  readonly yearEnd: boolean;
  /** Known to cost accounting only. */
  readonly imputed: boolean;
}

export const BASIS = parameter.choice(wording('Nach', 'By'), {
  posting: wording('Buchungsdatum', 'Posting date'),
  service: wording('Leistungsmonat', 'Service month'),
});

export const SPREAD = wording('Kosten verteilen', 'Spread costs');

const LINES = Prisma.sql`
  SELECT "companyId", "voucherId", position, "postingDate" AS date, "yearEnd", NULL AS owner,
         account, text, branch, "costCentre", "costObject", "serviceDate", "spreadFrom", "spreadTo",
         CASE side WHEN 'debit' THEN amount ELSE -amount END AS amount
  FROM "Line"`;

/** The lines that carry cost data, and the cost-only entries. */
export const COST_ENTRIES = Prisma.sql`
  ${LINES} WHERE "costCentre" IS NOT NULL OR "costObject" IS NOT NULL
  UNION ALL
  SELECT "companyId", id, 0, date, false, owner,
         account, text, branch, "costCentre", "costObject", NULL, NULL, NULL, amount
  FROM "CostEntry"`;

/** The lines on revenue and expense accounts. */
export const RESULT_ENTRIES = Prisma.sql`
  ${LINES} WHERE ("companyId", account) IN (
    SELECT "companyId", number FROM "Account" WHERE type::text = ANY(${RESULT_TYPES}))`;

/** Those entries of which a part or all belongs in the selected months. */
export function selected(
  { companyId }: Context,
  source: Prisma.Sql,
  selection: Selection,
): Prisma.Sql {
  const { from, to, basis, spread, yearEnd = true } = selection;
  const date = Prisma.raw(basis === 'service' ? 'coalesce("serviceDate", date)' : 'date');
  const inRange = Prisma.sql`${date} BETWEEN ${firstDayOf(from)}::date AND ${lastDayOf(to)}::date`;
  const conditions = [
    Prisma.sql`"companyId" = ${companyId}::uuid`,
    spread
      ? Prisma.sql`("spreadFrom" IS NULL AND ${inRange} OR "spreadFrom" <= ${to} AND "spreadTo" >= ${from})`
      : inRange,
    ...(yearEnd ? [] : [Prisma.sql`NOT ("yearEnd" AND date >= ${firstDayOf(from)}::date)`]),
    ...[...DIMENSION_KINDS, 'account' as const]
      .filter((column) => selection[column] !== undefined)
      .map((column) => Prisma.sql`${Prisma.raw(`"${column}"`)} = ${selection[column]}`),
  ];
  return Prisma.sql`SELECT * FROM (${source}) entries WHERE ${Prisma.join(conditions, ' AND ')}`;
}

/** Debit positive. A line to be spread stays by itself, because each is rounded by itself. */
export async function sumEntries({ db }: Context, entries: Prisma.Sql): Promise<EntrySum[]> {
  const sums = await db.$queryRaw<(Omit<EntrySum, 'amount'> & { amount: string })[]>`
    SELECT entry.account, name, type::text, entry."costCentre", "costObject", "yearEnd",
           owner IS NOT NULL AS imputed, to_char(date, 'YYYY-MM') AS "postingMonth",
           to_char("serviceDate", 'YYYY-MM') AS "serviceMonth", "spreadFrom", "spreadTo",
           sum(amount)::text AS amount
    FROM (${entries}) entry
    JOIN "Account" account ON account."companyId" = entry."companyId" AND number = entry.account
    GROUP BY 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11,
             CASE WHEN "spreadFrom" IS NOT NULL THEN "voucherId"::text || position END
    ORDER BY length(entry.account), entry.account`;
  return sums.map((sum) => ({ ...sum, amount: Money.of(sum.amount) }));
}
