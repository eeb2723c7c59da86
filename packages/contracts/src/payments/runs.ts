import { DIRECTIONS, SCHEMES, SEQUENCES, SPEEDS } from '@kontor/domain/payments';
import { z } from 'zod';
import {
  amount,
  date,
  endpoint,
  id,
  money,
  pageOf,
  pageQuery,
  text,
  timestamp,
  version,
} from '../endpoint/index.ts';
import { sepaReference } from './values.ts';

const runSummary = z.object({
  id,
  number: z.int(),
  direction: z.enum(DIRECTIONS),
  speed: z.enum(SPEEDS),
  isTax: z.boolean().describe('A Finanzamtszahlung'),
  state: z.enum(['waiting', 'released', 'cancelled']),
  bankId: id,
  bankName: z.string(),
  executionDate: date,
  paymentCount: z.int(),
  total: money,
  discount: money,
  fileId: id.nullable().describe('Its first file'),
  createdAt: timestamp,
  releasedAt: timestamp.nullable(),
  cancelledAt: timestamp.nullable(),
  version,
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

const mandateAsSent = z.object({
  mandateId: z.string(),
  signedOn: date,
  validUntil: date.nullable().describe('Before this debit'),
  scheme: z.enum(SCHEMES),
  sequence: z.enum(SEQUENCES),
  amended: z.boolean(),
  creditorId: z.string(),
});

const payment = z.object({
  id,
  account: z.string(),
  name: z.string(),
  bankAccountId: id.nullable(),
  iban: z.string(),
  formerIban: z.string().nullable().describe('Set if the IBAN had changed since the last payment'),
  endToEndId: z.string(),
  amount: money,
  remittanceText: z.string(),
  reference: z.string().nullable().describe('Sent in place of the text'),
  mandate: mandateAsSent.nullable(),
  returnedOn: date.nullable(),
  returnReason: z.string().nullable(),
  needsAdvice: z.boolean().describe('The text refers to a remittance advice'),
  voucherId: id.nullable().describe('Null while the run waits, and once the voucher is discarded'),
  items: z.array(paidItem),
});
export type Payment = z.output<typeof payment>;

export const paymentRun = runSummary.extend({
  preparedBy: z.array(z.string()).describe('Who created the run or changed a text'),
  releasedBy: z.string().nullable(),
  needsOtherApprover: z.boolean().describe('The caller has prepared it and may not release it'),
  notices: z.array(z.string()).describe('What is wrong with the date of a waiting run'),
  files: z.array(z.object({ id, scheme: z.enum(SCHEMES).nullable() })),
  payments: z.array(payment),
});
export type PaymentRun = z.output<typeof paymentRun>;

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
    summary:
      'Pay or collect open items; the run is released at once unless it is held or needs approval',
    access: 'payments:write',
    body: z.strictObject({
      direction: z.enum(DIRECTIONS).optional().describe('By default a transfer'),
      speed: z.enum(SPEEDS).optional().describe('For transfers'),
      templateId: id.optional(),
      hold: z.boolean().optional().describe('Only reserves the items, until the run is released'),
      bankId: id,
      executionDate: date.describe('A TARGET day unless instant; also the date of the vouchers'),
      items: z.array(z.strictObject({ openItemId: id })),
      total: amount.optional().describe('The sum that was approved; any other gets 409'),
    }),
    response: paymentRun,
    status: 201,
  }),
  get: endpoint({
    method: 'GET',
    path: '/companies/:companyId/payment-runs/:runId',
    summary: 'Read a payment run with its payments',
    access: 'payments:read',
    response: paymentRun,
  }),
  release: endpoint({
    method: 'POST',
    path: '/companies/:companyId/payment-runs/:runId/release',
    summary: 'Release a waiting run: store its files, post the payments and clear the items',
    access: 'payments:write',
    body: z.strictObject({ version }),
    response: paymentRun,
  }),
  reword: endpoint({
    method: 'PUT',
    path: '/companies/:companyId/payment-runs/:runId/payments/:paymentId/remittance',
    summary: 'Change the text or the structured reference of a waiting payment',
    access: 'payments:write',
    body: z.strictObject({
      remittanceText: text(140).nullable(),
      reference: sepaReference.nullable(),
    }),
  }),
  takeBack: endpoint({
    method: 'POST',
    path: '/companies/:companyId/payment-runs/:runId/payments/:paymentId/return',
    summary: 'Record that the bank has rejected or returned a payment, and open its items again',
    access: 'payments:write',
    body: z.strictObject({
      date,
      reasonCode: text(4).toUpperCase().optional().describe('Of ISO 20022, such as `AC04`'),
    }),
  }),
  reinstate: endpoint({
    method: 'POST',
    path: '/companies/:companyId/payment-runs/:runId/payments/:paymentId/reinstate',
    summary: 'Take back a return that was a mistake: the payment clears its items again',
    access: 'payments:write',
    body: z
      .strictObject({ postingDate: date.optional().describe('By default as it was taken back') })
      .default({}),
  }),
  letters: endpoint({
    method: 'GET',
    path: '/companies/:companyId/payment-runs/:runId/letters',
    summary:
      'Print the pre-notifications of a debit run, or the remittance advices of a transfer run',
    access: 'payments:read',
    query: z.strictObject({ paymentId: id.optional().describe('Only for this payment') }),
    response: 'download',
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
    response: paymentRun,
  }),
};
export type NewPaymentRun = z.output<typeof paymentRunApi.create.body>;
