import type { EnteredMovement, NewMovement, NewSale } from '@kontor/contracts/assets';
import { LINE_LABELS } from '@kontor/domain/assets';
import { monthOf } from '@kontor/domain/calendar';
import { loadBooks } from '#modules/companies';
import { requireRight, type Context } from '#platform/context';
import { insertRows } from '#platform/database';
import { found, NEXT_VERSION } from '#platform/errors';
import { replaceYears } from '../plans/stored.ts';
import { accountObstacles, storePostings } from '../postings/postings.ts';
import { draftOf, stage, summed } from '../postings/vouchers.ts';
import { lockAssets } from '../records/assets.ts';
import { checkMayChange } from '../checks/frame.ts';
import { loadReferences } from '../checks/references.ts';
import { isYearEnd, ownerOfEvent, postingsOf, type AssetEvent } from './event.ts';
import { prepareMovement } from './prepare.ts';
import { prepareSale } from './sale.ts';

export async function enterMovement(
  context: Context,
  movement: NewMovement,
): Promise<EnteredMovement> {
  await lockAssets(context);
  return store(context, await prepareMovement(context, movement));
}

export async function sellAssets(context: Context, sale: NewSale): Promise<EnteredMovement> {
  requireRight(context, 'ledger:write');
  await lockAssets(context);
  return store(context, await prepareSale(context, sale));
}

async function store(context: Context, event: AssetEvent): Promise<EnteredMovement> {
  const { db, companyId } = context;
  for (const change of event.changes) {
    const { asset, added, years } = change;
    checkMayChange(context, asset);
    await insertRows(
      db,
      'AssetMovement',
      added.map((movement) => ({ companyId, assetId: asset.id, ...movement })),
    );
    await replaceYears(context, event.frame, change);
    if (event.deactivate && years.commercial.at(-1)?.closingCost === '0.00') {
      await db.asset.updateMany({
        where: { companyId, id: asset.id },
        data: { active: false, ...NEXT_VERSION },
      });
    }
  }
  return { id: found(event.changes[0]?.added[0]).id, batchId: await post(context, event) };
}

async function post(context: Context, event: AssetEvent): Promise<string | null> {
  const { id: eventId, frame, date, invoice } = event;
  const byAsset = event.changes.map((change) => ({
    ...change,
    postings: postingsOf(event, change),
  }));
  const postings = byAsset.flatMap((one) => one.postings);
  const [obstacle] = accountObstacles(await loadReferences(context), postings);
  if (obstacle) throw obstacle;
  await storePostings(context, { eventId, month: monthOf(date) }, postings);

  const { asset: first, added } = found(event.changes[0]);
  const { kind } = found(added[0]);
  const label = LINE_LABELS[kind][context.language];
  const books = await loadBooks(
    context,
    postings.flatMap((p) => [p.debitAccount ?? '', p.creditAccount ?? '']),
  );
  const drafts = byAsset.flatMap(({ asset, postings: own }) => {
    const head = {
      number: invoice?.number ?? asset.number,
      date,
      postingDate: date,
      yearEnd: isYearEnd(frame, kind, date),
      text: `${label} ${asset.number} ${asset.name}`,
    };
    return summed(own).map((sum) => draftOf(sum, head, books));
  });
  const name = invoice?.text ?? `${label} ${first.number} ${first.name}`;
  return stage(
    context,
    name,
    ownerOfEvent(eventId, first.id),
    invoice ? [invoice, ...drafts] : drafts,
  );
}
