import { PARTNER_KINDS } from '@kontor/domain/ledger';
import { MANDATE_KINDS, MANDATE_STATES, SCHEMES, SEQUENCES } from '@kontor/domain/payments';
import { z } from 'zod';
import {
  accountNumber,
  bic,
  date,
  endpoint,
  iban,
  id,
  masterData,
  money,
  pageOf,
  pageQuery,
  text,
  version,
} from '../endpoint/index.ts';
import { sepaReference } from './values.ts';

const fields = z.strictObject({
  iban,
  bic: bic.nullable().describe('Left out with a new IBAN, it comes from the bank directory'),
  accountHolder: text(70).nullable().describe("As the bank knows it, if not the partner's name"),
  customerNumber: text(35).nullable().describe('The number under which the partner keeps us'),
  active: z.boolean().describe('An inactive account takes neither transfers nor debits'),
  mandateId: sepaReference.nullable().describe('Unique, whatever its case'),
  scheme: z.enum(SCHEMES),
  kind: z.enum(MANDATE_KINDS),
  signedOn: date.nullable(),
  lastUsedOn: date.nullable().describe('For a mandate that was in use elsewhere'),
});

const partnerBankAccount = z.object({
  id: id.describe("For the main account, the partner's id"),
  partnerId: id,
  partner: z.string(),
  partnerName: z.string(),
  partnerKind: z.enum(PARTNER_KINDS),
  isMain: z.boolean().describe("Its IBAN, BIC and holder are the partner's"),
  ...fields.shape,
  iban: z.string().nullable(),
  bankName: z.string().nullable().describe('From the bank directory, if one was imported'),
  state: z.enum(MANDATE_STATES).describe('Of the mandate, today'),
  lastUse: date.nullable(),
  validUntil: date.nullable(),
  sequence: z.enum(SEQUENCES).describe('Of the next debit'),
  version,
});
export type PartnerBankAccount = z.output<typeof partnerBankAccount>;

const change = fields.partial().extend({ version });
const PATH = '/companies/:companyId/partner-bank-accounts';

const routes = masterData({
  path: PATH,
  key: 'bankAccountId',
  noun: [
    "a partner's bank account with its mandate",
    "partners' bank accounts with their mandates",
  ],
  read: 'payments:read',
  write: 'payments:write',
  item: partnerBankAccount,
  create: fields.partial().extend({ partner: accountNumber, iban }),
  update: change,
});

export const partnerBankAccountApi = {
  ...routes,
  list: endpoint({
    ...routes.list,
    query: pageQuery.extend({ partnerId: id.optional() }),
  }),
  updateMany: endpoint({
    method: 'PATCH',
    path: PATH,
    summary: 'Change many bank accounts and mandates, all or none',
    access: 'payments:write',
    body: z.strictObject({ accounts: z.array(change.extend({ id })) }),
  }),
  debits: endpoint({
    method: 'GET',
    path: `${PATH}/:bankAccountId/debits`,
    summary: 'List the debits that were sent for a bank account, newest first',
    access: 'payments:read',
    query: pageQuery,
    response: pageOf(
      z.object({
        runId: id,
        date,
        amount: money,
        mandateId: z.string(),
        sequence: z.enum(SEQUENCES),
        amended: z.boolean(),
        returnedOn: date.nullable(),
        returnReason: z.string().nullable(),
      }),
    ),
  }),
  form: endpoint({
    method: 'GET',
    path: `${PATH}/:bankAccountId/mandate-form`,
    summary: 'Print the mandate for the customer to sign, as PDF',
    access: 'payments:read',
    response: 'download',
  }),
};
export type NewPartnerBankAccount = z.output<typeof partnerBankAccountApi.create.body>;
export type PartnerBankAccountChange = z.output<typeof change> & { id: string };
