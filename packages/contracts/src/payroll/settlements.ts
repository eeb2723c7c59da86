import { EMPLOYEE_GROUPS } from '@kontor/domain/payroll';
import { z } from 'zod';
import {
  amount,
  code,
  endpoint,
  explanation,
  id,
  money,
  month,
  quantity,
  timestamp,
  version,
} from '../endpoint/index.ts';

export const provisionalLaw = z
  .array(z.object({ key: z.string(), label: z.string(), statute: z.string() }))
  .describe('The legal values used that are not yet confirmed');

const payLine = z.strictObject({
  wageType: code,
  amount,
  hours: quantity.nullable().default(null),
  premiumPercent: quantity.nullable().default(null).describe('Of an overtime premium above 50 %'),
});
export type EnteredLine = z.output<typeof payLine>;

const payEntry = z.object({
  proposed: z
    .array(z.object({ wageType: z.string(), name: z.string(), amount: money }))
    .describe('From the terms. An entered line of the same wage type takes its place.'),
  lines: z.array(payLine),
  version: version.nullable().describe('Null until lines have been entered'),
});
export type PayEntry = z.output<typeof payEntry>;

export const payEntryApi = {
  get: endpoint({
    method: 'GET',
    path: '/companies/:companyId/payroll-months/:month/entries/:employmentId',
    summary: "Read the proposed and the entered lines of an employment's month",
    access: 'payroll:read',
    response: payEntry,
  }),
  set: endpoint({
    method: 'PUT',
    path: '/companies/:companyId/payroll-months/:month/entries/:employmentId',
    summary: "Replace the entered lines of an employment's month",
    access: 'payroll:write',
    body: z.strictObject({
      lines: z.array(payLine).max(200),
      version: version.nullable().default(null),
    }),
    response: payEntry,
  }),
};

const payslipRow = z.object({
  key: z.string().describe("A wage type's number, or a figure's name such as `wageTax`"),
  hours: z.string().nullable(),
  figure: explanation,
  provisional: z.boolean(),
});
export type PayslipRow = z.output<typeof payslipRow>;

const rows = z.array(payslipRow);

const payslip = z.object({
  id,
  month,
  employeeId: id,
  employmentId: id,
  number: z.string(),
  name: z.string(),
  group: z.enum(EMPLOYEE_GROUPS),
  version: z.int(),
  standing: z.boolean().describe('False once replaced or withdrawn'),
  settledAt: timestamp,
  versions: z.array(z.object({ id, version: z.int(), settledAt: timestamp, payout: money })),
  pay: rows.describe('Ends in the gross pay'),
  statutory: rows.describe('Ends in the net pay'),
  deductions: rows.describe('Ends in the payout'),
  bases: rows,
  employer: rows.describe("Ends in the employer's cost"),
  year: z.object({ gross: money, svEmployee: money, wageTax: money, net: money }),
  notices: z.array(z.string()),
  provisionalLaw,
});
export type Payslip = z.output<typeof payslip>;

export const settlementApi = {
  get: endpoint({
    method: 'GET',
    path: '/companies/:companyId/settlements/:settlementId',
    summary: 'Read one version of a settlement, each figure with its explanation',
    access: 'payroll:read',
    response: payslip,
  }),
  print: endpoint({
    method: 'GET',
    path: '/companies/:companyId/settlements/:settlementId/payslip',
    summary: 'Download the payslip as a PDF',
    access: 'payroll:read',
    response: 'download',
  }),
  withdraw: endpoint({
    method: 'DELETE',
    path: '/companies/:companyId/settlements/:settlementId',
    summary: "Withdraw an employee's latest settlement; it stays readable, and its lines stay",
    access: 'payroll:write',
  }),
};
