import { dayOf } from '@kontor/domain/calendar';
import { COUNTRIES } from '@kontor/domain/identifiers';
import { CHARTS } from '@kontor/domain/ledger/charts';
import { z } from 'zod';
import {
  address,
  created,
  date,
  dimensionCode,
  endpoint,
  id,
  name,
  pageOf,
  pageQuery,
  refusal,
  RIGHTS,
  ROLES,
  text,
  vatId,
  version,
} from '../endpoint/index.ts';
import { startsJob } from '../platform/index.ts';

const firstOfMonth = date.refine(
  (value) => dayOf(value) === 1,
  refusal(
    'fiscal-year-start-invalid',
    'Ein Wirtschaftsjahr beginnt an einem Monatsersten.',
    'A fiscal year starts on the first of a month.',
  ),
);

const settings = z.strictObject({
  name,
  ...address,
  vatId: vatId.nullable(),
  secondVatId: vatId.nullable(),
  taxNumber: text(20).nullable(),
  discountGraceDays: z.int().min(0).max(99),
  quickClearing: z.boolean().describe('A payment that settles any account clears all its items'),
  defaultBranch: dimensionCode.nullable(),
});

const fiscalYear = z.object({ id, name: z.string(), start: date, end: date });
export type FiscalYear = z.output<typeof fiscalYear>;

const listed = z.object({ id, name: z.string(), country: z.enum(COUNTRIES), role: z.enum(ROLES) });

const company = z.object({
  ...settings.shape,
  ...listed.shape,
  chart: z.enum(CHARTS),
  rights: z.array(z.enum(RIGHTS)).describe("The caller's"),
  fiscalYears: z.array(fiscalYear),
  version,
});
export type Company = z.output<typeof company>;

export const companyApi = {
  list: endpoint({
    method: 'GET',
    path: '/companies',
    summary: 'List the companies in which one has a role',
    access: 'signed-in',
    query: pageQuery,
    response: pageOf(listed),
  }),
  create: endpoint({
    method: 'POST',
    path: '/companies',
    summary: 'Create a company with its starter chart, tax codes and first fiscal year',
    access: 'installation',
    body: settings
      .omit({ defaultBranch: true })
      .partial()
      .extend({
        name,
        country: z.enum(COUNTRIES),
        chart: z.enum(CHARTS),
        fiscalYearStart: firstOfMonth,
      }),
    response: company,
    status: 201,
  }),
  createSample: endpoint({
    method: 'POST',
    path: '/companies/demo',
    summary: 'Create the sample company',
    access: 'installation',
    ...startsJob(created),
  }),
  get: endpoint({
    method: 'GET',
    path: '/companies/:companyId',
    summary: 'Read a company',
    access: 'company:read',
    response: company,
  }),
  update: endpoint({
    method: 'PATCH',
    path: '/companies/:companyId',
    summary: "Change a company's name, address or settings",
    access: 'company:write',
    body: settings.partial().extend({ version }),
    response: company,
  }),
};

export const fiscalYearApi = {
  list: endpoint({
    method: 'GET',
    path: '/companies/:companyId/fiscal-years',
    summary: 'List the fiscal years',
    access: 'company:read',
    query: pageQuery,
    response: pageOf(fiscalYear),
  }),
  create: endpoint({
    method: 'POST',
    path: '/companies/:companyId/fiscal-years',
    summary: 'Open a fiscal year',
    access: 'master-data:write',
    body: z.strictObject({ start: firstOfMonth, months: z.int().min(1).max(12).default(12) }),
    response: fiscalYear,
    status: 201,
  }),
  remove: endpoint({
    method: 'DELETE',
    path: '/companies/:companyId/fiscal-years/:fiscalYearId',
    summary: 'Delete a fiscal year that has no vouchers',
    access: 'periods:write',
  }),
};
