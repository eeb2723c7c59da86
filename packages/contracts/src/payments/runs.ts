import { z } from 'zod';
import {
  amount,
  date,
  endpoint,
  id,
  money,
  pageOf,
  pageQuery,
  timestamp,
} from '../endpoint/index.ts';

const runSummary = z.object({
  id,
  number: z.int(),
  bankId: id,
  bankName: z.string(),
  executionDate: date,
  paymentCount: z.int(),
  total: money,
  discount: money,
  fileId: id.nullable(),
  createdAt: timestamp,
  cancelledAt: timestamp.nullable(),
});
export type PaymentRunSummary = z.output<typeof runSummary>;

const paidItem = z.object({
  openItemId: id,
  voucherId: id,
  number: z.string(),
  date,
  amount: money.describe('The money put on the item; negative for a credit note'),
  discount: money,
});

const payment = z.object({
  id,
  account: z.string(),
  name: z.string(),
  iban: z.string(),
  endToEndId: z.string(),
  amount: money,
  remittanceText: z.string(),
  needsAdvice: z.boolean().describe('The text refers to a remittance advice'),
  voucherId: id.nullable().describe('Null once cancelling has discarded the voucher'),
  items: z.array(paidItem),
});
export type Payment = z.output<typeof payment>;

const run = runSummary.extend({ payments: z.array(payment) });
export type PaymentRun = z.output<typeof run>;

export const paymentRunApi = {
  list: endpoint({
    method: 'GET',
    path: '/companies/:companyId/payment-runs',
    summary: 'List the payment runs, newest first',
    access: 'payments:read',
    query: pageQuery,
    response: pageOf(runSummary),
  }),
  create: endpoint({
    method: 'POST',
    path: '/companies/:companyId/payment-runs',
    summary: 'Pay open items: store the transfer file, post the payments and clear the items',
    access: 'payments:write',
    body: z.strictObject({
      bankId: id,
      executionDate: date.describe('A TARGET day; also the date of the vouchers'),
      items: z.array(z.strictObject({ openItemId: id })),
      total: amount.optional().describe('The sum that was approved; any other gets 409'),
    }),
    response: run,
    status: 201,
  }),
  get: endpoint({
    method: 'GET',
    path: '/companies/:companyId/payment-runs/:runId',
    summary: 'Read a payment run with its payments',
    access: 'payments:read',
    response: run,
  }),
  cancel: endpoint({
    method: 'POST',
    path: '/companies/:companyId/payment-runs/:runId/cancel',
    summary: 'Take back the vouchers of a run and open its items again; the bank is not told',
    access: 'payments:write',
    body: z
      .strictObject({
        postingDate: date.optional().describe('For reversals; by default the execution date'),
      })
      .default({}),
    response: run,
  }),
};
export type NewPaymentRun = z.output<typeof paymentRunApi.create.body>;
