import { defineError } from '@kontor/domain/errors';
import type { Context } from '#platform/context';
import { undoMovement } from '../movements/undo.ts';
import { getAsset, lockAssets } from './assets.ts';
import { checkMayChange, checkOpen, loadFrame } from './frame.ts';

const sharesMovement = defineError(
  'asset-shares-movement',
  () => ({
    de: 'Diese Anlage hängt an einer Umbuchung oder einem gemeinsamen Abgang. Nehmen Sie diese Bewegung zuerst zurück.',
    en: 'This asset is part of a transfer or a joint disposal. Undo that movement first.',
  }),
  'conflict',
);

const somethingPosted = defineError(
  'assets-posted',
  () => ({
    de: 'Es gibt schon Läufe oder gebuchte Bewegungen. Nehmen Sie sie zurück oder löschen Sie die Anlagen einzeln.',
    en: 'Runs or movements have been posted. Undo them, or delete the assets one by one.',
  }),
  'conflict',
);

/** Its sub-assets stay. The next run takes back the depreciation that has been posted. */
export async function removeAsset(context: Context, id: string): Promise<void> {
  const { db, companyId } = context;
  await lockAssets(context);
  const asset = await getAsset(context, id);
  checkMayChange(context, asset);
  checkOpen(await loadFrame(context), asset.takenOver ?? asset.acquired);

  const events = [...new Set(asset.movements.map(({ eventId }) => eventId))];
  const shared = { companyId, eventId: { in: events }, assetId: { not: id } };
  if (await db.assetMovement.findFirst({ where: shared })) throw sharesMovement();
  for (const eventId of events.toReversed()) await undoMovement(context, eventId);
  await db.asset.updateMany({ where: { companyId, mainId: id }, data: { mainId: null } });
  await db.asset.deleteMany({ where: { companyId, id } });
}

export async function removeAllAssets(context: Context): Promise<void> {
  const { db, companyId } = context;
  await lockAssets(context);
  const { fixedUntil = '1000-01-01' } = await loadFrame(context);
  const posted =
    (await db.depreciationRun.findFirst({ where: { companyId, undoneAt: null } })) ??
    (await db.assetPosting.findFirst({ where: { companyId, runId: null } })) ??
    (await db.assetMovement.findFirst({ where: { companyId, proceeds: { gt: 0 } } })) ??
    (await db.assetYear.findFirst({ where: { companyId, end: { lte: new Date(fixedUntil) } } }));
  if (posted) throw somethingPosted();
  await db.asset.deleteMany({ where: { companyId } });
}
