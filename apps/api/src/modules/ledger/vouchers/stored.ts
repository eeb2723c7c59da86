// Reads vouchers back as the values that were posted.

import type { Line, VoucherDraft } from '@kontor/domain/ledger';
import type { Context } from '#platform/context';
import { readDate, readMoney, readRate } from '#platform/database';
import type * as stored from '#prisma';

export interface StoredVoucher extends VoucherDraft {
  readonly id: string;
  readonly batchId: string;
  readonly journalNumber: number | null;
  readonly owner: string | null;
}

/** In the order of entry. */
export async function findVouchers(
  { db, companyId }: Context,
  where: stored.Prisma.VoucherWhereInput,
  take?: number,
): Promise<StoredVoucher[]> {
  const vouchers = await db.voucher.findMany({
    where: { ...where, companyId },
    orderBy: { id: 'asc' },
    take,
  });
  const lines = await db.line.findMany({
    where: { companyId, voucherId: { in: vouchers.map(({ id }) => id) } },
    orderBy: [{ voucherId: 'asc' }, { position: 'asc' }],
  });
  const linesOf = Map.groupBy(lines, ({ voucherId }) => voucherId);
  return vouchers.map((voucher) => toStoredVoucher(voucher, linesOf.get(voucher.id) ?? []));
}

function toStoredVoucher(voucher: stored.Voucher, lines: stored.Line[]): StoredVoucher {
  const { id, batchId, journalNumber, owner, type, number, yearEnd, text } = voucher;
  const { currency, exchangeRate, foreignAmount } = voucher;
  return {
    id,
    batchId,
    journalNumber,
    owner,
    type,
    number,
    date: readDate(voucher.date),
    postingDate: readDate(voucher.postingDate),
    yearEnd,
    text,
    amount: readMoney(voucher.amount),
    foreign:
      currency && exchangeRate && foreignAmount
        ? { currency, rate: readRate(exchangeRate), amount: readMoney(foreignAmount) }
        : undefined,
    reference: voucher.reference ?? undefined,
    ownVatId: voucher.ownVatId ?? undefined,
    partnerVatId: voucher.partnerVatId ?? undefined,
    reversesId: voucher.reversesId ?? undefined,
    lines: lines.map(toLine),
  };
}

function toLine({ role, account, side, taxCode, taxRate, taxAmount, ...line }: stored.Line): Line {
  return {
    role,
    account,
    side,
    amount: readMoney(line.amount),
    foreignAmount: readMoney(line.foreignAmount ?? undefined),
    tax:
      taxCode && taxRate && taxAmount
        ? { code: taxCode, rate: readRate(taxRate), amount: readMoney(taxAmount) }
        : undefined,
    text: line.text ?? undefined,
    branch: line.branch ?? undefined,
    costCentre: line.costCentre ?? undefined,
    costObject: line.costObject ?? undefined,
    spread:
      line.spreadFrom && line.spreadTo ? { from: line.spreadFrom, to: line.spreadTo } : undefined,
    serviceDate: readDate(line.serviceDate ?? undefined),
  };
}
