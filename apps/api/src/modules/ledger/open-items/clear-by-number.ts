import { Money } from '@kontor/domain/money';
import { v7 as uuid } from 'uuid';
import type { Context } from '#platform/context';
import { insertRows } from '#platform/database';
import type { Prisma } from '#prisma';
import { findOpenItems, lockItems, type StoredItem } from './open-items.ts';

/** Sets the items of these vouchers against earlier, opposite ones of the same account and number. */
export async function clearByNumber(
  context: Context,
  vouchers: Prisma.VoucherWhereInput,
): Promise<void> {
  const { db, companyId } = context;
  const own = await findOpenItems(context, { line: { voucher: vouchers }, number: { not: '' } });
  const accounts = [...new Set(own.map(({ account }) => account))];
  const keys = new Set(own.map(keyOf));
  const candidates = await findOpenItems(context, { account: { in: accounts }, reservedBy: null });
  const ids = candidates.filter((item) => keys.has(keyOf(item))).map(({ id }) => id);

  const sources = new Set(own.map(({ id }) => id));
  const groups = Map.groupBy(await lockItems(context, ids, undefined), keyOf);
  const clearings = [...groups.values()].flatMap((items) => pairUp(items, sources));
  await insertRows(
    db,
    'Clearing',
    clearings.map((clearing) => ({ companyId, id: uuid(), ...clearing })),
  );
}

function keyOf({ account, number }: StoredItem): string {
  return `${account} ${number}`;
}

function pairUp(items: readonly StoredItem[], sources: ReadonlySet<string>): object[] {
  const states = items.map((item) => ({ item, open: item.openAmount }));
  return states.flatMap((source, index) =>
    (sources.has(source.item.id) ? states.slice(0, index) : []).flatMap((target) => {
      if (source.open.sign() * target.open.sign() !== -1) return [];
      const amount = Money.min(source.open.abs(), target.open.abs()).times(target.open.sign());
      source.open = source.open.plus(amount);
      target.open = target.open.minus(amount);
      const { id: sourceId, voucherId, date } = source.item;
      return { voucherId, date, itemId: target.item.id, sourceId, amount, discount: Money.zero };
    }),
  );
}
