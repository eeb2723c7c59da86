import type { MovementPreview } from '@kontor/contracts/assets';
import { defineError } from '@kontor/domain/errors';
import { Money } from '@kontor/domain/money';
import { wording } from '@kontor/domain/wording';
import type { Context } from '#platform/context';
import { readAmount } from '#platform/database';
import { ownerOfEvent } from '../movements/event.ts';
import { comparisonOf } from '../movements/preview.ts';
import { postingsTakenBack, undoMovement } from '../movements/undo.ts';
import { getAsset, lockAssets, type WholeAsset } from './assets.ts';
import { checkMayChange, checkOpen, loadFrame, type Frame } from '../checks/frame.ts';

const NEXT_RUN = wording('AfA, mit dem nächsten Lauf', 'Depreciation, with the next run');
const IMPUTED = wording('Kalk. AfA, mit dem nächsten Lauf', 'Imputed, with the next run');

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
  const events = await removableEvents(context, await loadFrame(context), asset);
  for (const eventId of events.toReversed()) await undoMovement(context, eventId);
  await db.asset.updateMany({ where: { companyId, mainId: id }, data: { mainId: null } });
  await db.asset.deleteMany({ where: { companyId, id } });
}

export async function previewRemoval(context: Context, id: string): Promise<MovementPreview> {
  const { db, companyId, language } = context;
  const frame = await loadFrame(context);
  const asset = await getAsset(context, id);
  const events = await removableEvents(context, frame, asset);
  const byRuns = await db.assetPosting.groupBy({
    by: ['debitAccount', 'creditAccount'],
    where: { companyId, assetId: id, run: { undoneAt: null } },
    orderBy: { debitAccount: 'asc' },
    _sum: { amount: true },
  });
  const later = byRuns.flatMap(({ _sum: sum, ...accounts }) => {
    const amount = Money.of(readAmount(sum.amount) ?? 0).negated();
    return amount.isZero()
      ? []
      : {
          text: (accounts.creditAccount ? NEXT_RUN : IMPUTED)[language],
          ...accounts,
          amount: amount.toString(),
        };
  });
  const owners = events.map((eventId) => ownerOfEvent(eventId, id));
  return {
    assets: [comparisonOf(frame, asset, { tax: [], commercial: [] }, asset.acquired)],
    postings: [...(await postingsTakenBack(context, owners)), ...later],
    warnings: [],
  };
}

/** The asset's events in the order of entry, or the reason why it must stay. */
async function removableEvents(
  { db, companyId }: Context,
  frame: Frame,
  asset: WholeAsset,
): Promise<string[]> {
  checkOpen(frame, asset.takenOver ?? asset.acquired);
  const events = [...new Set(asset.movements.map(({ eventId }) => eventId))];
  const shared = { companyId, eventId: { in: events }, assetId: { not: asset.id } };
  if (await db.assetMovement.findFirst({ where: shared })) throw sharesMovement();
  return events;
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
