import { z } from 'zod';
import {
  accountNumber,
  amount,
  code,
  date,
  dimensionCode,
  endpoint,
  id,
  money,
  pageOf,
  pageQuery,
  text,
  unsignedAmount,
} from '../endpoint/index.ts';
import { startsJob } from '../platform/index.ts';

export const bankLine = z.object({
  id,
  statementId: id,
  bookingDate: date,
  amount: money.describe('Money in is positive'),
  name: z.string().nullable(),
  iban: z.string().nullable(),
  text: z.string(),
  endToEndId: z.string().nullable(),
  mandateId: z.string().nullable(),
  isSalary: z.boolean(),
  state: z.enum(['open', 'booked', 'entered']).describe('`entered`: the books had it already'),
  voucherIds: z.array(id),
});
export type BankLine = z.output<typeof bankLine>;

const part = z.strictObject({
  account: accountNumber,
  amount: amount.describe('Gross; money in is positive'),
  taxCode: code.nullish().describe('Left out, the account decides; null means no tax'),
  text: text(500).optional(),
  costCentre: dimensionCode.optional(),
  clearing: z
    .array(z.strictObject({ openItemId: id, amount: unsignedAmount, discount: amount.optional() }))
    .max(500)
    .optional(),
});
export type BookingPart = z.output<typeof part>;

const booking = z.strictObject({
  parts: z
    .array(part)
    .max(50)
    .describe('They add up to the line; none if the books have it already'),
  enteredAs: id.optional().describe('The voucher as which the books have it already'),
  returnedPaymentId: id.optional().describe('Takes this payment back and reopens its items'),
  postingDate: date.optional().describe("Left out, the line's date"),
});
export type Booking = z.output<typeof booking>;

const proposedLine = bankLine.extend({
  proposal: z
    .object({
      sure: z.boolean(),
      reasons: z.array(z.string()),
      accounts: z.array(z.string()).describe('Number and name of each part'),
      booking: booking.describe('To be sent as it is, or changed'),
    })
    .nullable(),
});
export type ProposedLine = z.output<typeof proposedLine>;

/** The lines are matched all at once, so a page of proposals is longer than others. */
const MOST_MATCHED = 20_000;

const LINES = '/companies/:companyId/bank-lines';
const reads = { method: 'GET', access: 'payments:read' } as const;
const writes = { method: 'POST', access: 'payments:write' } as const;

export const bankLineApi = {
  list: endpoint({
    ...reads,
    path: LINES,
    summary: 'List the lines of the bank statements, in the order of their import',
    query: pageQuery.extend({
      bankId: id.optional(),
      state: bankLine.shape.state.optional(),
      from: date.optional(),
      to: date.optional(),
      search: text(140).optional().describe('Part of the name, IBAN or text, or the amount'),
    }),
    response: pageOf(bankLine),
  }),
  proposals: endpoint({
    ...reads,
    path: '/companies/:companyId/bank-line-proposals',
    summary: "List a bank's open lines, oldest first, each with a proposed booking",
    query: pageQuery.extend({
      bankId: id,
      limit: z.coerce.number<number>().int().min(1).max(MOST_MATCHED).default(MOST_MATCHED),
    }),
    response: pageOf(proposedLine),
  }),
  bookSure: endpoint({
    ...writes,
    path: `${LINES}/book`,
    summary: "Book each of a bank's lines whose proposal is sure, all or nothing",
    body: z.strictObject({
      bankId: id,
      lineIds: z.array(id).max(MOST_MATCHED).optional().describe('Only among these'),
    }),
    ...startsJob(z.object({ count: z.int() })),
  }),
  book: endpoint({
    ...writes,
    path: `${LINES}/:lineId/book`,
    summary: 'Book a line, and learn a rule from it',
    body: booking,
    response: bankLine,
  }),
  undo: endpoint({
    ...writes,
    path: `${LINES}/:lineId/undo`,
    summary: 'Open a line again; its vouchers are discarded or, if closed, reversed',
    body: z.strictObject({ postingDate: date.optional().describe('Of the reversal') }).default({}),
    response: bankLine,
  }),
};
export type BankLineQuery = z.output<typeof bankLineApi.list.query>;
