import { z } from 'zod';
import {
  accountNumber,
  date,
  endpoint,
  id,
  link,
  money,
  pageOf,
  pageQuery,
} from '../endpoint/index.ts';

const openItem = z.object({
  id,
  voucherId: id,
  account: z.string(),
  number: z.string(),
  date,
  text: z.string(),
  amount: money.describe('Debit positive'),
  openAmount: money,
  dueDate: date,
  discountUntil: date.nullable(),
  discountPercent: z.string().nullable(),
  reservedBy: link.nullable().describe('The run that alone may clear the item'),
});
export type OpenItem = z.output<typeof openItem>;

export const openItemApi = {
  list: endpoint({
    method: 'GET',
    path: '/companies/:companyId/open-items',
    summary: 'List the items that are still open, in the order of entry',
    access: 'ledger:read',
    query: pageQuery.extend({ account: accountNumber.optional() }),
    response: pageOf(openItem),
  }),
};
