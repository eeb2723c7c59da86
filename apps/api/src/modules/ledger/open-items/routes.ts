import { openItemApi, type OpenItem } from '@kontor/contracts/ledger';
import { formatDate } from '@kontor/domain/calendar';
import { wording } from '@kontor/domain/wording';
import type { z } from 'zod';
import type { ChangeSubject } from '#platform/changes';
import type { Context, UserContext } from '#platform/context';
import { dateColumn, idCursor, readDate, toPage, wholePage } from '#platform/database';
import { checkUpdated, found, NEXT_VERSION } from '#platform/errors';
import { route } from '#platform/http';
import { Prisma, type OpenItem as ItemRow } from '#prisma';
import { linkToOwner } from '../vouchers/owner.ts';
import { clearByHand, reopenItem } from './by-hand.ts';
import { findOpenItems, lockItems, toStoredItem, type StoredItem } from './open-items.ts';

const MOST_HITS = 50;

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
    wholePage((await searchItems(context, query)).map(toOpenItem)),
  ),

  route(openItemApi.update, async (context, { params, body: { version, ...terms } }) => {
    const { db, companyId } = context;
    const { id } = found((await lockItems(context, [params.openItemId], undefined))[0]);
    const data = {
      ...terms,
      dueDate: dateColumn(terms.dueDate),
      discountUntil: dateColumn(terms.discountUntil),
      secondDiscountUntil: dateColumn(terms.secondDiscountUntil),
      ...NEXT_VERSION,
    };
    checkUpdated(await db.openItem.updateMany({ where: { companyId, id, version }, data }));
    return toOpenItem(
      toStoredItem(await db.openItem.findFirstOrThrow({ where: { companyId, id } })),
    );
  }),

  route(openItemApi.clear, (context, { body }) =>
    clearByHand(context, body.openItemIds, body.date),
  ),

  route(openItemApi.reopen, (context, { params }) => reopenItem(context, params.openItemId)),
];

async function searchItems(
  { db, companyId }: Context,
  { number = '', amount, date, side, includeCleared }: z.output<typeof openItemApi.search.query>,
): Promise<StoredItem[]> {
  const onSide =
    side && { debit: Prisma.sql`AND amount > 0`, credit: Prisma.sql`AND amount < 0` }[side];
  const rows = await db.$queryRaw<ItemRow[]>`
    SELECT * FROM "OpenItem"
    WHERE "companyId" = ${companyId}::uuid AND starts_with(lower(number), lower(${number}))
      ${includeCleared ? Prisma.empty : Prisma.sql`AND "openAmount" <> 0`} ${onSide ?? Prisma.empty}
    ORDER BY abs(abs(coalesce("openForeignAmount", "openAmount")) - ${amount ?? null}::numeric),
             abs(date - ${date ?? null}::date), number, id
    LIMIT ${MOST_HITS}`;
  return rows.map(toStoredItem);
}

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
