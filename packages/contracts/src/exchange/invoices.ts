import { z } from 'zod';
import {
  accountNumber,
  amount,
  code,
  date,
  dimensionCode,
  endpoint,
  exchangeRate,
  fieldProblem,
  id,
  money,
  pageOf,
  pageQuery,
  text,
  timestamp,
} from '../endpoint/index.ts';
import { enteredVoucher } from '../ledger/index.ts';

const party = z.object({
  name: z.string(),
  street: z.string().optional(),
  postcode: z.string().optional(),
  town: z.string().optional(),
  country: z.string().optional(),
  vatId: z.string().optional(),
});

const line = z.object({
  text: z.string(),
  quantity: z.string().optional(),
  price: z.string().optional(),
  rate: z.string().optional(),
  net: money.optional(),
});

/** Amounts are as the file states them. */
export const invoiceSummary = z.object({
  kind: z.enum(['invoice', 'credit-note']),
  number: z.string(),
  date,
  currency: z.string(),
  seller: z.string(),
  gross: money,
});

export const invoiceVat = z.array(
  z.object({ rate: z.string(), base: money, tax: money.nullable() }),
);

const listedInvoice = invoiceSummary.extend({
  id,
  voucherId: id.nullable().describe('Null while it waits to be booked'),
  createdAt: timestamp,
});
export type ListedInvoice = z.output<typeof listedInvoice>;

const invoiceDetail = listedInvoice.extend({
  from: party,
  to: party,
  deliveryDate: date.optional(),
  dueDate: date.optional(),
  iban: z.string().optional(),
  lines: z.array(line).describe('The first 1,000, then allowances and charges'),
  vat: invoiceVat,
  prepaid: money.optional(),
  rounding: money.optional(),
  payable: money.optional(),
  discounts: z.array(z.object({ days: z.number(), percent: z.string() })),
  notes: z.array(z.string()),
  warnings: z.array(fieldProblem),
  proposal: z.object({
    type: z.string(),
    supplier: z.string().nullable().describe('Null if none is on file'),
    number: z.string(),
    text: z.string(),
    amount: money,
    splits: z.array(
      z.object({
        account: z.string().nullable().describe('As last used for this supplier'),
        net: money,
        taxCode: z.string().nullable(),
        taxAmount: money.nullable(),
      }),
    ),
  }),
});
export type InvoiceDetail = z.output<typeof invoiceDetail>;

const booking = z.strictObject({
  supplier: accountNumber.optional().describe('Left out, the one on file, or else a new one'),
  number: text(60).min(1).optional().describe("Left out, the invoice's"),
  postingDate: date.optional(),
  text: text(500).optional(),
  costCentre: dimensionCode.optional(),
  costObject: dimensionCode.optional(),
  exchangeRate: exchangeRate.optional(),
  splits: z
    .array(
      z.strictObject({
        account: accountNumber,
        net: amount,
        taxCode: code.nullish().describe('Left out, no tax'),
        taxAmount: amount.nullish().describe('As stated, once for each code'),
      }),
    )
    .min(1)
    .max(500),
});
export type InvoiceBooking = z.output<typeof booking>;

const INVOICES = '/companies/:companyId/e-invoices';

export const invoiceApi = {
  list: endpoint({
    method: 'GET',
    path: INVOICES,
    summary: 'List the e-invoices that were imported, newest first',
    access: 'ledger:read',
    query: pageQuery,
    response: pageOf(listedInvoice),
  }),
  get: endpoint({
    method: 'GET',
    path: `${INVOICES}/:invoiceId`,
    summary: 'Read an e-invoice, with warnings and the voucher proposed for it',
    access: 'ledger:read',
    response: invoiceDetail,
  }),
  content: endpoint({
    method: 'GET',
    path: `${INVOICES}/:invoiceId/content`,
    summary: 'Download an e-invoice as it was received',
    access: 'ledger:read',
    response: 'download',
  }),
  book: endpoint({
    method: 'POST',
    path: `${INVOICES}/:invoiceId/book`,
    summary: 'Stage the voucher of an e-invoice, with the file attached',
    access: 'ledger:write',
    body: booking,
    response: enteredVoucher,
    status: 201,
  }),
  remove: endpoint({
    method: 'DELETE',
    path: `${INVOICES}/:invoiceId`,
    summary: 'Delete an e-invoice that is not booked',
    access: 'ledger:write',
  }),
};
