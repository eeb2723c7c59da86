import {
  asset as assetSchema,
  assetMovement,
  type Asset,
  type AssetMovement,
} from '@kontor/contracts/assets';
import { id as idSchema } from '@kontor/contracts/endpoint';
import type { Context } from '#platform/context';
import { lock } from '#platform/database';
import { found, notFound } from '#platform/errors';
import type { AssetValuation, Prisma } from '#prisma';
import { asText, readPercents } from './rows.ts';

export type WholeAsset = Asset & { readonly movements: readonly AssetMovement[] };

/** Whoever changes assets or their runs takes this first, so that a run sees one state. */
export function lockAssets({ db, companyId }: Context): Promise<void> {
  return lock(db, `assets:${companyId}`);
}

export async function getAsset(context: Context, id: string): Promise<WholeAsset> {
  if (!idSchema.safeParse(id).success) throw notFound();
  return found((await findAssets(context, { id }))[0]);
}

/** In the order of their numbers. */
export async function findAssets(
  { db, companyId }: Context,
  where: Prisma.AssetWhereInput = {},
  take?: number,
): Promise<WholeAsset[]> {
  const assets = await db.asset.findMany({
    where: { ...where, companyId },
    include: { valuations: true, movements: { orderBy: { id: 'asc' } } },
    orderBy: { number: 'asc' },
    take,
  });
  return assets.map(({ valuations, movements, ...asset }) => ({
    ...assetSchema.parse({
      ...asText(asset),
      tax: toValuation(valuations.find(({ book }) => book === 'tax')),
      commercial: toValuation(valuations.find(({ book }) => book === 'commercial')),
    }),
    movements: movements.map((movement) => assetMovement.parse(asText(movement))),
  }));
}

function toValuation(row: AssetValuation | undefined): object | null {
  if (!row) return null;
  return { ...asText(row), specialPercentByYear: readPercents(row.specialPercentByYear) };
}
