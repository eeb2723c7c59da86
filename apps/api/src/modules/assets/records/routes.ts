import { assetApi } from '@kontor/contracts/assets';
import { defineError } from '@kontor/domain/errors';
import { toPage } from '#platform/database';
import { checkDeleted } from '#platform/errors';
import { route } from '#platform/http';
import { findAssets, getAsset, lockAssets } from './assets.ts';
import { createAsset, updateAsset } from './save.ts';

const alreadyDepreciated = defineError(
  'asset-depreciated',
  () => ({
    de: 'Für diese Anlage ist AfA gebucht. Nehmen Sie zuerst die AfA-Läufe zurück.',
    en: 'Depreciation has been posted for this asset. Undo its runs first.',
  }),
  'conflict',
);

export const assetRoutes = [
  route(assetApi.list, async (context, { query }) => {
    const assets = await findAssets(context, { number: { gt: query.cursor } }, query.limit + 1);
    return toPage(assets, query, ({ number }) => number);
  }),

  route(assetApi.create, (context, { body }) => createAsset(context, body)),

  route(assetApi.get, (context, { params }) => getAsset(context, params.assetId)),

  route(assetApi.update, (context, { params, body }) => updateAsset(context, params.assetId, body)),

  route(assetApi.remove, async (context, { params: { assetId } }) => {
    const { db, companyId } = context;
    await lockAssets(context);
    const standing = { companyId, assetId, run: { undoneAt: null } };
    if (await db.depreciationPosting.findFirst({ where: standing })) throw alreadyDepreciated();
    await db.depreciationPosting.deleteMany({ where: { companyId, assetId } });
    checkDeleted(await db.asset.deleteMany({ where: { companyId, id: assetId } }));
  }),
];
