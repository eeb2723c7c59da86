import { z } from 'zod';
import { endpoint, id, link, pageOf, pageQuery, RIGHTS, timestamp } from '../endpoint/index.ts';
import { startsJob } from '../platform/index.ts';
import { importOptions, uploadOptions } from './options.ts';
import { finding, importPreview } from './preview.ts';

const listedImport = z.object({
  id,
  format: z.string(),
  title: z.string(),
  name: z.string(),
  batchId: id.nullable().describe('For vouchers'),
  importedCount: z.int(),
  unchangedCount: z.int(),
  leftOutCount: z.int(),
  createdBy: z.string(),
  createdAt: timestamp,
});
export type ListedImport = z.output<typeof listedImport>;

const importResult = listedImport.extend({
  leftOutRows: z.string().describe('All of them, such as `3, 7-9`'),
  leftOut: z.array(finding).describe('The first reasons'),
  links: z.array(z.object({ label: z.string(), link })),
});
export type ImportResult = z.output<typeof importResult>;

const importFormat = z.object({
  format: z.string(),
  title: z.string(),
  right: z.enum(RIGHTS).describe('Needed to import it'),
  hasTemplate: z.boolean(),
});
export type ImportFormat = z.output<typeof importFormat>;

const tableLayout = z.object({
  headings: z
    .array(z.object({ heading: z.string(), example: z.string() }))
    .describe('`#1`, `#2` and so on where the table has none'),
  fields: z.array(
    z.object({
      key: z.string(),
      label: z.string(),
      required: z.boolean(),
      heading: z.string().nullable().describe('From where it would be read'),
    }),
  ),
});
export type TableLayout = z.output<typeof tableLayout>;

const inCompany = { access: 'company:read' } as const;
const upload = { ...inCompany, method: 'POST', query: importOptions, body: 'upload' } as const;

export const importApi = {
  formats: endpoint({
    ...inCompany,
    method: 'GET',
    path: '/companies/:companyId/import-formats',
    summary: 'List the kinds of file that can be imported',
    query: pageQuery,
    response: pageOf(importFormat),
  }),
  template: endpoint({
    ...inCompany,
    method: 'GET',
    path: '/companies/:companyId/import-formats/:format/template',
    summary: "Download an empty table with a format's headings",
    query: z.strictObject({ type: z.enum(['xlsx', 'csv']).default('xlsx') }),
    response: 'download',
  }),
  preview: endpoint({
    ...upload,
    path: '/companies/:companyId/imports/preview',
    summary: "Say what an import would do under these options; needs the format's right",
    response: importPreview,
  }),
  layout: endpoint({
    ...upload,
    query: uploadOptions.omit({ format: true }),
    path: '/companies/:companyId/import-formats/:format/match',
    summary: "Set a table's headings beside a format's fields, in order to map them",
    response: tableLayout,
  }),
  create: endpoint({
    ...upload,
    path: '/companies/:companyId/imports',
    summary: "Import a file, all or nothing; needs the format's right",
    ...startsJob(importResult),
  }),
  list: endpoint({
    ...inCompany,
    method: 'GET',
    path: '/companies/:companyId/imports',
    summary: 'List the imports that one may see, newest first',
    query: pageQuery,
    response: pageOf(listedImport),
  }),
  get: endpoint({
    ...inCompany,
    method: 'GET',
    path: '/companies/:companyId/imports/:importId',
    summary: 'Read an import with the rows that it left out',
    response: importResult,
  }),
};
