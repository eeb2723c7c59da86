import type { Asset, Valuation } from '@kontor/contracts/assets';
import {
  ASSET_CLASSES,
  DEPRECIATION_METHODS,
  DISPOSAL_RULES,
  FIRST_YEAR_RULES,
} from '@kontor/domain/assets';
import type { Context } from '#platform/context';
import { lock, readAmount, readChoice, readDate, readRate } from '#platform/database';
import { found } from '#platform/errors';
import type { AssetValuation, Prisma } from '#prisma';

export const PERCENT_SEPARATOR = '; ';

/** Whoever changes assets or their runs takes this first, so that a run sees one state. */
export function lockAssets({ db, companyId }: Context): Promise<void> {
  return lock(db, `assets:${companyId}`);
}

export async function getAsset(context: Context, id: string): Promise<Asset> {
  return found((await findAssets(context, { id }))[0]);
}

/** In the order of their numbers. */
export async function findAssets(
  { db, companyId }: Context,
  where: Prisma.AssetWhereInput = {},
  take?: number,
): Promise<Asset[]> {
  const assets = await db.asset.findMany({
    where: { ...where, companyId },
    include: { valuations: true },
    omit: { companyId: true },
    orderBy: { number: 'asc' },
    take,
  });
  return assets.map(({ valuations, ...asset }) => {
    const commercial = valuations.find(({ book }) => book === 'commercial');
    return {
      ...asset,
      assetClass: readChoice(ASSET_CLASSES, asset.assetClass),
      cost: readAmount(asset.cost),
      acquired: readDate(asset.acquired),
      inService: readDate(asset.inService),
      completed: readDate(asset.completed),
      priorUseYears: readRate(asset.priorUseYears),
      tax: toValuation(found(valuations.find(({ book }) => book === 'tax'))),
      commercial: commercial ? toValuation(commercial) : null,
    };
  });
}

function toValuation(row: AssetValuation): Valuation {
  return {
    method: readChoice(DEPRECIATION_METHODS, row.method),
    lifeYears: readRate(row.lifeYears),
    ratePercent: readRate(row.ratePercent),
    switchToLinear: row.switchToLinear,
    firstYearRule: readChoice(FIRST_YEAR_RULES, row.firstYearRule),
    disposalRule: readChoice(DISPOSAL_RULES, row.disposalRule),
    memoValue: readAmount(row.memoValue),
    stopValue: readAmount(row.stopValue),
    scrapValue: readAmount(row.scrapValue),
    investmentDeduction: readAmount(row.investmentDeduction),
    specialPercentByYear: row.specialPercentByYear?.split(PERCENT_SEPARATOR) ?? [],
  };
}
