import { EMPLOYEE_GROUPS } from '@kontor/domain/payroll';
import { z } from 'zod';
import { endpoint, explanation, id, link, money, month, timestamp } from '../endpoint/index.ts';

export const provisionalLaw = z
  .array(z.object({ key: z.string(), label: z.string(), statute: z.string() }))
  .describe('The legal values used that are not yet confirmed');

export const problemOfSettlement = z.object({
  code: z.string(),
  detail: z.string(),
  path: z.string().describe('The field at fault'),
  link: link.nullable().describe('Where it can be mended'),
});
export type SettlementProblem = z.output<typeof problemOfSettlement>;

const payslipRow = z.object({
  key: z.string().describe("A wage type's number, or a figure's name such as `wageTax`"),
  quantity: z.string().nullable(),
  rate: z.string().nullable(),
  previous: z.string().nullable().describe('In the month before, if that was settled'),
  isAddition: z.boolean().describe('Among the deductions: it raises the payout'),
  figure: explanation,
  provisional: z.boolean(),
});
export type PayslipRow = z.output<typeof payslipRow>;

const rows = z.array(payslipRow);

export const payslipFigures = {
  pay: rows.describe('Ends in the gross pay'),
  statutory: rows.describe('Ends in the net pay'),
  deductions: rows.describe('Ends in the payout'),
  bases: rows,
  garnishment: rows,
  employer: rows.describe("Ends in the employer's cost"),
  year: z.object({ gross: money, svEmployee: money, wageTax: money, net: money }),
  changes: z.array(z.string()).describe('What differs from the month before, in sentences'),
  notices: z.array(z.string()),
  provisionalLaw,
};
export type PayslipFigures = z.output<z.ZodObject<typeof payslipFigures>>;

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
  closed: z.boolean().describe('Its month changes only by a recalculation'),
  settledAt: timestamp,
  versions: z.array(z.object({ id, version: z.int(), settledAt: timestamp, payout: money })),
  ...payslipFigures,
});
export type Payslip = z.output<typeof payslip>;

export const settlementApi = {
  get: endpoint({
    method: 'GET',
    path: '/companies/:companyId/payroll-settlements/:settlementId',
    summary: 'Read one version of a settlement, each figure with its explanation',
    access: 'payroll:read',
    response: payslip,
  }),
  print: endpoint({
    method: 'GET',
    path: '/companies/:companyId/payroll-settlements/:settlementId/payslip',
    summary: 'Download the payslip as a PDF',
    access: 'payroll:read',
    response: 'download',
  }),
  garnishmentSheet: endpoint({
    method: 'GET',
    path: '/companies/:companyId/payroll-settlements/:settlementId/garnishment-sheet',
    summary: 'Download the calculation of the garnishment as a PDF',
    access: 'payroll:read',
    response: 'download',
  }),
  withdraw: endpoint({
    method: 'POST',
    path: '/companies/:companyId/payroll-settlements/:settlementId/withdraw',
    summary: "Withdraw an employee's latest settlement; it stays readable, and its lines stay",
    access: 'payroll:write',
  }),
};
