// The years of both plans are stored with every change. Those that are fixed must stay the same.

import {
  BOOKS,
  planOf,
  valuesOf,
  type AssetHolder,
  type AssetRecord,
  type Book,
  type LineValues,
  type YearValues,
} from '@kontor/domain/assets';
import {
  formatDate,
  monthNumberOf,
  monthsBetween,
  type CalendarDate,
} from '@kontor/domain/calendar';
import { defineError } from '@kontor/domain/errors';
import { Money } from '@kontor/domain/money';
import type { Context } from '#platform/context';
import { insertRows } from '#platform/database';
import type { Prisma } from '#prisma';
import { findAssets, lockAssets } from '../records/assets.ts';
import { loadFrame, yearFixed, type Frame } from '../checks/frame.ts';
import { storedPlans } from './years.ts';

export type PlannedYears = Readonly<Record<Book, readonly YearValues[]>>;

interface Planned {
  readonly asset: { readonly id: string };
  readonly years: PlannedYears;
}

const transferredLater = defineError(
  'asset-transferred-later',
  (date: CalendarDate) => ({
    de: `Das würde den Wert ändern, der am ${formatDate(date, 'de')} umgebucht wurde. Nehmen Sie zuerst die Umbuchung zurück.`,
    en: `This would change the value that was transferred on ${formatDate(date, 'en')}. Undo the transfer first.`,
  }),
  'conflict',
);

export function planYears(asset: AssetRecord, { holder }: Pick<Frame, 'holder'>): PlannedYears {
  const years = {
    tax: planOf(asset, 'tax', holder).years.map(valuesOf),
    commercial: planOf(asset, 'commercial', holder).years.map(valuesOf),
  };
  for (const { id, kind, date, accumulated, commercialAccumulated } of asset.movements ?? []) {
    if (kind !== 'transfer-out' || accumulated == null) continue;
    const moved = BOOKS.map((book) => accumulatedOf(lineOf(years[book], id)).toString());
    if (moved.join() !== [accumulated, commercialAccumulated].join()) throw transferredLater(date);
  }
  return years;
}

export function lineOf(
  years: readonly YearValues[],
  movementId: string | undefined,
): LineValues | undefined {
  return years.flatMap(({ lines }) => lines).find((line) => line.movementId === movementId);
}

/** The depreciation that leaves with a line. */
export function accumulatedOf(line: LineValues | undefined): Money {
  return Money.of(line?.valueChange ?? 0).minus(Money.of(line?.costChange ?? 0));
}

/** Opening one more twelve-month year changes no plan, and so not this key. */
export function calendarKey({ fiscalYears }: AssetHolder): string {
  const irregular = fiscalYears.filter(
    ({ start, end }, index) =>
      monthsBetween(start, end) < 11 ||
      monthsBetween(fiscalYears[index - 1]?.start ?? start, start) % 12 !== 0,
  );
  return [monthNumberOf(fiscalYears[0]?.start ?? ''), ...irregular.map(({ end }) => end)].join(' ');
}

export async function insertYears(
  { db, companyId }: Context,
  planned: readonly Planned[],
): Promise<void> {
  const rows = planned.flatMap(({ asset, years }) =>
    BOOKS.flatMap((book) =>
      years[book].map((year) => ({ companyId, assetId: asset.id, book, ...year })),
    ),
  );
  await insertRows(db, 'AssetYear', rows);
}

export async function replaceYears(
  context: Context,
  frame: Frame,
  planned: Planned,
): Promise<void> {
  const { db, companyId } = context;
  const { fixedUntil, holder } = frame;
  const { id } = planned.asset;
  for (const book of BOOKS) {
    if (!fixedUntil) break;
    const stored = (await storedPlans(context, book, [id])).get(id) ?? [];
    const [before, after] = [stored, planned.years[book]].map((years) =>
      fixedPart(years, fixedUntil),
    );
    if (before !== after) throw yearFixed(fixedUntil);
  }
  await db.assetYear.deleteMany({ where: { companyId, assetId: id } });
  await insertYears(context, [planned]);
  const calendar = calendarKey(holder);
  await db.asset.updateMany({
    where: { companyId, id, calendar: { not: calendar } },
    data: { calendar },
  });
}

export async function recalculate(
  context: Context,
  where: Prisma.AssetWhereInput = {},
): Promise<void> {
  await lockAssets(context);
  const frame = await loadFrame(context);
  for (const asset of await findAssets(context, where)) {
    await replaceYears(context, frame, { asset, years: planYears(asset, frame) });
  }
}

/** Leaves out the years in which nothing happens: a later movement may add them to a plan. */
function fixedPart(years: readonly YearValues[], until: CalendarDate): string {
  return years
    .filter(({ end, lines }, index) => end <= until && (index === 0 || lines.length > 0))
    .map(({ start, openingValue, charge, proceeds, closingCost, closingValue }) =>
      [start, openingValue, charge, proceeds, closingCost, closingValue].join(),
    )
    .join();
}
