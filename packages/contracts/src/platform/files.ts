import { z } from 'zod';
import { endpoint, id, pageOf, pageQuery, timestamp } from '../endpoint/index.ts';

export const FILE_KINDS = [
  'sepa-transfer',
  'sepa-debit',
  'elda',
  'vat-return',
  'municipal-tax',
  'datev',
  'bmd',
  'audit',
] as const;
export type FileKind = (typeof FILE_KINDS)[number];

export const storedFile = z.object({
  id,
  kind: z.enum(FILE_KINDS),
  name: z.string(),
  description: z.string(),
  size: z.int(),
  sha256: z.string(),
  createdAt: timestamp,
});
export type StoredFile = z.output<typeof storedFile>;

export const fileApi = {
  list: endpoint({
    method: 'GET',
    path: '/companies/:companyId/files',
    summary: 'List the generated files that one may see, newest first',
    access: 'company:read',
    query: pageQuery.extend({ kind: z.enum(FILE_KINDS).optional() }),
    response: pageOf(storedFile),
  }),
  content: endpoint({
    method: 'GET',
    path: '/companies/:companyId/files/:fileId/content',
    summary: 'Download a generated file, byte for byte as it was made',
    access: 'company:read',
    response: 'download',
  }),
};
