import { LINE_ROLES, SIDES } from '@kontor/domain/ledger';
import { z } from 'zod';
import {
  date,
  dimensionCode,
  emptiableText,
  endpoint,
  fieldProblem,
  id,
  link,
  money,
  month,
  pageOf,
  pageQuery,
  text,
  timestamp,
  version,
} from '../endpoint/index.ts';
import { voucherEntry } from './entry.ts';
import { receipt } from './receipts.ts';

const voucher = z.object({
  id,
  batchId: id,
  journalNumber: z.int().nullable().describe('Null while staged'),
  type: z.string(),
  number: z.string(),
  reference: z.string().nullable(),
  date,
  postingDate: date,
  yearEnd: z.boolean().describe('A closing entry in period 13'),
  account: z.string(),
  side: z.enum(SIDES).describe('The side of `account`'),
  contraAccount: z.string().nullable().describe('Null for a split'),
  amount: money,
  taxCode: z.string().nullable(),
  taxAmount: money,
  text: z.string(),
  owner: link.nullable().describe('The run that made the voucher and alone can undo it'),
  reversesId: id.nullable(),
  foreign: z.object({ currency: z.string(), rate: z.string(), amount: money }).nullable(),
  version,
});
export type Voucher = z.output<typeof voucher>;

export const enteredVoucher = voucher.extend({
  warnings: z.array(fieldProblem).describe('What deserves a second look'),
});
export type EnteredVoucher = z.output<typeof enteredVoucher>;

const correction = z.strictObject({
  ...voucherEntry.pick({ number: true, date: true, postingDate: true, itemText: true }).partial()
    .shape,
  reference: text(60).nullish(),
  text: emptiableText.optional(),
  lines: z
    .array(
      z.strictObject({
        position: z.int32().min(0),
        text: text(500).nullish(),
        branch: dimensionCode.nullish(),
        costCentre: dimensionCode.nullish(),
        costObject: dimensionCode.nullish(),
        serviceDate: date.nullish(),
      }),
    )
    .max(2000)
    .optional(),
  version,
});
export type Correction = z.output<typeof correction>;

const line = z.object({
  position: z.int(),
  role: z.enum(LINE_ROLES),
  account: z.string(),
  accountName: z.string(),
  side: z.enum(SIDES),
  amount: money,
  taxCode: z.string().nullable(),
  text: z.string().nullable(),
  foreignAmount: money.nullable(),
  branch: z.string().nullable(),
  costCentre: z.string().nullable(),
  costObject: z.string().nullable(),
  serviceDate: date.nullable(),
  spread: z.object({ from: month, to: month }).nullable(),
});

const voucherDetail = voucher.extend({
  lines: z.array(line),
  ownVatId: z.string().nullable(),
  partnerVatId: z.string().nullable(),
  receipts: z.array(receipt),
  clearings: z
    .array(z.object({ voucherId: id, number: z.string(), date, amount: money, discount: money }))
    .describe('The vouchers whose items were set against this one'),
  terms: z
    .object({
      dueDate: date,
      discountUntil: date.nullable(),
      discountPercent: z.string().nullable(),
      secondDiscountUntil: date.nullable(),
      secondDiscountPercent: z.string().nullable(),
      discountableAmount: money.nullable(),
      openingTaxCode: z.string().nullable(),
      text: z.string(),
      openAmount: money,
    })
    .nullable()
    .describe('Of the voucher’s first open item, if it has one'),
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
      number: text(60).optional(),
      from: date.optional().describe('The first posting date'),
      to: date.optional(),
    }),
    response: pageOf(voucher),
  }),
  create: endpoint({
    method: 'POST',
    path: '/companies/:companyId/vouchers',
    summary: 'Stage a voucher',
    access: 'ledger:write',
    body: voucherEntry,
    response: enteredVoucher,
    status: 201,
  }),
  get: endpoint({
    method: 'GET',
    path: '/companies/:companyId/vouchers/:voucherId',
    summary: 'Read a voucher with its lines',
    access: 'ledger:read',
    response: voucherDetail,
  }),
  correct: endpoint({
    method: 'PATCH',
    path: '/companies/:companyId/vouchers/:voucherId',
    summary:
      'Correct a staged voucher; for other accounts or amounts, discard it and enter it anew',
    access: 'ledger:write',
    body: correction,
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
    path: '/companies/:companyId/vouchers/:voucherId/reverse',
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
    response: z.object({
      balance: money.describe('Debit positive'),
      foreignBalance: money.nullable().describe('Of an account kept in a foreign currency'),
    }),
  }),
};
