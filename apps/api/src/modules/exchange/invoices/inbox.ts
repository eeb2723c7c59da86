// An e-invoice waits here as it was received. It counts as booked while a voucher holds its file.

import { hash } from 'node:crypto';
import type { ListedInvoice } from '@kontor/contracts/exchange';
import type { Invoice } from '@kontor/domain/exchange';
import { wording } from '@kontor/domain/wording';
import { readInvoice, type InvoiceFile } from '@kontor/formats/e-invoice';
import type { ChangeSubject } from '#platform/changes';
import type { Context } from '#platform/context';
import { dateColumn, readDate, readMoney } from '#platform/database';
import { found } from '#platform/errors';
import type { Prisma } from '#prisma';

export interface ReceivedInvoice extends InvoiceFile {
  readonly listed: ListedInvoice;
  readonly name: string;
  readonly content: Buffer;
}

export const invoiceSubject: ChangeSubject = {
  key: 'e-invoice',
  label: wording('E-Rechnung', 'E-invoice'),
  right: 'ledger:read',
  title: ['seller', 'number'],
  fields: {},
};

export function checksumOf(content: Uint8Array): string {
  return hash('sha256', content);
}

/** Answers with its id. */
export async function storeInvoice(
  { db, companyId }: Context,
  { kind, number, date, currency, seller, gross }: Invoice,
  { name, content }: { name: string; content: Uint8Array },
): Promise<string> {
  const file = { name, sha256: checksumOf(content), content: new Uint8Array(content) };
  const figures = { number, date: dateColumn(date), currency, gross: gross.toString() };
  const { id } = await db.incomingInvoice.create({
    data: { companyId, ...file, ...figures, isCreditNote: kind !== 'invoice', seller: seller.name },
    select: { id: true },
  });
  return id;
}

/** Newest first. */
export async function findInvoices(
  { db, companyId }: Context,
  where: Prisma.IncomingInvoiceWhereInput = {},
  take?: number,
): Promise<ListedInvoice[]> {
  const invoices = await db.incomingInvoice.findMany({
    where: { ...where, companyId },
    omit: { content: true },
    orderBy: { id: 'desc' },
    take,
  });
  const receipts = await db.receipt.findMany({
    where: {
      companyId,
      sha256: { in: invoices.map(({ sha256 }) => sha256) },
      voucherId: { not: null },
    },
    select: { sha256: true, voucherId: true },
  });
  const voucherIds = new Map(receipts.map(({ sha256, voucherId }) => [sha256, voucherId]));
  return invoices.map(({ id, number, currency, seller, ...invoice }) => ({
    id,
    number,
    currency,
    seller,
    kind: invoice.isCreditNote ? 'credit-note' : 'invoice',
    date: readDate(invoice.date),
    gross: readMoney(invoice.gross).toString(),
    voucherId: voucherIds.get(invoice.sha256) ?? null,
    createdAt: invoice.createdAt.toISOString(),
  }));
}

export async function getInvoice(context: Context, id: string): Promise<ReceivedInvoice> {
  const { db, companyId } = context;
  const listed = found((await findInvoices(context, { id }))[0]);
  const { name, content } = found(await db.incomingInvoice.findFirst({ where: { companyId, id } }));
  return { ...(await readInvoice(content)), listed, name, content: Buffer.from(content) };
}

export async function countWaitingInvoices({ db, companyId }: Context): Promise<number> {
  const [row] = await db.$queryRaw<{ count: number }[]>`
    SELECT count(*)::int FROM "IncomingInvoice" invoice
    WHERE "companyId" = ${companyId}::uuid AND NOT EXISTS (
      SELECT FROM "Receipt"
      WHERE "companyId" = invoice."companyId" AND sha256 = invoice.sha256 AND "voucherId" IS NOT NULL)`;
  return row?.count ?? 0;
}
