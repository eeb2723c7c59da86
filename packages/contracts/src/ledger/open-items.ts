import { SIDES, type OpenItem as DomainItem } from '@kontor/domain/ledger';
import { Money } from '@kontor/domain/money';
import { z } from 'zod';
import {
  accountNumber,
  code,
  date,
  emptiableText,
  endpoint,
  flag,
  id,
  link,
  money,
  pageOf,
  pageQuery,
  percent,
  text,
  unsignedAmount,
  version,
} from '../endpoint/index.ts';

const terms = z.strictObject({
  text: emptiableText,
  dueDate: date,
  discountUntil: date.nullable(),
  discountPercent: percent.nullable(),
  secondDiscountUntil: date.nullable(),
  secondDiscountPercent: percent.nullable(),
  discountableAmount: unsignedAmount.nullable().describe('Null means the whole amount'),
  openingTaxCode: code.nullable().describe('Of an opening balance: what a discount corrects'),
});

const openItem = z.object({
  id,
  voucherId: id,
  account: z.string(),
  number: z.string(),
  date,
  amount: money.describe('In euros, debit positive'),
  openAmount: money,
  foreign: z.object({ currency: z.string(), amount: money, openAmount: money }).nullable(),
  ...terms.shape,
  text: z.string(),
  reservedBy: link.nullable().describe('The run that alone may clear the item'),
  version,
});
export type OpenItem = z.output<typeof openItem>;

/** With amounts to calculate with. */
export function toOpenItem(item: OpenItem): DomainItem & Pick<OpenItem, 'date' | 'text'> {
  const { foreign, discountableAmount } = item;
  return {
    ...item,
    amount: Money.of(item.amount),
    openAmount: Money.of(item.openAmount),
    discountableAmount: discountableAmount === null ? null : Money.of(discountableAmount),
    foreign: foreign && {
      ...foreign,
      amount: Money.of(foreign.amount),
      openAmount: Money.of(foreign.openAmount),
    },
  };
}

export const openItemApi = {
  list: endpoint({
    method: 'GET',
    path: '/companies/:companyId/open-items',
    summary: 'List the items that are still open, in the order of entry',
    access: 'ledger:read',
    query: pageQuery.extend({
      account: accountNumber.optional(),
      number: text(60).optional(),
      includeCleared: flag.default(false),
    }),
    response: pageOf(openItem),
  }),
  search: endpoint({
    method: 'GET',
    path: '/companies/:companyId/open-items/nearest',
    summary: 'List items by the start of their number, those nearest to an amount or a date first',
    access: 'ledger:read',
    query: pageQuery.extend({
      search: text(60).optional().describe('The start of the number'),
      amount: unsignedAmount.optional(),
      date: date.optional(),
      side: z.enum(SIDES).optional(),
      includeCleared: flag.default(false),
    }),
    response: pageOf(openItem),
  }),
  update: endpoint({
    method: 'PATCH',
    path: '/companies/:companyId/open-items/:openItemId',
    summary: "Change an item's terms or text",
    access: 'ledger:write',
    body: terms.partial().extend({ version }),
    response: openItem,
  }),
  clear: endpoint({
    method: 'POST',
    path: '/companies/:companyId/clearings',
    summary: 'Set items of one account against each other; the last keep what is left over',
    access: 'ledger:write',
    body: z.strictObject({
      openItemIds: z.array(id).min(2).max(500),
      date: date.optional().describe("Left out, the latest item's"),
    }),
  }),
  reopen: endpoint({
    method: 'POST',
    path: '/companies/:companyId/open-items/:openItemId/reopen',
    summary: 'Undo all clearings of an item',
    access: 'ledger:write',
  }),
};
