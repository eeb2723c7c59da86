// Clearing and reopening items later, with no payment.

import type { CalendarDate } from '@kontor/domain/calendar';
import { defineError } from '@kontor/domain/errors';
import { impliedRate, pairUp } from '@kontor/domain/ledger';
import { Money } from '@kontor/domain/money';
import { wording } from '@kontor/domain/wording';
import type { Context } from '#platform/context';
import { readDate } from '#platform/database';
import { found, notFound } from '#platform/errors';
import { enterVoucher } from '../vouchers/enter.ts';
import { checkOwner } from '../vouchers/owner.ts';
import { checkSeparable, standingClearings, storeClearings, undoing } from './clearings.ts';
import { lockItems, type StoredItem } from './open-items.ts';

const CLEARING = wording('Auszifferung', 'Clearing');

const itemsUnlike = defineError('items-unlike', () => ({
  de: 'Ausziffern lassen sich nur Posten desselben Kontos und derselben Währung.',
  en: 'Only items of the same account and currency can be cleared together.',
}));

const nothingToClear = defineError('items-on-one-side', () => ({
  de: 'Wählen Sie offene Posten im Soll und im Haben.',
  en: 'Choose open items on the debit and on the credit side.',
}));

const partOfReversal = defineError(
  'item-reversed',
  () => ({
    de: 'Ein stornierter Posten bleibt mit seinem Storno ausgeziffert.',
    en: 'A reversed item stays cleared with its reversal.',
  }),
  'conflict',
);

export async function clearByHand(
  context: Context,
  ids: string[],
  given: CalendarDate | undefined,
): Promise<void> {
  const items = await lockItems(context, ids, undefined);
  if (items.length !== new Set(ids).size) throw notFound().at('openItemIds');
  if (new Set(items.map(({ account, foreign }) => `${account} ${foreign?.currency}`)).size > 1) {
    throw itemsUnlike().at('openItemIds');
  }
  const pairs = pairUp(items, () => true);
  if (pairs.length === 0) throw nothingToClear().at('openItemIds');

  const date =
    given ??
    items
      .map((item) => item.date)
      .sort()
      .at(-1) ??
    context.today;
  if (items[0]?.foreign) return clearForeign(context, pairs, date);
  await storeClearings(
    context,
    pairs.map(({ item, source, amount }) => ({
      voucherId: null,
      date,
      itemId: item.id,
      sourceId: source.id,
      amount,
    })),
  );
}

/** Through a voucher over nothing, which posts the exchange difference. */
async function clearForeign(
  context: Context,
  pairs: ReturnType<typeof pairUp<StoredItem>>,
  date: CalendarDate,
): Promise<void> {
  const { db, companyId, language } = context;
  const taken = new Map<StoredItem, Money>();
  for (const { item, source, foreignAmount = Money.zero } of pairs) {
    for (const side of [item, source])
      taken.set(side, (taken.get(side) ?? Money.zero).plus(foreignAmount.abs()));
  }
  const { account, number, foreign, openAmount } = found(pairs[0]).item;
  const gain = await db.defaultAccount.findFirstOrThrow({
    where: { companyId, purpose: 'exchangeGain' },
  });
  await enterVoucher(context, {
    type: 'BB',
    number,
    date,
    account,
    contraAccount: gain.account,
    amount: '0',
    taxCode: null,
    currency: foreign?.currency,
    exchangeRate: foreign ? impliedRate(foreign.openAmount, openAmount) : undefined,
    text: CLEARING[language],
    clearing: Array.from(taken, ([item, amount]) => ({
      openItemId: item.id,
      amount: amount.toString(),
    })),
  });
}

export async function reopenItem(context: Context, id: string): Promise<void> {
  const { db, companyId } = context;
  found((await lockItems(context, [id], undefined))[0]);
  const standing = await standingClearings(context, [id]);
  await checkSeparable(context, standing);

  const involved = await lockItems(
    context,
    standing.flatMap(({ itemId, sourceId }) => [itemId, sourceId]),
    undefined,
  );
  const vouchers = await db.voucher.findMany({
    where: { companyId, id: { in: involved.map(({ voucherId }) => voucherId) } },
  });
  if (vouchers.some(({ reversesId }) => reversesId)) throw partOfReversal();
  const paying = involved.filter((item) => standing.some(({ sourceId }) => sourceId === item.id));
  for (const { id: voucherId, owner } of vouchers) {
    if (paying.some((item) => item.voucherId === voucherId)) checkOwner(owner, undefined);
  }

  // Dated like the clearing itself, so that lists as of an earlier day show the item open too.
  for (const pair of standing) {
    const where = { companyId, itemId: pair.itemId, sourceId: pair.sourceId };
    const { date } = await db.clearing.findFirstOrThrow({ where, orderBy: { id: 'desc' } });
    await storeClearings(context, [{ ...undoing(pair), voucherId: null, date: readDate(date) }]);
  }
}
