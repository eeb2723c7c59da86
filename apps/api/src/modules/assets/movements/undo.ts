import { id as idSchema } from '@kontor/contracts/endpoint';
import { undoVouchersOf } from '#modules/ledger';
import type { Context } from '#platform/context';
import { NEXT_VERSION, notFound } from '#platform/errors';
import { planYears, replaceYears } from '../plans/stored.ts';
import { findAssets, lockAssets } from '../records/assets.ts';
import { checkMayChange, checkOpen, loadFrame } from '../records/frame.ts';
import { ownerOfEvent } from './event.ts';

/** Refused where a later movement no longer fits without it. */
export async function undoMovement(context: Context, eventId: string): Promise<void> {
  const { db, companyId } = context;
  if (!idSchema.safeParse(eventId).success) throw notFound();
  await lockAssets(context);
  const frame = await loadFrame(context);
  const assets = await findAssets(context, { movements: { some: { eventId } } });
  if (assets.length === 0) throw notFound();

  for (const asset of assets) {
    checkMayChange(context, asset);
    const { undone = [], kept = [] } = Object.groupBy(asset.movements, (movement) =>
      movement.eventId === eventId ? 'undone' : 'kept',
    );
    for (const { date } of undone) checkOpen(frame, date);
    await replaceYears(context, frame, {
      asset,
      years: planYears({ ...asset, movements: kept }, frame),
    });
    await undoVouchersOf(context, ownerOfEvent(eventId, asset.id));
    if (
      !asset.active &&
      undone.some(({ kind }) => kind === 'disposal' || kind === 'transfer-out')
    ) {
      await db.asset.updateMany({
        where: { companyId, id: asset.id },
        data: { active: true, ...NEXT_VERSION },
      });
    }
  }
  await db.assetMovement.deleteMany({ where: { companyId, eventId } });
  await db.assetPosting.deleteMany({ where: { companyId, eventId } });
}
