import { z } from 'zod';
import {
  accountNumber,
  created,
  date,
  endpoint,
  id,
  pageOf,
  pageQuery,
  text,
} from '../../endpoint/index.ts';

const block = z.object({
  id,
  account: z.string(),
  name: z.string(),
  openItemId: id.nullable().describe('Null where the whole customer is blocked'),
  itemNumber: z.string().nullable(),
  reason: z.string(),
  until: date.nullable(),
});
export type DunningBlock = z.output<typeof block>;

export const dunningBlockApi = {
  list: endpoint({
    method: 'GET',
    path: '/companies/:companyId/dunning-blocks',
    summary: 'List the customers and open items that get no reminder',
    access: 'payments:read',
    query: pageQuery,
    response: pageOf(block),
  }),
  create: endpoint({
    method: 'POST',
    path: '/companies/:companyId/dunning-blocks',
    summary: 'Block a customer or one of its items; an earlier block of the same is replaced',
    access: 'payments:write',
    body: z.strictObject({
      account: accountNumber,
      openItemId: id.optional(),
      reason: text(200).min(1),
      until: date.optional().describe('The last day; without it, the block lasts'),
    }),
    response: created,
    status: 201,
  }),
  remove: endpoint({
    method: 'DELETE',
    path: '/companies/:companyId/dunning-blocks/:blockId',
    summary: 'Lift a dunning block',
    access: 'payments:write',
  }),
};
