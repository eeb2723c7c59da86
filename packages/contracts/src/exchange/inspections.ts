import { z } from 'zod';
import { date, endpoint, money } from '../endpoint/index.ts';
import { invoiceSummary, invoiceVat } from './invoices.ts';
import { uploadOptions } from './options.ts';
import { finding } from './preview.ts';

const voucherRow = z.object({
  account: z.string(),
  contraAccount: z.string(),
  amount: money.describe('As the file states it; debit on `account` is positive'),
  currency: z.string(),
  date,
  text: z.string(),
});

const statement = z.object({
  account: z.string().nullable(),
  currency: z.string().nullable(),
  opening: money.nullable(),
  closing: money.nullable(),
  entries: z
    .array(z.object({ amount: money.describe('Money in is positive'), bookingDate: date }))
    .describe('Only the booked ones'),
});

const paymentStatus = z.object({
  originalMessageId: z.string(),
  groupStatus: z.string().nullable(),
  transactions: z.array(
    z.object({
      endToEndId: z.string().nullable(),
      status: z.string().nullable(),
      reason: z.string().nullable(),
      amount: money.nullable(),
    }),
  ),
});

/** A file gives one of these. */
const contents = z
  .object({
    vouchers: z.object({ count: z.int(), rows: z.array(voucherRow).describe('The first 1,000') }),
    partners: z.array(
      z.object({
        number: z.string().nullable(),
        name: z.string(),
        firstName: z.string().optional(),
      }),
    ),
    accounts: z.array(z.object({ number: z.string(), name: z.string() })),
    balances: z
      .array(z.object({ account: z.string(), number: z.string().optional(), amount: money }))
      .describe('Opening balances or open items'),
    statements: z.array(statement),
    paymentStatus,
    invoice: invoiceSummary.extend({ vat: invoiceVat }),
    rates: z
      .array(z.object({ currency: z.string(), date, rate: z.string() }))
      .describe('The first 1,000'),
    assets: z.array(
      z.object({
        number: z.string().nullable(),
        name: z.string(),
        acquired: z.string(),
        cost: z.string(),
      }),
    ),
  })
  .partial();
export type FileContents = z.output<typeof contents>;

export const inspectionApi = {
  create: endpoint({
    method: 'POST',
    path: '/file-inspections',
    summary: 'Recognise a file and show what it holds; nothing is stored',
    access: 'signed-in',
    query: uploadOptions,
    body: 'upload',
    response: z.object({
      format: z.string(),
      warnings: z.array(finding).describe('With the rows that cannot be read'),
      ...contents.shape,
    }),
  }),
};
