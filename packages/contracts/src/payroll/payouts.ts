import { mapValues } from '@kontor/domain/payroll';
import { z } from 'zod';
import { date, endpoint, id, link, money, month, pageOf, pageQuery } from '../endpoint/index.ts';
import { labels } from './records/field.ts';
import { PAYROLL_PURPOSES } from './settings.ts';

export const DUE_KIND_LABELS = labels({
  insurer: ['Sozialversicherung', 'Insurer'],
  taxOffice: ['Finanzamt', 'Tax office'],
  municipality: ['Kommunalsteuer', 'Municipal tax'],
  viennaLevy: ['Wiener DGA', 'Vienna levy'],
  creditor: ['Pfändung', 'Creditor'],
  advance: ['Vorschuss', 'Advance'],
  net: ['Bezug ohne SEPA', 'Pay without SEPA'],
});
export type DueKind = keyof typeof DUE_KIND_LABELS;

export const dueKind = z.enum(mapValues(DUE_KIND_LABELS, (_, key) => key));

const payable = z.object({
  key: z.string(),
  kind: dueKind,
  payee: z.string(),
  iban: z.string().nullable(),
  link: link.describe('Where the payee’s data are kept'),
  reference: z.string(),
  amount: money.describe('Still unpaid, with the corrections of recalculated months'),
});
export type Payable = z.output<typeof payable>;

const remittance = z.object({
  id,
  kind: dueKind,
  purpose: z.enum(PAYROLL_PURPOSES).nullable().describe('What was owed; null for an advance'),
  month,
  payee: z.string(),
  amount: money,
  paidOn: date,
  fileId: id.nullable(),
  runId: id.nullable().describe('The payment run of a Finanzamtszahlung'),
});
export type RemittanceRecord = z.output<typeof remittance>;

const remittanceOrder = z.strictObject({
  keys: z.array(z.string().max(200)).min(1),
  date,
  bankId: id.optional().describe('Left out, they are only marked as paid outside Kontor'),
});
export type RemittanceOrder = z.output<typeof remittanceOrder>;

export const payoutApi = {
  unpaid: endpoint({
    method: 'GET',
    path: '/companies/:companyId/payroll-months/:month/liabilities',
    summary: 'List what is still owed beside the salary file',
    access: 'payroll-all:read',
    query: pageQuery,
    response: pageOf(payable),
  }),
  paid: endpoint({
    method: 'GET',
    path: '/companies/:companyId/payroll-months/:month/liability-payments',
    summary: 'List what was paid beside the salary file',
    access: 'payroll-all:read',
    query: pageQuery,
    response: pageOf(remittance),
  }),
  pay: endpoint({
    method: 'POST',
    path: '/companies/:companyId/payroll-months/:month/liability-payments',
    summary: 'Pay authorities, creditors and advances what is still unpaid',
    access: 'payroll-all:write',
    body: remittanceOrder,
    response: z.object({ total: money }),
  }),
  undo: endpoint({
    method: 'POST',
    path: '/companies/:companyId/payroll-liability-payments/:liabilityPaymentId/undo',
    summary: 'Make a payment due again; a file that has gone to the bank is not recalled',
    access: 'payroll-all:write',
  }),
};
