import { openItemApi, type OpenItem } from '@kontor/contracts/ledger';
import { formatDate } from '@kontor/domain/calendar';
import { wording } from '@kontor/domain/wording';
import type { ChangeSubject } from '#platform/changes';
import type { UserContext } from '#platform/context';
import { idCursor, readDate, toPage, pageAmong } from '#platform/database';
import { route } from '#platform/http';
import { linkToOwner } from '../vouchers/owner.ts';
import { clearByHand, reopenItem } from './by-hand.ts';
import { findNearestItems } from './nearest.ts';
import { findOpenItems, type StoredItem } from './open-items.ts';
import { changeTerms } from './terms.ts';

export const openItemSubjects: ChangeSubject[] = [
  {
    key: 'open-item',
    label: wording('Offener Posten', 'Open item'),
    right: 'ledger:read',
    title: ['account', 'number'],
    fields: {
      text: wording('Text', 'Text'),
      dueDate: wording('Fällig', 'Due'),
      discountUntil: wording('Skonto bis', 'Discount until'),
      discountPercent: { label: wording('Skonto %', 'Discount %'), type: 'number' },
      secondDiscountUntil: wording('Zweites Skonto bis', 'Second discount until'),
      secondDiscountPercent: {
        label: wording('Zweites Skonto %', 'Second discount %'),
        type: 'number',
      },
      discountableAmount: { label: wording('Skontierfähig', 'Discountable'), type: 'money' },
      openingTaxCode: wording('Früherer Steuercode', 'Earlier tax code'),
    },
  },
  {
    key: 'clearing',
    label: wording('Auszifferung von Hand', 'Clearing by hand'),
    right: 'ledger:read',
    title: itemTitles,
    fields: { amount: { label: wording('Betrag', 'Amount'), type: 'money' } },
  },
];

export const openItemRoutes = [
  route(openItemApi.list, async (context, { query }) => {
    const { account, number, includeCleared } = query;
    const where = {
      account,
      number,
      id: { gt: idCursor(query) },
      ...(includeCleared && { openAmount: undefined }),
    };
    const items = await findOpenItems(context, where, query.limit + 1);
    return toPage(items.map(toOpenItem), query, ({ id }) => id);
  }),

  route(openItemApi.search, async (context, { query }) =>
    pageAmong((await findNearestItems(context, query)).map(toOpenItem), query),
  ),

  route(openItemApi.update, async (context, { params, body }) =>
    toOpenItem(await changeTerms(context, params.openItemId, body)),
  ),

  route(openItemApi.clear, (context, { body }) =>
    clearByHand(context, body.openItemIds, body.date),
  ),

  route(openItemApi.reopen, (context, { params }) => reopenItem(context, params.openItemId)),
];

function toOpenItem({ foreign, ...item }: StoredItem): OpenItem {
  return {
    ...item,
    amount: item.amount.toString(),
    openAmount: item.openAmount.toString(),
    foreign: foreign && {
      ...foreign,
      amount: foreign.amount.toString(),
      openAmount: foreign.openAmount.toString(),
    },
    discountableAmount: item.discountableAmount?.toString() ?? null,
    reservedBy: linkToOwner(item.reservedBy),
  };
}

async function itemTitles(
  { db, language }: UserContext,
  ids: string[],
): Promise<Map<string, string>> {
  const items = await db.openItem.findMany({ where: { id: { in: ids } } });
  return new Map(
    items.map(({ id, account, number, date }) => [
      id,
      `${account} ${number}, ${formatDate(readDate(date), language)}`,
    ]),
  );
}
