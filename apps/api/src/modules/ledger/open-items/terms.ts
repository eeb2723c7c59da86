import type { openItemApi } from '@kontor/contracts/ledger';
import { atPath } from '@kontor/domain/errors';
import { openingTaxOf } from '@kontor/domain/ledger';
import type { z } from 'zod';
import { loadBooks } from '#modules/companies';
import type { Context } from '#platform/context';
import { dateColumn } from '#platform/database';
import { checkUpdated, found, NEXT_VERSION } from '#platform/errors';
import { lockItems, toStoredItem, type StoredItem } from './open-items.ts';

export async function changeTerms(
  context: Context,
  id: string,
  { version, ...terms }: z.output<typeof openItemApi.update.body>,
): Promise<StoredItem> {
  const { db, companyId } = context;
  const item = found((await lockItems(context, [id], undefined))[0]);
  const { openingTaxCode: code } = terms;
  const data = {
    ...terms,
    dueDate: dateColumn(terms.dueDate),
    discountUntil: dateColumn(terms.discountUntil),
    secondDiscountUntil: dateColumn(terms.secondDiscountUntil),
    openingTaxRate: code && (await openingRate(context, item, code)),
    ...NEXT_VERSION,
  };
  checkUpdated(await db.openItem.updateMany({ where: { companyId, id, version }, data }));
  return toStoredItem(await db.openItem.findFirstOrThrow({ where: { companyId, id } }));
}

async function openingRate(
  context: Context,
  { voucherId: id, account, date }: StoredItem,
  openingTaxCode: string,
): Promise<string | undefined> {
  const { db, companyId } = context;
  const { type } = await db.voucher.findFirstOrThrow({ where: { companyId, id } });
  const books = await loadBooks(context, [account]);
  const opening = { type, date, account, openingTaxCode };
  return atPath(['openingTaxCode'], () => openingTaxOf(opening, books))?.rate;
}
