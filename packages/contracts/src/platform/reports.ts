import { z } from 'zod';
import { endpoint, id, link, name, pageOf, pageQuery, text } from '../endpoint/index.ts';

const REPORT_FORMATS = ['json', 'csv', 'xlsx', 'pdf'] as const;
export type ReportFormat = (typeof REPORT_FORMATS)[number];

export const REPORT_SECTIONS = [
  'ledger',
  'period-end',
  'payments',
  'assets',
  'payroll',
  'master-data',
] as const;
export type ReportSection = (typeof REPORT_SECTIONS)[number];

const parameter = z.object({
  key: z.string(),
  label: z.string(),
  type: z.enum(['month', 'date', 'account', 'choice', 'flag', 'text', 'record']),
  choices: z.array(z.object({ value: z.string(), label: z.string() })).optional(),
});
export type ReportParameter = z.output<typeof parameter>;

const column = z.object({
  key: z.string(),
  label: z.string(),
  type: z.enum(['text', 'integer', 'number', 'money', 'date', 'month']),
  width: z.int().describe('A guide, in characters'),
});
export type ReportColumn = z.output<typeof column>;

const cell = z.union([z.string(), z.number(), z.null()]);
const cells = z.record(z.string(), cell);
const links = z.record(z.string(), link);
const parameterValues = z.record(text(40), text(200));

const report = z.object({
  key: z.string(),
  title: z.string(),
  description: z.string(),
  section: z.enum(REPORT_SECTIONS),
  parameters: z.array(parameter),
});
export type ReportSummary = z.output<typeof report>;

const reportPage = z.object({
  title: z.string(),
  parameters: parameterValues.describe('As used, with the defaults filled in'),
  notes: z.array(z.string()),
  columns: z.array(column),
  rows: z.array(cells),
  links: z.array(links).describe('For each row: where its cells lead, by column'),
  groups: z
    .array(z.object({ label: z.string(), rowCount: z.int(), totals: cells }))
    .describe('Consecutive runs of rows'),
  totals: cells.describe('Of the whole report, on every page'),
  nextCursor: z.string().nullable(),
});
export type ReportPage = z.output<typeof reportPage>;

const savedFilter = z.object({ id, name: z.string(), parameters: parameterValues });

export const reportApi = {
  list: endpoint({
    method: 'GET',
    path: '/companies/:companyId/reports',
    summary: 'List the reports that one may see, with their parameters',
    access: 'company:read',
    query: pageQuery,
    response: pageOf(report),
  }),
  run: endpoint({
    method: 'GET',
    path: '/companies/:companyId/reports/:key',
    summary: "Run a report; further query fields are the report's parameters",
    access: 'company:read',
    query: z
      .object({
        format: z.enum(REPORT_FORMATS).default('json'),
        cursor: text(400).optional(),
        limit: z
          .string()
          .regex(/^([1-9]\d{0,2}|1000)$/)
          .optional()
          .describe('Rows on a page of a long report, 250 if left out and 1000 at most'),
        pagePerGroup: z.enum(['true', 'false']).optional().describe('For a PDF'),
      })
      .catchall(text(200)),
    response: reportPage,
    orDownload: true,
  }),
  filters: endpoint({
    method: 'GET',
    path: '/companies/:companyId/reports/:key/filters',
    summary: "List one's saved filters for a report",
    access: 'company:read',
    query: pageQuery,
    response: pageOf(savedFilter),
  }),
  saveFilter: endpoint({
    method: 'POST',
    path: '/companies/:companyId/reports/:key/filters',
    summary: 'Save a filter for oneself; one of the same name is replaced',
    access: 'company:read',
    body: z.strictObject({ name, parameters: parameterValues }),
    response: savedFilter,
    status: 201,
  }),
  removeFilter: endpoint({
    method: 'DELETE',
    path: '/companies/:companyId/reports/:key/filters/:filterId',
    summary: 'Delete a saved filter',
    access: 'company:read',
  }),
};
