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
import { findReplaced } from './imputed.ts';

export type Selection = Range &
  Attribution &
  Partial<Record<DimensionKind | 'account', string | undefined>> & {
    /** Imputed costs take the place of the posted ones. */
    readonly imputed?: boolean;
  };

export interface EntrySum extends Timed {
  readonly account: string;
  readonly name: string;
  readonly type: AccountType;
  readonly costCentre: string | null;
  readonly costObject: string | null;
  readonly yearEnd: boolean;
  /** Only cost accounting knows what is `shared` out or `imputed`. */
  readonly origin: 'posted' | 'shared' | 'imputed';
}

export const BASIS = parameter.choice(wording('Nach', 'By'), {
  posting: wording('Buchungsdatum', 'Posting date'),
  service: wording('Leistungsmonat', 'Service month'),
});

export const SPREAD = wording('Kosten verteilen', 'Spread costs');

const LINES = Prisma.sql`
  SELECT "companyId", "voucherId", position, "postingDate" AS date, "yearEnd", NULL AS owner,
         account, text, branch, "costCentre", "costObject", "serviceDate", "spreadFrom", "spreadTo",
         CASE side WHEN 'debit' THEN amount ELSE -amount END AS amount, 'posted' AS origin
  FROM "Line"`;

const COST_ONLY = Prisma.sql`
  SELECT "companyId", id AS "voucherId", 0 AS position, date, false AS "yearEnd", owner,
         account, text, branch, "costCentre", "costObject", NULL::date AS "serviceDate",
         NULL AS "spreadFrom", NULL AS "spreadTo", amount,
         CASE WHEN replaces IS NULL THEN 'shared' ELSE 'imputed' END AS origin
  FROM "CostEntry"`;

/** What the ledger holds without cost data and another module has shared out, as payroll does. */
export const SHARED_ENTRIES = Prisma.sql`${COST_ONLY} WHERE replaces IS NULL`;

/** The lines that carry cost data, less those that imputed costs replace, and the cost-only entries. */
export async function costEntries(context: Context, selection: Selection): Promise<Prisma.Sql> {
  const conditions = [
    Prisma.sql`("costCentre" IS NOT NULL OR "costObject" IS NOT NULL)`,
    ...(await findReplaced(context, selection)).map(
      ({ account, from, to }) =>
        Prisma.sql`NOT (account = ${account} AND "postingDate" BETWEEN ${from}::date AND ${to}::date)`,
    ),
  ];
  return Prisma.sql`
    ${LINES} WHERE ${Prisma.join(conditions, ' AND ')}
    UNION ALL ${selection.imputed ? COST_ONLY : SHARED_ENTRIES}`;
}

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
    -- Summed before the join, or a planner that expects few lines reads them once for each account.
    WITH entry AS MATERIALIZED (
      SELECT "companyId", account, "costCentre", "costObject", "yearEnd", origin,
             to_char(date, 'YYYY-MM') AS "postingMonth",
             to_char("serviceDate", 'YYYY-MM') AS "serviceMonth", "spreadFrom", "spreadTo",
             sum(amount)::text AS amount
      FROM (${entries}) line
      GROUP BY 1, 2, 3, 4, 5, 6, 7, 8, 9, 10,
               CASE WHEN "spreadFrom" IS NOT NULL THEN "voucherId"::text || position END)
    SELECT entry.*, name, type::text FROM entry
    JOIN "Account" account ON account."companyId" = entry."companyId" AND number = entry.account
    ORDER BY length(entry.account), entry.account`;
  return sums.map((sum) => ({ ...sum, amount: Money.of(sum.amount) }));
}
