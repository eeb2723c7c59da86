import { asset as assetSchema, assetApi, type ListedAsset } from '@kontor/contracts/assets';
import { assignmentOn, DEPRECIATION_METHODS } from '@kontor/domain/assets';
import type { Context } from '#platform/context';
import { containing, readAmount, readChoice, readDate, readRate, toPage } from '#platform/database';
import { found } from '#platform/errors';
import { route } from '#platform/http';
import type { Prisma } from '#prisma';
import { recalculate } from '../plans/stored.ts';
import { getAsset } from './assets.ts';
import { createAsset } from '../intake/create.ts';
import { matching } from './listing.ts';
import { proposalRoute } from '../intake/proposal.ts';
import { previewRemoval, removeAllAssets, removeAsset } from './remove.ts';
import { updateAsset } from './update.ts';

export const assetRoutes = [
  route(assetApi.list, async (context, { query }) => {
    const { cursor, search, inactive, mainId, voucherId } = query;
    const where = {
      ...(search && matching(containing(search))),
      number: { gt: cursor },
      active: inactive ? undefined : true,
      mainId,
      voucherId,
    };
    return toPage(await listAssets(context, where, query.limit + 1), query, ({ number }) => number);
  }),
  route(assetApi.create, (context, { body }) => createAsset(context, body)),
  route(assetApi.get, (context, { params }) => getAsset(context, params.assetId)),
  route(assetApi.update, (context, { params, body }) => updateAsset(context, params.assetId, body)),
  route(assetApi.remove, (context, { params }) => removeAsset(context, params.assetId)),
  route(assetApi.previewRemoval, (context, { params }) => previewRemoval(context, params.assetId)),
  route(assetApi.removeAll, removeAllAssets),
  route(assetApi.recalculate, (context) => recalculate(context)),
  proposalRoute,
];

async function listAssets(
  { db, companyId, today }: Context,
  where: Prisma.AssetWhereInput,
  take: number,
): Promise<ListedAsset[]> {
  const assets = await db.asset.findMany({
    where: { ...where, companyId },
    include: { valuations: { where: { book: 'tax' } }, movements: { where: { kind: 'disposal' } } },
    orderBy: { number: 'asc' },
    take,
  });
  return assets.map(({ valuations: [tax], movements: [disposal], ...asset }) => ({
    ...asset,
    cost: readAmount(asset.cost),
    acquired: readDate(asset.acquired),
    inService: readDate(asset.inService),
    method: readChoice(DEPRECIATION_METHODS, found(tax).method),
    lifeYears: readRate(found(tax).lifeYears),
    location:
      assignmentOn(assetSchema.shape.assignments.parse(asset.assignments), today)?.location ?? null,
    disposed: readDate(disposal?.date ?? null),
  }));
}
