import { z } from 'zod';
import {
  endpoint,
  id,
  link,
  money,
  name,
  pageOf,
  pageQuery,
  timestamp,
} from '../endpoint/index.ts';
import { startsJob } from '../platform/index.ts';

const batch = z.object({
  id,
  name: z.string(),
  isEntry: z.boolean().describe('Takes what its creator types'),
  owner: link.nullable(),
  createdById: id,
  createdBy: z.string(),
  createdAt: timestamp,
  closedAt: timestamp.nullable(),
  voucherCount: z.int(),
  total: money,
});
export type Batch = z.output<typeof batch>;

export const batchApi = {
  list: endpoint({
    method: 'GET',
    path: '/companies/:companyId/batches',
    summary: 'List batches, newest first',
    access: 'ledger:read',
    query: pageQuery.extend({ state: z.enum(['open', 'closed']).optional() }),
    response: pageOf(batch),
  }),
  create: endpoint({
    method: 'POST',
    path: '/companies/:companyId/batches',
    summary: 'Open a batch',
    access: 'ledger:write',
    body: z.strictObject({ name }),
    response: batch,
    status: 201,
  }),
  get: endpoint({
    method: 'GET',
    path: '/companies/:companyId/batches/:batchId',
    summary: 'Read a batch',
    access: 'ledger:read',
    response: batch,
  }),
  close: endpoint({
    method: 'POST',
    path: '/companies/:companyId/batches/:batchId/close',
    summary: 'Close a batch: number its vouchers and link them into the chain, for good',
    access: 'ledger:write',
    ...startsJob(z.object({ firstJournalNumber: z.int(), lastJournalNumber: z.int() })),
  }),
  discard: endpoint({
    method: 'DELETE',
    path: '/companies/:companyId/batches/:batchId',
    summary: 'Discard an open batch with all its vouchers',
    access: 'ledger:write',
  }),
};
