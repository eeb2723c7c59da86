import { z } from 'zod';
import { endpoint, id, pageOf, pageQuery, text, timestamp } from '../endpoint/index.ts';

export const receipt = z.object({
  id,
  voucherId: id.nullable().describe('Null while it waits in the inbox'),
  name: z.string(),
  mediaType: z.string(),
  size: z.int(),
  sha256: z.string(),
  createdAt: timestamp,
});
export type Receipt = z.output<typeof receipt>;

export const receiptApi = {
  list: endpoint({
    method: 'GET',
    path: '/companies/:companyId/receipts',
    summary: "List a voucher's receipts or, with no voucher, those in the inbox",
    access: 'ledger:read',
    query: pageQuery.extend({ voucherId: id.optional() }),
    response: pageOf(receipt),
  }),
  upload: endpoint({
    method: 'POST',
    path: '/companies/:companyId/receipts',
    summary: 'Store a PDF, JPEG, PNG or WebP with a voucher, or in the inbox',
    access: 'ledger:write',
    query: z.strictObject({ name: text(200).min(1), voucherId: id.optional() }),
    body: 'upload',
    response: receipt,
    status: 201,
  }),
  content: endpoint({
    method: 'GET',
    path: '/companies/:companyId/receipts/:receiptId/content',
    summary: 'Download a receipt',
    access: 'ledger:read',
    response: 'download',
  }),
  remove: endpoint({
    method: 'DELETE',
    path: '/companies/:companyId/receipts/:receiptId',
    summary: 'Delete a receipt, unless its voucher is closed',
    access: 'ledger:write',
  }),
};
