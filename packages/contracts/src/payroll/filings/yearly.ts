import { z } from 'zod';
import { date, endpoint, id, money, month, pageOf, pageQuery, text } from '../../endpoint/index.ts';
import { taxNumber } from '../catalogues/establishments.ts';
import { labels } from '../records/field.ts';
import { fieldKind, outboxFile, REPORT_STATES, reportFinding } from './outbox.ts';

/** By the tax office's codes. Tax-free pay for work abroad has statements of its own. */
export const STATEMENT_KINDS = labels({
  '01': ['Inlandsbezüge', 'Pay at home'],
  '02': ['Entwicklungshilfe', 'Development work'],
  '23': ['Auslandstätigkeit', 'Work abroad'],
});
export type StatementKind = keyof typeof STATEMENT_KINDS;

const statementRow = z.object({
  key: z
    .string()
    .describe(
      "The employee's id; for a further statement, followed by `.2` and so on; for foreign pay, by `-` and the kind",
    ),
  kind: z.enum(['01', '02', '23']).describe('Ordinary pay, development work or work abroad'),
  employeeId: id,
  number: z.string(),
  name: z.string(),
  taxNumber: z.string(),
  from: date,
  to: date,
  gross: money,
  taxable: money,
  wageTax: money,
  state: z
    .enum(['running', ...REPORT_STATES])
    .describe('`running` until its last month is settled'),
  changed: z.boolean().describe('Has manual changes'),
  stale: z.boolean().describe('The settlements have changed since the manual changes'),
  findings: z.array(reportFinding),
});
export type WageStatementRow = z.output<typeof statementRow>;

const statement = statementRow.extend({
  fields: z.array(
    z.object({
      name: z.string(),
      label: z.string(),
      kind: fieldKind,
      calculated: z.string(),
      manual: z.string().nullable(),
      text: z.string().describe('What is reported, for reading'),
      editable: z.boolean(),
    }),
  ),
});
export type WageStatement = z.output<typeof statement>;

const STATEMENTS = '/companies/:companyId/payroll-years/:year/wage-statements';

export const wageStatementApi = {
  list: endpoint({
    method: 'GET',
    path: STATEMENTS,
    summary: "List a year's wage statements (L16), checked; the outbox writes their files",
    access: 'payroll:read',
    query: pageQuery,
    response: pageOf(statementRow),
  }),
  print: endpoint({
    method: 'GET',
    path: `${STATEMENTS}/print`,
    summary: "Download the year's wage statements, or one, as a PDF for the employees",
    access: 'payroll:read',
    query: z.strictObject({ statementKey: text(60).optional() }),
    response: 'download',
  }),
  get: endpoint({
    method: 'GET',
    path: `${STATEMENTS}/:statementKey`,
    summary: 'Read a wage statement field by field',
    access: 'payroll:read',
    response: statement,
  }),
  change: endpoint({
    method: 'PUT',
    path: `${STATEMENTS}/:statementKey`,
    summary:
      'Set the manual changes of a wage statement, which confirms a stale one; the sums follow',
    access: 'payroll:write',
    body: z.strictObject({
      changes: z
        .record(text(10), text(70).nullable())
        .describe('By field name; null or left out is as calculated'),
    }),
    response: statement,
  }),
};

const municipalReturn = z.object({
  taxNumber: z.string().nullable(),
  municipalities: z.array(
    z.object({
      code: z.string().nullable(),
      postcode: z.string().nullable(),
      name: z.string().nullable(),
      establishment: z.string(),
      payroll: money,
      allowance: money,
      base: money,
      tax: money,
    }),
  ),
  missing: z.array(z.string()).describe('What must be entered before the return can be written'),
});
export type MunicipalReturn = z.output<typeof municipalReturn>;

const MUNICIPAL = '/companies/:companyId/payroll-years/:year/municipal-tax-returns';

export const municipalTaxApi = {
  get: endpoint({
    method: 'GET',
    path: MUNICIPAL,
    summary: "Read a year's municipal tax by tax number and municipality",
    access: 'payroll-all:read',
    response: z.object({
      dueOn: date,
      returns: z.array(municipalReturn),
      files: z.array(outboxFile),
    }),
  }),
  write: endpoint({
    method: 'POST',
    path: MUNICIPAL,
    summary:
      'Write KommSt1, or KommSt2 for a closure; with nothing changed, answer with the last file',
    access: 'payroll-all:write',
    body: z.strictObject({
      taxNumber,
      closure: z.strictObject({ municipalityCode: text(5), month }).optional(),
    }),
    response: outboxFile,
  }),
};
export type MunicipalOrder = z.output<typeof municipalTaxApi.write.body>;
