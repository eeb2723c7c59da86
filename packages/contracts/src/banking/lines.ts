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
  state: z.enum(['open', 'booked', 'entered']),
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

const writes = { method: 'POST', access: 'payments:write' } as const;

export const bankLineApi = {
  proposals: endpoint({
    method: 'GET',
    access: 'payments:read',
    path: '/companies/:companyId/banks/:bankId/proposals',
    summary: "List a bank's open lines, oldest first, each with a proposed booking",
    response: pageOf(proposedLine),
  }),
  bookSure: endpoint({
    ...writes,
    path: '/companies/:companyId/banks/:bankId/sure-bookings',
    summary: 'Book every line whose proposal is sure, all or nothing',
    body: z.strictObject({ lineIds: z.array(id).max(20_000).optional().describe('Only these') }),
    ...startsJob(z.object({ count: z.int() })),
  }),
  book: endpoint({
    ...writes,
    path: '/companies/:companyId/bank-lines/:lineId/booking',
    summary: 'Book a line, and learn a rule from it',
    body: booking,
    response: bankLine,
    status: 201,
  }),
  undo: endpoint({
    ...writes,
    method: 'DELETE',
    path: '/companies/:companyId/bank-lines/:lineId/booking',
    summary: 'Open a line again; its vouchers are discarded or, if closed, reversed',
    query: z.strictObject({ postingDate: date.optional().describe('Of the reversal') }),
  }),
};
