import type { InvoiceBooking } from '@kontor/contracts/exchange';
import { voucherEntry, type EnteredVoucher, type VoucherEntry } from '@kontor/contracts/ledger';
import { defineError } from '@kontor/domain/errors';
import { amountToBook, lowersDebt, type Invoice } from '@kontor/domain/exchange';
import { wording } from '@kontor/domain/wording';
import { renderInvoice } from '@kontor/formats/e-invoice';
import { enterVoucher, storeReceipt } from '#modules/ledger';
import type { Context } from '#platform/context';
import { lock } from '#platform/database';
import { parseInput } from '#platform/errors';
import { getInvoice, type ReceivedInvoice } from './inbox.ts';
import { LONGEST_NUMBER } from './review.ts';
import { createSupplier, findSupplier } from './supplier.ts';

export const XML_FILE = { mediaType: 'application/xml', extension: 'xml' };
const LONGEST_TEXT = 80;
const MOST_DAYS = 999;

const bookedAlready = defineError(
  'invoice-booked',
  () =>
    wording(
      'Diese Rechnung ist schon gebucht. Verwerfen Sie zuerst ihren Beleg.',
      'This invoice is booked already. Discard its voucher first.',
    ),
  'conflict',
);

export async function holdWaitingInvoice(context: Context, id: string): Promise<ReceivedInvoice> {
  await lock(context.db, `e-invoice:${id}`);
  const received = await getInvoice(context, id);
  if (received.listed.voucherId) throw bookedAlready();
  return received;
}

export function proposedHead(
  invoice: Invoice,
): Record<'type' | 'number' | 'text' | 'amount', string> {
  const text = invoice.lines[0]?.text || invoice.seller.name;
  return {
    type: lowersDebt(invoice) ? 'EG' : 'ER',
    number: invoice.number.slice(0, LONGEST_NUMBER).toWellFormed(),
    text: text.replace(/\s+/g, ' ').slice(0, LONGEST_TEXT).toWellFormed().trim(),
    amount: amountToBook(invoice).abs().toString(),
  };
}

export async function bookInvoice(
  context: Context,
  id: string,
  { supplier, splits, ...chosen }: InvoiceBooking,
): Promise<EnteredVoucher> {
  const received = await holdWaitingInvoice(context, id);
  const { invoice } = received;
  const account =
    supplier ??
    ((await findSupplier(context, invoice)) ?? (await createSupplier(context, invoice))).number;
  const head = proposedHead(invoice);
  const entry = parseInput(voucherEntry, {
    ...head,
    ...chosen,
    reference: (chosen.number ?? head.number) === head.number ? undefined : head.number,
    account,
    date: invoice.date,
    serviceDate: invoice.deliveryDate,
    currency: invoice.currency,
    dueDate: invoice.dueDate && invoice.dueDate >= invoice.date ? invoice.dueDate : undefined,
    terms: termsOf(invoice),
    splits: splits.map(({ taxCode = null, taxAmount, ...split }) => ({
      ...split,
      taxCode,
      taxAmount: (taxCode && taxAmount) ?? undefined,
    })),
    receiptIds: await storeReceipts(context, received),
  });
  return enterVoucher(context, entry);
}

/** Without a discount on the invoice, the supplier's usual one holds. */
function termsOf({ discounts }: Invoice): VoucherEntry['terms'] {
  const [first, second] = discounts
    .filter(({ days }) => Number.isInteger(days) && days >= 0 && days <= MOST_DAYS)
    .filter(({ percent }) => Number(percent) > 0 && Number(percent) < 100)
    .sort((one, other) => one.days - other.days);
  return (
    first && {
      discountDays: first.days,
      discountPercent: first.percent,
      discountableAmount: first.base?.abs().toString(),
      secondDiscountDays: second?.days,
      secondDiscountPercent: second?.percent ?? '0',
    }
  );
}

/** The file as it came. XML gets a readable copy in front of it. */
async function storeReceipts(
  context: Context,
  { invoice, attachment, name: given, content }: ReceivedInvoice,
): Promise<string[]> {
  const name = given.replace(/\.xml$/i, '');
  if (attachment) return [(await storeReceipt(context, { name, content })).id];
  const copy = await storeReceipt(context, {
    name,
    content: Buffer.from(await renderInvoice(invoice)),
  });
  return [copy.id, (await storeReceipt(context, { name, content }, XML_FILE)).id];
}
