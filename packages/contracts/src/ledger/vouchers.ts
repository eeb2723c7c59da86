import { LINE_ROLES, SIDES } from '@kontor/domain/ledger';
import { z } from 'zod';
import {
  accountNumber,
  amount,
  code,
  date,
  endpoint,
  id,
  link,
  money,
  pageOf,
  pageQuery,
  text,
  timestamp,
  unsignedAmount,
} from '../endpoint/index.ts';

const MAX_PARTS = 500;

const taxChoice = code
  .nullish()
  .describe('Left out, it comes from the voucher type or the account; null means no tax');

const entry = z.strictObject({
  type: code,
  number: text(60).min(1),
  date,
  postingDate: date.optional().describe("Decides the period; left out, the voucher's date"),
  account: accountNumber,
  contraAccount: accountNumber.optional(),
  amount: amount.describe('Gross; a negative one reverses'),
  taxCode: taxChoice,
  taxAmount: amount.optional().describe('Input VAT as the invoice states it'),
  text: text(500).optional(),
  dueDate: date.optional().describe("Left out, it follows the partner's terms"),
  splits: z
    .array(
      z.strictObject({
        account: accountNumber,
        net: amount,
        taxCode: taxChoice,
        text: text(500).optional(),
      }),
    )
    .max(MAX_PARTS)
    .optional(),
  clearing: z
    .array(
      z.strictObject({
        openItemId: id,
        amount: unsignedAmount.describe('The money put on the item'),
        discount: unsignedAmount.optional().describe('Gross'),
      }),
    )
    .max(MAX_PARTS)
    .optional(),
  batchId: id.optional().describe("Left out, the caller's open entry batch"),
});
export type VoucherEntry = z.output<typeof entry>;

const voucher = z.object({
  id,
  batchId: id,
  journalNumber: z.int().nullable().describe('Null while staged'),
  type: z.string(),
  number: z.string(),
  date,
  postingDate: date,
  account: z.string(),
  side: z.enum(SIDES).describe('The side of `account`'),
  contraAccount: z.string().nullable().describe('Null for a split'),
  amount: money,
  taxCode: z.string().nullable(),
  taxAmount: money,
  text: z.string(),
  owner: link.nullable().describe('The run that made the voucher and alone can undo it'),
  reversesId: id.nullable(),
});
export type Voucher = z.output<typeof voucher>;

const line = z.object({
  role: z.enum(LINE_ROLES),
  account: z.string(),
  accountName: z.string(),
  side: z.enum(SIDES),
  amount: money,
  taxCode: z.string().nullable(),
  text: z.string().nullable(),
  costCentre: z.string().nullable(),
});

const voucherDetail = voucher.extend({
  lines: z.array(line),
  foreign: z.object({ currency: z.string(), rate: z.string(), amount: money }).nullable(),
  clearings: z
    .array(z.object({ voucherId: id, number: z.string(), date, amount: money, discount: money }))
    .describe('The vouchers whose items were set against this one'),
  reversedById: id.nullable(),
  hash: z.string().nullable(),
  createdBy: z.string(),
  createdAt: timestamp,
});
export type VoucherDetail = z.output<typeof voucherDetail>;

export const voucherApi = {
  list: endpoint({
    method: 'GET',
    path: '/companies/:companyId/vouchers',
    summary: 'List vouchers, the last entered first',
    access: 'ledger:read',
    query: pageQuery.extend({
      batchId: id.optional(),
      createdById: id.optional().describe('Only what this user typed'),
    }),
    response: pageOf(voucher),
  }),
  create: endpoint({
    method: 'POST',
    path: '/companies/:companyId/vouchers',
    summary: 'Stage a voucher',
    access: 'ledger:write',
    body: entry,
    response: voucher,
    status: 201,
  }),
  get: endpoint({
    method: 'GET',
    path: '/companies/:companyId/vouchers/:voucherId',
    summary: 'Read a voucher with its lines',
    access: 'ledger:read',
    response: voucherDetail,
  }),
  discard: endpoint({
    method: 'DELETE',
    path: '/companies/:companyId/vouchers/:voucherId',
    summary: 'Discard a staged voucher; what it cleared is open again',
    access: 'ledger:write',
  }),
  reverse: endpoint({
    method: 'POST',
    path: '/companies/:companyId/vouchers/:voucherId/reversal',
    summary: 'Stage the reversal of a closed voucher',
    access: 'ledger:write',
    body: z.strictObject({
      postingDate: date.optional().describe("Left out, the original's"),
      text: text(500).optional(),
    }),
    response: voucher,
    status: 201,
  }),
};

export const balanceApi = {
  get: endpoint({
    method: 'GET',
    path: '/companies/:companyId/accounts/:number/balance',
    summary: "Read an account's balance, staged vouchers included",
    access: 'ledger:read',
    query: z.strictObject({
      date: date.optional().describe('Up to the end of the fiscal year that has this day'),
    }),
    response: z.object({ balance: money.describe('Debit positive') }),
  }),
};
