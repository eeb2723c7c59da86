import { z } from 'zod';
import { created, date, endpoint, id, money, pageOf, pageQuery } from '../../endpoint/index.ts';

const difference = z.object({
  openItemId: id.describe("The payment's own item"),
  voucherId: id,
  account: z.string(),
  name: z.string(),
  number: z.string(),
  date,
  kind: z.enum(['short', 'overpaid', 'unallocated']),
  currency: z.string(),
  paid: money,
  rest: money.describe('Without sign'),
  letter: z.object({ id, date }).nullable().describe('The latest that was written'),
});
export type PaymentDifference = z.output<typeof difference>;

export const customerLetterApi = {
  differences: endpoint({
    method: 'GET',
    path: '/companies/:companyId/payment-differences',
    summary: "List customers' payments that fell short or are not fully allocated",
    access: 'payments:read',
    query: pageQuery,
    response: pageOf(difference),
  }),
  write: endpoint({
    method: 'POST',
    path: '/companies/:companyId/customer-letters',
    summary: 'Write the letter about a short or unallocated payment',
    access: 'payments:write',
    body: z.strictObject({ openItemId: id, date: date.optional() }),
    response: created,
    status: 201,
  }),
  content: endpoint({
    method: 'GET',
    path: '/companies/:companyId/customer-letters/:letterId/content',
    summary: 'Download a reminder or a letter about a payment as PDF',
    access: 'payments:read',
    response: 'download',
  }),
};
