import type { Asset } from '@kontor/contracts/assets';
import { BOOKS } from '@kontor/domain/assets';
import type { Context } from '#platform/context';
import { dateColumn, jsonColumn } from '#platform/database';
import { checkUpdated, NEXT_VERSION } from '#platform/errors';
import type { Prisma } from '#prisma';
import { calendarKey } from '../plans/stored.ts';
import type { Frame } from '../checks/frame.ts';
import { percentsColumn } from './rows.ts';

export function assetRow(
  { companyId }: Context,
  asset: Asset,
  { holder }: Frame,
): Prisma.AssetCreateManyInput {
  const { tax: _tax, commercial: _commercial, ...fields } = asset;
  return {
    ...fields,
    companyId,
    calendar: calendarKey(holder),
    assignments: jsonColumn(
      asset.assignments.toSorted((a, b) => a.validFrom.localeCompare(b.validFrom)),
    ),
    earlier: jsonColumn(asset.earlier),
  };
}

export function valuationRows(
  { companyId }: Context,
  asset: Asset,
): Prisma.AssetValuationCreateManyInput[] {
  return BOOKS.flatMap((book) => {
    const valuation = asset[book];
    if (!valuation) return [];
    const specialPercentByYear = percentsColumn(valuation.specialPercentByYear);
    return { ...valuation, specialPercentByYear, companyId, assetId: asset.id, book };
  });
}

/** Refuses unless `asset.version` is the stored one. */
export async function rewriteAsset(context: Context, asset: Asset, frame: Frame): Promise<void> {
  const { db, companyId } = context;
  const { id: assetId, version } = asset;
  const data = {
    ...assetRow(context, asset, frame),
    ...NEXT_VERSION,
    calendar: undefined,
    acquired: dateColumn(asset.acquired),
    inService: dateColumn(asset.inService),
    completed: dateColumn(asset.completed),
    takenOver: dateColumn(asset.takenOver),
    permitDate: dateColumn(asset.permitDate),
    firstRegistered: dateColumn(asset.firstRegistered),
    invoiceDate: dateColumn(asset.invoiceDate),
    maintenanceDate: dateColumn(asset.maintenanceDate),
  };
  checkUpdated(await db.asset.updateMany({ where: { companyId, id: assetId, version }, data }));

  for (const row of valuationRows(context, asset)) {
    const where = { companyId_assetId_book: { companyId, assetId, book: row.book } };
    await db.assetValuation.upsert({ where, create: row, update: row });
  }
  if (!asset.commercial) {
    await db.assetValuation.deleteMany({ where: { companyId, assetId, book: 'commercial' } });
  }
}
