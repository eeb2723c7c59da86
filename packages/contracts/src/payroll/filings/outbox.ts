import { z } from 'zod';
import { date, endpoint, id, money, text } from '../../endpoint/index.ts';
import { storedFile } from '../../platform/index.ts';
import { labels } from '../records/field.ts';

export const REPORT_KINDS = [
  'number-request',
  'entry',
  'change',
  'exit',
  'address',
  'care-leave',
  'heavy-work',
  'mbgm',
  'l16',
] as const;
export type ReportKind = (typeof REPORT_KINDS)[number];

export const REPORT_STATES = [
  'held',
  'ready',
  'written',
  'sent',
  'withdrawn',
  'elsewhere',
] as const;
export type ReportState = (typeof REPORT_STATES)[number];

export const REPORT_STATE_LABELS = labels<ReportState>({
  held: ['zurückgehalten', 'held back'],
  ready: ['geprüft', 'checked'],
  written: ['erstellt', 'written'],
  sent: ['gesendet', 'sent'],
  withdrawn: ['zurückgenommen', 'withdrawn'],
  elsewhere: ['anders gemeldet', 'filed elsewhere'],
});

export const reportFinding = z.object({
  field: z.string(),
  label: z.string(),
  rule: z.string().describe("ELDA's error code, or empty"),
  detail: z.string(),
  holdsBack: z.boolean(),
});
export type ReportFinding = z.output<typeof reportFinding>;

const outboxReport = z.object({
  reference: z.string().describe('Changes with the content, so only what was reviewed is written'),
  kind: z.enum(REPORT_KINDS),
  title: z.string(),
  employeeId: id,
  name: z.string(),
  period: z.string().describe('A date, a month or a year'),
  dueOn: date,
  amount: money.nullable().describe('What an mBGM adds to the contributions'),
  state: z.enum(REPORT_STATES),
  findings: z.array(reportFinding),
  fileId: id.nullable(),
});
export type OutboxReport = z.output<typeof outboxReport>;

export const outboxFile = storedFile.extend({
  test: z.boolean(),
  state: z.enum(['written', 'sent', 'withdrawn']),
  sentOn: date.nullable(),
  protocolNumber: z.string().nullable(),
});
export type OutboxFile = z.output<typeof outboxFile>;

const outbox = z.object({
  test: z.boolean().describe('Files are marked as test data'),
  due: z.array(outboxReport),
  filed: z.array(outboxReport).describe("The month's, or all of the one employee"),
  files: z.array(outboxFile).describe("The month's, and all that are not yet sent"),
});
export type Outbox = z.output<typeof outbox>;

export const fieldKind = z.enum(['amount', 'number', 'flag', 'text']);

const shownRecord = z.object({
  type: z.string(),
  title: z.string(),
  fields: z.array(
    z.object({
      name: z.string(),
      label: z.string(),
      position: z.int(),
      length: z.int(),
      kind: fieldKind,
      value: z.string(),
      text: z.string().describe('The value for reading'),
    }),
  ),
  findings: z.array(reportFinding),
});
export type ShownRecord = z.output<typeof shownRecord>;

const references = z.array(text(40)).min(1).max(20_000);
const viewing = {
  query: z.strictObject({ withEmptyFields: z.stringbool().default(false) }),
  response: z.object({ records: z.array(shownRecord) }),
};
const MONTH = '/companies/:companyId/payroll-months/:month';
const FILE = '/companies/:companyId/payroll-filings/:fileId';

export const outboxApi = {
  get: endpoint({
    method: 'GET',
    path: `${MONTH}/elda-outbox`,
    summary: 'Read which reports are due through a month, checked, and what was filed in it',
    access: 'payroll-all:read',
    query: z.strictObject({ employeeId: id.optional() }),
    response: outbox,
  }),
  report: endpoint({
    method: 'GET',
    path: `${MONTH}/elda-reports/:reference`,
    summary: 'Read a report field by field, as it will be written or as it was',
    access: 'payroll-all:read',
    ...viewing,
  }),
  write: endpoint({
    method: 'POST',
    path: `${MONTH}/filings`,
    summary: 'Write due reports into ELDA files; those that break a rule are held back',
    access: 'payroll-all:write',
    body: z.strictObject({
      references: references.optional().describe('Left out, all that are due'),
    }),
    response: z.object({ files: z.array(outboxFile), heldBack: z.array(outboxReport) }),
  }),
  fileElsewhere: endpoint({
    method: 'POST',
    path: `${MONTH}/elda-reports/mark-filed`,
    summary: 'Note that due reports were filed some other way',
    access: 'payroll-all:write',
    body: z.strictObject({ references }),
  }),
  withdrawReport: endpoint({
    method: 'POST',
    path: '/companies/:companyId/elda-reports/:reference/withdraw',
    summary: 'Note that the authority did not take a report, which makes it due again',
    access: 'payroll-all:write',
  }),
  file: endpoint({
    method: 'GET',
    path: FILE,
    summary: 'Read whether a file for ELDA or the municipal tax was sent or withdrawn',
    access: 'payroll-all:read',
    response: outboxFile,
  }),
  records: endpoint({
    method: 'GET',
    path: `${FILE}/records`,
    summary: 'Read a written ELDA file field by field',
    access: 'payroll-all:read',
    ...viewing,
  }),
  markSent: endpoint({
    method: 'POST',
    path: `${FILE}/mark-sent`,
    summary: 'Note that a file was sent; a second time is refused',
    access: 'payroll-all:write',
    body: z.strictObject({
      sentOn: date.optional().describe('Left out, today'),
      protocolNumber: text(30).optional(),
    }),
    response: outboxFile,
  }),
  withdrawFile: endpoint({
    method: 'POST',
    path: `${FILE}/withdraw`,
    summary:
      'Note that a file was refused or never sent; it is kept, and its reports are due again',
    access: 'payroll-all:write',
  }),
  inspect: endpoint({
    method: 'POST',
    path: '/companies/:companyId/elda-inspections',
    summary: 'Read and check any ELDA file field by field; nothing is stored',
    access: 'payroll:write',
    body: 'upload',
    ...viewing,
  }),
};
