import { EMPLOYEE_GROUPS } from '@kontor/domain/payroll';
import { z } from 'zod';
import {
  date,
  endpoint,
  flag,
  id,
  money,
  month,
  pageOf,
  pageQuery,
  text,
} from '../endpoint/index.ts';
import { startsJob, storedFile } from '../platform/index.ts';
import { outboxFile } from './filings/outbox.ts';
import { PAYROLL_PURPOSES } from './settings.ts';
import { problemOfSettlement } from './settlements.ts';

export const person = z.object({ employeeId: id, name: z.string() });
const personWithAmount = person.extend({ amount: money });
export type PersonWithAmount = z.output<typeof personWithAmount>;

const stepState = z
  .enum(['waiting', 'due', 'done'])
  .describe('`waiting` while there is nothing to work on');
export type StepState = z.output<typeof stepState>;

const monthRow = person.extend({
  employmentId: id,
  number: z.string(),
  group: z.enum(EMPLOYEE_GROUPS),
  paid: money.describe('Of the net, to the person so far'),
  transferable: money.describe('What the next salary file would pay the person'),
  state: z
    .enum(['open', 'settled', 'changed', 'excluded'])
    .describe('`changed`: its inputs are no longer those that were settled'),
  settlement: z
    .object({
      id,
      version: z.int(),
      gross: money,
      svEmployee: money.describe('With the e-card fee'),
      wageTax: money,
      payout: money,
      notices: z.array(z.string()),
      provisional: z.boolean(),
      previousPayout: money.nullable(),
      reasons: z.array(z.string()).describe('Why the payout moved markedly; empty if it did not'),
    })
    .nullable(),
});
export type MonthRow = z.output<typeof monthRow>;

const leftOver = {
  withoutIban: z.array(personWithAmount).describe('To be paid some other way'),
  overpaid: z.array(personWithAmount).describe('Were paid more than is now settled'),
};

const payrollMonth = z.object({
  month,
  closed: z.boolean(),
  openMonth: month.nullable().describe('The month after the last closed one'),
  rows: z.array(monthRow),
  recalculated: z.array(personWithAmount).describe('The differences that this month settles'),
  longAbsences: z
    .array(person.extend({ type: z.string(), from: date }))
    .describe('Longer than their type’s number of days for an alert'),
  owed: z.array(z.object({ purpose: z.enum(PAYROLL_PURPOSES), amount: money })),
  settling: z.object({ state: stepState }),
  posting: z.object({ state: stepState, vouchers: z.int().describe('Posted so far') }),
  payment: z.object({ state: stepState, due: money, ...leftOver, files: z.array(storedFile) }),
  filing: z.object({
    state: stepState,
    test: z.boolean(),
    corrections: z.int().describe('Reports of earlier months that are due again'),
    heldBack: z.array(person.extend({ detail: z.string() })),
    files: z.array(outboxFile),
  }),
});
export type PayrollMonth = z.output<typeof payrollMonth>;

const settleRun = z.object({
  settled: z.array(person.extend({ settlementId: id, month, version: z.int() })),
  unchanged: z.array(person),
  skipped: z.array(person.extend({ employmentId: id, ...problemOfSettlement.shape })),
});
export type SettleRun = z.output<typeof settleRun>;

export const settleOrder = z.strictObject({
  employmentIds: z.array(id).min(1).optional().describe('Left out, everyone employed in the month'),
  withLaterMonths: z
    .boolean()
    .default(false)
    .describe('Later months of the year that are already settled are settled again too'),
});
export type SettleOrder = z.output<typeof settleOrder>;

const someEmployees = z.array(id).min(1).optional().describe('Left out, everyone');

const salaryOrder = z.strictObject({ bankId: id, executionDate: date, employeeIds: someEmployees });
export type SalaryOrder = z.output<typeof salaryOrder>;

const salaryPayment = z.object({
  file: storedFile.nullable().describe('Null if nothing was left to transfer'),
  total: money,
  ...leftOver,
});
export type SalaryPayment = z.output<typeof salaryPayment>;

const mailing = z.object({
  sent: z.array(person),
  skipped: z.array(person.extend({ detail: z.string() })),
});
export type Mailing = z.output<typeof mailing>;

const staffNumbers = text(2000).optional().describe('Staff numbers and ranges, such as `1, 4..7`');

export const payrollMonthApi = {
  list: endpoint({
    method: 'GET',
    path: '/companies/:companyId/payroll-months',
    summary: 'List the months that have settlements, newest first',
    access: 'payroll:read',
    query: pageQuery,
    response: pageOf(z.object({ month, settlements: z.int(), closed: z.boolean() })),
  }),
  get: endpoint({
    method: 'GET',
    path: '/companies/:companyId/payroll-months/:month',
    summary: 'Read what is settled, posted, paid and filed in a month, and what is not',
    access: 'payroll:read',
    response: payrollMonth,
  }),
  settle: endpoint({
    method: 'POST',
    path: '/companies/:companyId/payroll-months/:month/settlements',
    summary: 'Settle a month; a new version is stored only where something has changed',
    access: 'payroll:write',
    body: settleOrder,
    ...startsJob(settleRun),
  }),
  withdraw: endpoint({
    method: 'POST',
    path: '/companies/:companyId/payroll-months/:month/settlements/withdraw',
    summary: 'Withdraw settlements of an open month; they stay readable',
    access: 'payroll:write',
    body: z.strictObject({
      employmentIds: z.array(id).min(1),
      withEntries: z
        .boolean()
        .default(false)
        .describe('Also deletes what was entered, except advances that were paid'),
    }),
    response: z.object({ withdrawn: z.int() }),
  }),
  payslips: endpoint({
    method: 'GET',
    path: '/companies/:companyId/payroll-months/:month/payslips',
    summary: "Download the month's payslips as one PDF",
    access: 'payroll:read',
    query: z.strictObject({
      employee: staffNumbers,
      unmailed: flag.optional().describe('Only those that have not gone out by e-mail'),
    }),
    response: 'download',
  }),
  wageAccounts: endpoint({
    method: 'GET',
    path: '/companies/:companyId/payroll-years/:year/wage-accounts',
    summary:
      'Download the wage accounts with master data, dependants, claims and reports, as one PDF',
    access: 'payroll:read',
    query: z.strictObject({ employee: staffNumbers }),
    response: 'download',
  }),
  mail: endpoint({
    method: 'POST',
    path: '/companies/:companyId/payroll-months/:month/payslip-mailings',
    summary: 'E-mail the payslips that have not been sent, each as an encrypted PDF',
    access: 'payroll:write',
    ...startsJob(mailing),
  }),
  post: endpoint({
    method: 'POST',
    path: '/companies/:companyId/payroll-months/:month/postings',
    summary: "Stage the month's sums in the ledger, less what was posted before",
    access: 'payroll:write',
    body: z.strictObject({ postingDate: date.optional().describe("Left out, the month's end") }),
    response: z.object({ vouchers: z.int(), batchId: id.nullable() }),
  }),
  pay: endpoint({
    method: 'POST',
    path: '/companies/:companyId/payroll-months/:month/salary-payments',
    summary: 'Write a SEPA salary file for what is still unpaid, and post its sum',
    access: 'payroll-all:write',
    body: salaryOrder,
    response: salaryPayment,
  }),
  undoPayment: endpoint({
    method: 'POST',
    path: '/companies/:companyId/payroll-months/:month/salary-payments/:fileId/undo',
    summary:
      'Make the transfers of a salary file due again; the file is not recalled from the bank',
    access: 'payroll-all:write',
    body: z.strictObject({ employeeIds: someEmployees }),
    response: z.object({ total: money }),
  }),
  file: endpoint({
    method: 'POST',
    path: '/companies/:companyId/payroll-months/:month/mbgm-files',
    summary: 'Write the mBGM with all corrections; with nothing changed, answer with the last file',
    access: 'payroll-all:write',
    response: outboxFile,
  }),
};
