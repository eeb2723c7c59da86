import type { CalendarDate } from '@kontor/domain/calendar';
import type { Context } from '#platform/context';
import type { Owner } from '../vouchers/owner.ts';
import { checkSeparable, standingClearings, storeClearings, undoing } from './clearings.ts';
import { lockItems } from './open-items.ts';

/**
 * Undoes every clearing of the original's items, then sets them against the reversal's.
 * So an invoice opens again if its payment is reversed, and a payment if its invoice is.
 */
export async function clearReversal(
  context: Context,
  originalId: string,
  reversal: { id: string; postingDate: CalendarDate },
  owner: Owner | undefined,
): Promise<void> {
  const { db, companyId } = context;
  const own = (await db.openItem.findMany({ where: { companyId, voucherId: originalId } })).map(
    ({ id }) => id,
  );
  const mirrors = await db.openItem.findMany({ where: { companyId, voucherId: reversal.id } });
  const originals = await lockItems(context, own, owner);

  const standing = await standingClearings(context, own);
  await checkSeparable(
    context,
    standing.filter(({ itemId }) => own.includes(itemId)),
  );
  const settling = originals.flatMap(({ id, position, amount, foreign }) =>
    mirrors
      .filter((mirror) => mirror.position === position)
      .map((mirror) => ({
        itemId: id,
        sourceId: mirror.id,
        amount,
        foreignAmount: foreign?.amount,
      })),
  );
  const shared = { voucherId: reversal.id, date: reversal.postingDate };
  await storeClearings(
    context,
    [...standing.map(undoing), ...settling].map((pair) => ({ ...shared, ...pair })),
  );
}
