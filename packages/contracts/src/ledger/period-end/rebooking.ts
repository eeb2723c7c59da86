import { REBOOKING_CASES, type RebookingCase } from '@kontor/domain/ledger/period-end';
import { wording, type Wording } from '@kontor/domain/wording';
import { z } from 'zod';
import {
  accountNumber,
  code,
  endpoint,
  fieldProblem,
  id,
  masterData,
  money,
  month,
  name,
  pageOf,
  pageQuery,
  refusal,
  text,
  timestamp,
  version,
} from '../../endpoint/index.ts';
import { startsJob } from '../../platform/index.ts';

export const REBOOKING_CASE_LABELS: Record<RebookingCase, Wording> = {
  sameYear: wording('Im selben Jahr', 'Same year'),
  earlierYear: wording('Vorjahr', 'Earlier year'),
  laterYear: wording('Folgejahr', 'Later year'),
  finalisedYear: wording('Bilanziertes Jahr', 'Finalised year'),
};

export const REBOOKING_RULE_LABELS = {
  prefix: wording('Kontenbereich', 'Account range'),
  voucherType: wording('Belegart', 'Voucher type'),
  text: wording('Buchungstext', 'Text'),
  clearingAccount: wording('Verrechnung', 'Clearing'),
  accrualAccount: wording('Forderung/Verbindlichkeit', 'Receivable or liability'),
  deferralAccount: wording('Rechnungsabgrenzung', 'Deferral'),
  suspenseAccount: wording('Bilanzierte Jahre', 'Suspense'),
};

const prefix = z
  .string()
  .refine(
    (value) => /^\d{1,9}$/.test(value),
    refusal(
      'prefix-invalid',
      'Geben Sie die ersten Ziffern der Konten ein, etwa 4 oder 41.',
      "Enter the accounts' first digits, such as 4 or 41.",
    ),
  )
  .describe('The first digits of the accounts; the longest match wins');

const ruleFields = z.strictObject({
  voucherType: code,
  text: name,
  clearingAccount: accountNumber.describe('For a service in the same fiscal year'),
  accrualAccount: accountNumber.describe('For a service in an earlier year'),
  deferralAccount: accountNumber.describe('For a service in a later year'),
  suspenseAccount: accountNumber.describe('For a service in a finalised year'),
});
const rule = z.object({ prefix, ...ruleFields.shape, version });

export const rebookingRuleApi = {
  ...masterData({
    path: '/companies/:companyId/rebooking-rules',
    key: 'prefix',
    noun: ['a rule for rebooking by service date', 'rules for rebooking by service date'],
    read: 'ledger:read',
    write: 'master-data:write',
    item: rule,
    create: ruleFields.extend({ prefix }),
    update: ruleFields.partial().extend({ version }),
  }),
  addUsual: endpoint({
    method: 'POST',
    path: '/companies/:companyId/rebooking-rules/add-usual',
    summary: "Add the chart's usual rules and their accounts, as far as they are missing",
    access: 'master-data:write',
  }),
};

export const rebookingRow = z.object({
  serviceMonth: month,
  postingMonth: month,
  account: z.string(),
  name: z.string(),
  branch: z.string().nullable(),
  costCentre: z.string().nullable(),
  costObject: z.string().nullable(),
  debit: money,
  credit: money,
  case: z.enum(REBOOKING_CASES),
  problem: fieldProblem.nullable().describe('Why the row cannot be rebooked'),
});
export type RebookingRow = z.output<typeof rebookingRow>;

const postingMonths = z.strictObject({ from: month, to: month });

const request = postingMonths.extend({
  number: text(60).min(1).describe('Of the vouchers'),
  name: name.describe('Of the batch'),
  close: z.boolean().default(false).describe('Closes the batch at once'),
});
export type RebookingRequest = z.output<typeof request>;

const run = z.object({
  id,
  name: z.string(),
  from: month,
  to: month,
  createdAt: timestamp,
  undoneAt: timestamp.nullable(),
  batchId: id.nullable().describe('Null once the batch is discarded'),
  rebooked: z.int().describe('Rows of the preview'),
  failed: z.int(),
});
export type RebookingRun = z.output<typeof run>;

export const rebookingApi = {
  preview: endpoint({
    method: 'GET',
    path: '/companies/:companyId/rebooking-proposal',
    summary: 'List the revenue and expenses of some posting months that belong in other months',
    access: 'ledger:read',
    query: pageQuery.extend(postingMonths.shape),
    response: pageOf(rebookingRow),
  }),
  run: endpoint({
    method: 'POST',
    path: '/companies/:companyId/rebooking-runs',
    summary: 'Rebook the rows of the preview; those with a problem are logged and stay',
    access: 'ledger:write',
    body: request,
    ...startsJob(run),
  }),
  list: endpoint({
    method: 'GET',
    path: '/companies/:companyId/rebooking-runs',
    summary: 'List the rebooking runs, newest first',
    access: 'ledger:read',
    query: pageQuery,
    response: pageOf(run),
  }),
  undo: endpoint({
    method: 'POST',
    path: '/companies/:companyId/rebooking-runs/:runId/undo',
    summary: "Discard or reverse a run's vouchers, so that its rows can be rebooked anew",
    access: 'ledger:write',
    response: run,
  }),
};
