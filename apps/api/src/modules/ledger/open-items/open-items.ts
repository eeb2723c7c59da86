import type { CalendarDate } from '@kontor/domain/calendar';
import {
  debitPositive,
  type ClearingEntry,
  type OpenItem,
  type TaxShare,
} from '@kontor/domain/ledger';
import { Money } from '@kontor/domain/money';
import type { Context } from '#platform/context';
import { readDate, readMoney, readRate } from '#platform/database';
import type * as stored from '#prisma';
import { checkOwner, type Owner } from '../vouchers/owner.ts';

export interface StoredItem extends Required<OpenItem> {
  readonly voucherId: string;
  readonly position: number;
  readonly date: CalendarDate;
  readonly text: string;
  readonly reservedBy: string | null;
  readonly taxedLikeItemId: string | null;
  readonly openingTaxCode: string | null;
  readonly openingTaxRate: string | null;
  readonly version: number;
}

export const STILL_OPEN = { openAmount: { not: 0 } };

/** Those still open, in the order of entry. */
export async function findOpenItems(
  { db, companyId }: Context,
  where: stored.Prisma.OpenItemWhereInput,
  take?: number,
): Promise<StoredItem[]> {
  const items = await db.openItem.findMany({
    where: { ...STILL_OPEN, ...where, companyId },
    orderBy: { id: 'asc' },
    take,
  });
  return items.map(toStoredItem);
}

/** Locks in the order of the ids, so that two clearings wait for each other but never deadlock. */
export async function lockItems(
  { db, companyId }: Context,
  ids: readonly string[],
  owner: Owner | undefined,
): Promise<StoredItem[]> {
  const items = await db.$queryRaw<stored.OpenItem[]>`
    SELECT * FROM "OpenItem"
    WHERE "companyId" = ${companyId}::uuid AND id = ANY(${ids}::uuid[])
    ORDER BY id FOR UPDATE`;
  for (const item of items) checkOwner(item.reservedBy, owner);
  return items.map(toStoredItem);
}

/** The items by id, as `buildVoucher` takes them. Nobody else can clear them meanwhile. */
export async function lockItemsForClearing(
  context: Context,
  ids: readonly string[],
  owner?: Owner,
): Promise<Map<string, StoredItem & ClearingEntry['item']>> {
  const { db, companyId } = context;
  const items = await lockItems(context, ids, owner);
  const modelIds = items.flatMap(({ taxedLikeItemId }) => taxedLikeItemId ?? []);
  const models =
    modelIds.length > 0
      ? await findOpenItems(context, { id: { in: modelIds }, openAmount: undefined })
      : [];
  const taxed = await db.line.findMany({
    where: {
      companyId,
      voucherId: { in: [...items, ...models].map(({ voucherId }) => voucherId) },
      role: { in: ['account', 'contra'] },
      taxCode: { not: null },
    },
    include: { taxedBy: true },
    orderBy: { position: 'asc' },
  });
  const linesOf = Map.groupBy(taxed, ({ voucherId }) => voucherId);
  return new Map(
    items.map((item) => {
      const {
        voucherId,
        position,
        amount,
        openingTaxCode: taxCode,
        openingTaxRate: rate,
      } = models.find(({ id }) => id === item.taxedLikeItemId) ?? item;
      const others = linesOf.get(voucherId)?.filter((line) => line.position !== position);
      const taxShares =
        taxCode && rate ? [{ taxCode, rate, gross: amount }] : taxSharesOf(others ?? []);
      return [item.id, { ...item, taxShares, taxedAmount: amount }];
    }),
  );
}

function taxSharesOf(lines: (stored.Line & { taxedBy: stored.TaxCode | null })[]): TaxShare[] {
  const shares = new Map<string, TaxShare>();
  for (const { taxedBy, taxRate, taxAmount, side, amount } of lines) {
    if (!taxedBy || !taxRate || !taxAmount) continue;
    const tax = taxedBy.selfAssessedAccount === null ? readMoney(taxAmount) : Money.zero;
    const gross = debitPositive({ side, amount: readMoney(amount).plus(tax) }).negated();
    const key = `${taxedBy.code} ${readRate(taxRate)}`;
    const earlier = shares.get(key)?.gross ?? Money.zero;
    const share = { taxCode: taxedBy.code, rate: readRate(taxRate), gross: earlier.plus(gross) };
    shares.set(key, share);
  }
  return [...shares.values()];
}

export function toStoredItem({
  currency,
  foreignAmount,
  openForeignAmount,
  ...item
}: stored.OpenItem): StoredItem {
  return {
    ...item,
    foreign:
      currency && foreignAmount && openForeignAmount
        ? { currency, amount: readMoney(foreignAmount), openAmount: readMoney(openForeignAmount) }
        : null,
    date: readDate(item.date),
    amount: readMoney(item.amount),
    openAmount: readMoney(item.openAmount),
    dueDate: readDate(item.dueDate),
    discountUntil: readDate(item.discountUntil),
    discountPercent: readRate(item.discountPercent),
    secondDiscountUntil: readDate(item.secondDiscountUntil),
    secondDiscountPercent: readRate(item.secondDiscountPercent),
    discountableAmount: readMoney(item.discountableAmount),
    openingTaxRate: readRate(item.openingTaxRate),
  };
}
