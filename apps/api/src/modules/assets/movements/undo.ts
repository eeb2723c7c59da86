import type { AssetMovement, MovementPreview } from '@kontor/contracts/assets';
import { findVouchers, undoVouchersOf } from '#modules/ledger';
import type { Context } from '#platform/context';
import { found, NEXT_VERSION, notFound } from '#platform/errors';
import { planYears, replaceYears, type PlannedYears } from '../plans/stored.ts';
import { findAssets, lockAssets, type WholeAsset } from '../records/assets.ts';
import { checkMayChange, checkOpen, loadFrame, type Frame } from '../checks/frame.ts';
import { ownerOfEvent } from './event.ts';
import { comparisonOf } from './preview.ts';

interface Undoing {
  readonly asset: WholeAsset;
  readonly undone: readonly AssetMovement[];
  readonly years: PlannedYears;
}

export async function eventOf({ db, companyId }: Context, id: string): Promise<string> {
  return found(await db.assetMovement.findFirst({ where: { companyId, id } })).eventId;
}

export async function undoMovement(context: Context, eventId: string): Promise<void> {
  const { db, companyId } = context;
  await lockAssets(context);
  const frame = await loadFrame(context);
  for (const { asset, undone, years } of await prepareUndo(context, frame, eventId)) {
    checkMayChange(context, asset);
    await replaceYears(context, frame, { asset, years });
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

export async function previewUndo(context: Context, eventId: string): Promise<MovementPreview> {
  const frame = await loadFrame(context);
  const undoings = await prepareUndo(context, frame, eventId);
  return {
    assets: undoings.map(({ asset, undone, years }) =>
      comparisonOf(frame, asset, years, found(undone[0]).date),
    ),
    postings: await postingsTakenBack(
      context,
      undoings.map(({ asset }) => ownerOfEvent(eventId, asset.id)),
    ),
    warnings: [],
  };
}

/** The lines of the owners' vouchers that still stand, each with its sign reversed. */
export async function postingsTakenBack(
  context: Context,
  owners: string[],
): Promise<MovementPreview['postings']> {
  const standing = { owner: { in: owners }, reversesId: null, reversedBy: null };
  return (await findVouchers(context, standing)).flatMap((voucher) =>
    voucher.lines.map(({ account, side, amount, text }) => ({
      text: text ?? voucher.text,
      debitAccount: side === 'debit' ? account : null,
      creditAccount: side === 'credit' ? account : null,
      amount: amount.negated().toString(),
    })),
  );
}

/** Refused where a later movement no longer fits without it. */
async function prepareUndo(context: Context, frame: Frame, eventId: string): Promise<Undoing[]> {
  const assets = await findAssets(context, { movements: { some: { eventId } } });
  if (assets.length === 0) throw notFound();
  return assets.map((asset) => {
    const { undone = [], kept = [] } = Object.groupBy(asset.movements, (movement) =>
      movement.eventId === eventId ? 'undone' : 'kept',
    );
    for (const { date } of undone) checkOpen(frame, date);
    return { asset, undone, years: planYears({ ...asset, movements: kept }, frame) };
  });
}
