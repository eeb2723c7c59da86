import { z } from 'zod';
import {
  amount,
  date,
  endpoint,
  id,
  link,
  money,
  month,
  name,
  pageOf,
  pageQuery,
  timestamp,
  version,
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
  entered: money.describe("The vouchers' sum, seen from their accounts, debit positive"),
  controlTotal: money.nullable().describe('What `entered` should come to; it blocks nothing'),
  version,
});
export type Batch = z.output<typeof batch>;

const journalNumbers = z.object({ firstJournalNumber: z.int(), lastJournalNumber: z.int() });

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
  update: endpoint({
    method: 'PATCH',
    path: '/companies/:companyId/batches/:batchId',
    summary: "Change an open batch's name or control total",
    access: 'ledger:write',
    body: z.strictObject({ name: name.optional(), controlTotal: amount.nullish(), version }),
    response: batch,
  }),
  ownEntry: endpoint({
    method: 'PUT',
    path: '/companies/:companyId/batches/own',
    summary: "Open one's entry batch, unless it is open already",
    access: 'ledger:write',
    response: batch,
  }),
  redate: endpoint({
    method: 'POST',
    path: '/companies/:companyId/batches/:batchId/redate',
    summary: 'Give a range of staged vouchers another date; their items move along',
    access: 'ledger:write',
    body: z.strictObject({
      fromPosition: z.int32().min(1).default(1).describe('Counted in the order of entry'),
      toPosition: z.int32().min(1).optional(),
      date: date.optional(),
      postingDate: date.optional(),
    }),
    response: z.object({ voucherCount: z.int() }),
  }),
  close: endpoint({
    method: 'POST',
    path: '/companies/:companyId/batches/:batchId/close',
    summary: 'Close a batch: number its vouchers and link them into the chain, for good',
    access: 'ledger:write',
    ...startsJob(journalNumbers),
  }),
  closeAll: endpoint({
    method: 'POST',
    path: '/companies/:companyId/batches/close',
    summary: 'Close every batch that has a voucher up to the end of a month, oldest first',
    access: 'ledger-all:write',
    body: z.strictObject({ to: month }),
    ...startsJob(journalNumbers.extend({ batchCount: z.int() })),
  }),
  discard: endpoint({
    method: 'POST',
    path: '/companies/:companyId/batches/:batchId/discard',
    summary: 'Discard an open batch with all its vouchers',
    access: 'ledger:write',
    ...startsJob(z.object({ voucherCount: z.int() })),
  }),
};
