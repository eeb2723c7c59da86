// The assets of one fiscal year with their values, for runs and reports.

import type { Asset, Valuation } from '@kontor/contracts/assets';
import { carriedInto, valuesIn, type Book, type YearValues } from '@kontor/domain/assets';
import type { FiscalYear } from '@kontor/domain/calendar';
import type { Context } from '#platform/context';
import { Prisma } from '#prisma';
import { findAssets } from '../records/assets.ts';
import { calendarKey, planYears } from './stored.ts';
import { queryAtOnce, YEAR_COLUMNS } from './years.ts';
import { loadHolder } from '../settings/holder.ts';
import { loadSettings } from '../settings/settings.ts';

const FIELDS = [
  'id',
  'number',
  'name',
  'mainId',
  'groupCode',
  'assetClass',
  'acquired',
  'inService',
  'rounding',
  'assignments',
  'account',
  'otherBookAccount',
  'accumulatedAccount',
  'expenseAccount',
  'specialAccount',
  'unscheduledAccount',
  'gainValueAccount',
  'lossValueAccount',
] as const;
const DECIMALS = [
  'imputedLifeYears',
  'acquisitionIndex',
  'replacementIndex',
  'assessedValue',
] as const;

export type AssetHead = Pick<Asset, (typeof FIELDS | typeof DECIMALS)[number]> &
  Pick<Valuation, 'method' | 'lifeYears'>;

export interface Held {
  readonly asset: AssetHead;
  readonly values: YearValues;
}

const HEAD_COLUMNS = Prisma.raw(
  [
    ...FIELDS.map((field) => `a."${field}"`),
    ...DECIMALS.map((field) => `trim_scale(a."${field}")::text AS "${field}"`),
  ].join(', '),
);

/** By number, on their accounts in that book. `withLines: false` is faster and gives no lines. */
export async function loadHeld(
  context: Context,
  book: Book,
  year: FiscalYear,
  { withLines = true } = {},
): Promise<Held[]> {
  const held = await loadYear(context, book, year, withLines);
  if (book === (await loadSettings(context)).postedBook) return held;
  return held.map(({ asset, values }) => ({
    asset: asset.otherBookAccount ? { ...asset, account: asset.otherBookAccount } : asset,
    values,
  }));
}

async function loadYear(
  context: Context,
  book: Book,
  year: FiscalYear,
  withLines: boolean,
): Promise<Held[]> {
  const { companyId } = context;
  const holder = await loadHolder(context);
  const rows = await queryAtOnce<AssetHead & YearValues>(
    context,
    Prisma.sql`
      SELECT ${HEAD_COLUMNS}, v.method, trim_scale(v."lifeYears")::text AS "lifeYears",
             ${YEAR_COLUMNS}, ${Prisma.raw(withLines ? 'y.lines' : `'[]'::json`)} AS lines
      FROM "Asset" a
      CROSS JOIN LATERAL (
        SELECT * FROM "AssetYear"
        WHERE "companyId" = a."companyId" AND "assetId" = a.id AND book = ${book}::"Book"
          AND start <= ${year.start}::date
        ORDER BY start DESC LIMIT 1) y
      CROSS JOIN LATERAL (
        SELECT method, "lifeYears" FROM "AssetValuation"
        WHERE "companyId" = a."companyId" AND "assetId" = a.id AND book IN ('tax', ${book}::"Book")
        ORDER BY book DESC LIMIT 1) v
      WHERE a."companyId" = ${companyId}::uuid AND calendar = ${calendarKey(holder)}
      ORDER BY a.number`,
  );
  const held = rows.flatMap((row) => {
    const values = carriedInto(row, year);
    return values ? { asset: row, values } : [];
  });

  // A short fiscal year has been opened since these were planned.
  const outdated = await findAssets(context, { calendar: { not: calendarKey(holder) } });
  if (outdated.length === 0) return held;
  const replanned = outdated.flatMap((asset): Held[] => {
    const values = valuesIn(planYears(asset, { holder })[book], year);
    const { method, lifeYears } = asset[book] ?? asset.tax;
    return values ? [{ asset: { ...asset, method, lifeYears }, values }] : [];
  });
  return [...held, ...replanned].toSorted((a, b) => a.asset.number.localeCompare(b.asset.number));
}
