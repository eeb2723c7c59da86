// Vouchers as the API shows them.

import type { Voucher, VoucherDetail } from '@kontor/contracts/ledger';
import { Money } from '@kontor/domain/money';
import type { Context } from '#platform/context';
import { readAmount, readDate, readMoney, readRate } from '#platform/database';
import { found } from '#platform/errors';
import type * as stored from '#prisma';
import { linkToOwner } from './owner.ts';

export function toVoucher(voucher: stored.Voucher): Voucher {
  return {
    ...voucher,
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
  const { currency, exchangeRate, foreignAmount } = voucher;
  const lines = await db.line.findMany({
    where: { companyId, voucherId: id },
    include: { postedTo: true },
    orderBy: { position: 'asc' },
  });
  const reversal = await db.voucher.findFirst({ where: { companyId, reversesId: id } });
  const creator = await db.user.findUniqueOrThrow({ where: { id: voucher.createdById } });
  return {
    ...toVoucher(voucher),
    lines: lines.map((line) => ({
      ...line,
      accountName: line.postedTo.name,
      amount: readAmount(line.amount),
    })),
    foreign:
      currency && exchangeRate && foreignAmount
        ? { currency, rate: readRate(exchangeRate), amount: readAmount(foreignAmount) }
        : null,
    clearings: await clearingsOf(context, id),
    reversedById: reversal?.id ?? null,
    hash: voucher.hash,
    createdBy: creator.name,
    createdAt: voucher.createdAt.toISOString(),
  };
}

/** Net of those that were undone, and seen from this voucher: with the other item. */
async function clearingsOf(
  { db, companyId }: Context,
  voucherId: string,
): Promise<VoucherDetail['clearings']> {
  const items = await db.openItem.findMany({ where: { companyId, voucherId } });
  const own = items.map(({ id }) => id);
  const pairs = await db.clearing.groupBy({
    where: { companyId, OR: [{ itemId: { in: own } }, { sourceId: { in: own } }] },
    by: ['itemId', 'sourceId'],
    _sum: { amount: true, discount: true },
  });
  const others = await db.openItem.findMany({
    where: { companyId, id: { in: pairs.flatMap(({ itemId, sourceId }) => [itemId, sourceId]) } },
    orderBy: { id: 'asc' },
  });
  return others
    .filter(({ id }) => !own.includes(id))
    .flatMap((other) => {
      const sums = pairs.filter((pair) => [pair.itemId, pair.sourceId].includes(other.id));
      const total = (field: 'amount' | 'discount'): Money =>
        Money.sum(sums.map(({ _sum }) => readMoney(_sum[field]) ?? Money.zero)).abs();
      if (total('amount').isZero()) return [];
      return {
        voucherId: other.voucherId,
        number: other.number,
        date: readDate(other.date),
        amount: total('amount').toString(),
        discount: total('discount').toString(),
      };
    });
}
