import { compact, isCreditorId } from '@kontor/domain/identifiers';
import { z } from 'zod';
import {
  days,
  endpoint,
  id,
  link,
  pageOf,
  pageQuery,
  refusal,
  version,
} from '../endpoint/index.ts';

const creditorId = z
  .string()
  .overwrite(compact)
  .refine(
    isCreditorId,
    refusal(
      'creditor-id-invalid',
      'Diese Gläubiger-ID ist ungültig: Länge oder Prüfziffern stimmen nicht.',
      'This creditor identifier is not valid: its length or check digits are wrong.',
    ),
  );

const bankTerms = z.strictObject({
  bankId: id,
  olderFormat: z.boolean().describe('pain.001.001.03 and pain.008.001.02'),
  leadDays: z.int().min(1).max(9).describe('TARGET days from handing in a debit to collecting it'),
  collects: z.boolean().describe('There is a collection agreement with the bank'),
});
export type BankTerms = z.output<typeof bankTerms>;

const fields = z.strictObject({
  creditorId: creditorId.nullable(),
  noticeDays: days.describe('Calendar days by which a debit is announced'),
  customersInformed: z.boolean().describe('Invoices or letters announce the debits'),
  needsApproval: z.boolean().describe('A second person must release each run'),
  banks: z.array(bankTerms),
});

const settings = z.object({ ...fields.shape, version });
export type PaymentSettings = z.output<typeof settings>;

const check = z.object({
  key: z.string(),
  done: z.boolean(),
  detail: z.string(),
  link: link.nullable(),
});
export type ReadinessCheck = z.output<typeof check>;

export const paymentSettingsApi = {
  get: endpoint({
    method: 'GET',
    path: '/companies/:companyId/payment-settings',
    summary: 'Read the creditor identifier, the approval rule and the terms of each own bank',
    access: 'payments:read',
    response: settings,
  }),
  update: endpoint({
    method: 'PATCH',
    path: '/companies/:companyId/payment-settings',
    summary: 'Change the payment settings; fields and banks left out stay as they are',
    access: 'company:write',
    body: fields.partial().extend({ version }),
    response: settings,
  }),
  readiness: endpoint({
    method: 'GET',
    path: '/companies/:companyId/debit-readiness',
    summary: 'Check what is still missing for direct debits',
    access: 'payments:read',
    query: pageQuery,
    response: pageOf(check),
  }),
};
export type PaymentSettingsChange = z.output<typeof paymentSettingsApi.update.body>;
