// Vouchers as the API shows them.

import type { Voucher, VoucherDetail } from '@kontor/contracts/ledger';
import { Money } from '@kontor/domain/money';
import type { Context } from '#platform/context';
import { readAmount, readDate, readRate } from '#platform/database';
import { found } from '#platform/errors';
import type * as stored from '#prisma';
import { standingClearings } from '../open-items/clearings.ts';
import { findReceipts } from '../receipts/receipts.ts';
import { linkToOwner } from './owner.ts';

export function toVoucher(voucher: stored.Voucher): Voucher {
  const { currency, exchangeRate, foreignAmount } = voucher;
  return {
    ...voucher,
    foreign:
      currency && exchangeRate && foreignAmount
        ? { currency, rate: readRate(exchangeRate), amount: readAmount(foreignAmount) }
        : null,
    date: readDate(voucher.date),
    postingDate: readDate(voucher.postingDate),
    amount: readAmount(voucher.amount),
    taxAmount: readAmount(voucher.taxAmount),
    owner: linkToOwner(voucher.owner),
  };
}

export async function getVoucher({ db, companyId }: Context, id: string): Promise<Voucher> {
  return toVoucher(found(await db.voucher.findFirst({ where: { companyId, id } })));
}

export async function getVoucherDetail(context: Context, id: string): Promise<VoucherDetail> {
  const { db, companyId } = context;
  const voucher = found(await db.voucher.findFirst({ where: { companyId, id } }));
  const lines = await db.line.findMany({
    where: { companyId, voucherId: id },
    include: { postedTo: true },
    orderBy: { position: 'asc' },
  });
  const items = await db.openItem.findMany({ where: { companyId, voucherId: id } });
  const [item] = items.toSorted((a, b) => a.position - b.position);
  const reversal = await db.voucher.findFirst({ where: { companyId, reversesId: id } });
  const creator = await db.user.findUniqueOrThrow({ where: { id: voucher.createdById } });
  return {
    ...toVoucher(voucher),
    lines: lines.map((line) => ({
      ...line,
      accountName: line.postedTo.name,
      amount: readAmount(line.amount),
      foreignAmount: readAmount(line.foreignAmount),
      serviceDate: readDate(line.serviceDate),
      spread:
        line.spreadFrom && line.spreadTo ? { from: line.spreadFrom, to: line.spreadTo } : null,
    })),
    ownVatId: voucher.ownVatId,
    partnerVatId: voucher.partnerVatId,
    receipts: await findReceipts(context, { voucherId: id }),
    clearings: await clearingsOf(context, items),
    terms: item ? termsOf(item) : null,
    reversedById: reversal?.id ?? null,
    hash: voucher.hash,
    createdBy: creator.name,
    createdAt: voucher.createdAt.toISOString(),
  };
}

function termsOf(item: stored.OpenItem): VoucherDetail['terms'] {
  return {
    dueDate: readDate(item.dueDate),
    discountUntil: readDate(item.discountUntil),
    discountPercent: readRate(item.discountPercent),
    secondDiscountUntil: readDate(item.secondDiscountUntil),
    secondDiscountPercent: readRate(item.secondDiscountPercent),
    discountableAmount: readAmount(item.discountableAmount),
    openingTaxCode: item.openingTaxCode,
    text: item.text,
    openAmount: readAmount(item.openAmount),
  };
}

/** Net of those that were undone, and seen from this voucher: with the other item. */
async function clearingsOf(
  context: Context,
  items: readonly stored.OpenItem[],
): Promise<VoucherDetail['clearings']> {
  const { db, companyId } = context;
  const own = items.map(({ id }) => id);
  const pairs = await standingClearings(context, own);
  const others = await db.openItem.findMany({
    where: { companyId, id: { in: pairs.flatMap(({ itemId, sourceId }) => [itemId, sourceId]) } },
    orderBy: { id: 'asc' },
  });
  return others
    .filter(({ id }) => !own.includes(id))
    .map((other) => {
      const sums = pairs.filter((pair) => [pair.itemId, pair.sourceId].includes(other.id));
      const total = (field: 'amount' | 'discount'): Money =>
        Money.sum(sums.map((pair) => pair[field])).abs();
      return {
        voucherId: other.voucherId,
        number: other.number,
        date: readDate(other.date),
        amount: total('amount').toString(),
        discount: total('discount').toString(),
      };
    });
}
