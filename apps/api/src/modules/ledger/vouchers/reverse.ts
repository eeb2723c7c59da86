import type { CalendarDate } from '@kontor/domain/calendar';
import { defineError } from '@kontor/domain/errors';
import { reversalOf } from '@kontor/domain/ledger';
import { wording } from '@kontor/domain/wording';
import type { Context } from '#platform/context';
import { lock } from '#platform/database';
import { clearReversal } from '../open-items/clear-reversal.ts';
import { checkOwner } from './owner.ts';
import { postVouchers, type Posting } from './post.ts';
import type { StoredVoucher } from './stored.ts';

export const REVERSAL = wording('Storno', 'Reversal');

const stillStaged = defineError(
  'voucher-staged',
  () => ({
    de: 'Der Beleg ist noch nicht festgeschrieben. Verwerfen Sie ihn, statt ihn zu stornieren.',
    en: 'The voucher is not closed yet. Discard it instead of reversing it.',
  }),
  'conflict',
);

const alreadyReversed = defineError(
  'voucher-reversed',
  () => ({
    de: 'Der Beleg ist bereits storniert oder selbst ein Storno. Buchen Sie ihn bei Bedarf neu.',
    en: 'The voucher is already reversed, or a reversal itself. Enter it anew if needed.',
  }),
  'conflict',
);

/** Stages the mirror image of a closed voucher, and answers with its id. */
export async function reverseVoucher(
  context: Context,
  original: StoredVoucher,
  wishes: { postingDate?: CalendarDate | undefined; text?: string | undefined },
  posting: Posting,
): Promise<string> {
  const { db, companyId, language } = context;
  checkOwner(original.owner, posting.owner);
  if (original.journalNumber === null) throw stillStaged();
  await lock(db, `reversal:${original.id}`);
  const earlier = await db.voucher.findFirst({ where: { companyId, reversesId: original.id } });
  if (earlier || original.reversesId) throw alreadyReversed();

  const postingDate = wishes.postingDate ?? original.postingDate;
  const text = wishes.text || `${REVERSAL[language]} ${original.text || original.number}`;
  const [id = ''] = await postVouchers(context, [reversalOf(original, postingDate, text)], posting);
  await clearReversal(context, original.id, { id, postingDate }, posting.owner);
  return id;
}
