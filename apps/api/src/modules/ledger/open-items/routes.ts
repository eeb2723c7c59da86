import { openItemApi } from '@kontor/contracts/ledger';
import { idCursor, toPage } from '#platform/database';
import { route } from '#platform/http';
import { linkToOwner } from '../vouchers/owner.ts';
import { findOpenItems } from './open-items.ts';

export const openItemRoutes = [
  route(openItemApi.list, async (context, { query }) => {
    const where = { account: query.account, id: { gt: idCursor(query) } };
    const items = (await findOpenItems(context, where, query.limit + 1)).map((item) => ({
      ...item,
      amount: item.amount.toString(),
      openAmount: item.openAmount.toString(),
      reservedBy: linkToOwner(item.reservedBy),
    }));
    return toPage(items, query, ({ id }) => id);
  }),
];
