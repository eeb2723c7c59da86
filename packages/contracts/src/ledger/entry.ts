// A voucher as it is typed or sent.

import { z } from 'zod';
import {
  accountNumber,
  amount,
  code,
  currency,
  date,
  days,
  dimensionCode,
  exchangeRate,
  id,
  month,
  percent,
  refusal,
  text,
  unsignedAmount,
  vatId,
} from '../endpoint/index.ts';

const MAX_PARTS = 500;
const LONGEST_SPREAD_YEARS = 30;

const taxChoice = code
  .nullish()
  .describe(
    'Left out, it comes from the voucher type, the partner or the account; null means no tax',
  );

const spread = z
  .strictObject({ from: month, to: month })
  .refine(
    ({ from, to }) => from <= to && parseInt(to) - parseInt(from) <= LONGEST_SPREAD_YEARS,
    refusal(
      'spread-invalid',
      'Der letzte Monat muss nach dem ersten liegen, um höchstens 30 Jahre.',
      'The last month must follow the first, by 30 years at most.',
    ),
  );

const costFields = { costCentre: dimensionCode.optional(), costObject: dimensionCode.optional() };

const side = z.strictObject({
  text: text(500).optional(),
  branch: dimensionCode.optional(),
  ...costFields,
  serviceDate: date.optional().describe('Decides the tax rate and the service month'),
  spread: spread.optional().describe('The months over which reports spread the cost'),
});

const split = side.extend({
  account: accountNumber,
  net: amount,
  taxCode: taxChoice,
  taxAmount: amount.optional().describe("Input VAT as the invoice states it for this line's code"),
});

const clearing = z.strictObject({
  openItemId: id,
  amount: unsignedAmount.describe('The money put on the item'),
  discount: amount.optional().describe('Gross; a negative one absorbs a small overpayment'),
  deduction: unsignedAmount.optional().describe('Any other gross deduction'),
  discountAccount: accountNumber.optional(),
  discountShares: z
    .array(z.strictObject({ ...costFields, amount: unsignedAmount }))
    .max(50)
    .optional(),
});

const terms = z.strictObject({
  valueDate: date.optional().describe("The days count from here in place of the voucher's date"),
  netDays: days.optional(),
  discountDays: days.optional(),
  discountUntil: date.optional(),
  discountPercent: percent.optional().describe('0 means no discount'),
  secondDiscountDays: days.optional(),
  secondDiscountPercent: percent.optional(),
  discountableAmount: unsignedAmount.optional(),
});

export const voucherEntry = z.strictObject({
  type: code,
  number: text(60).min(1),
  reference: text(60).optional().describe("The partner's own number; it names the open item"),
  date,
  postingDate: date.optional().describe("Decides the period; left out, the voucher's date"),
  yearEnd: z
    .boolean()
    .optional()
    .describe("A closing entry in period 13, posted in the fiscal year's last month"),
  account: accountNumber,
  contraAccount: accountNumber.optional(),
  amount: amount.describe("Gross, in the voucher's currency; a negative one reverses"),
  taxCode: taxChoice,
  taxAmount: amount.optional().describe('VAT as the invoice states it; only input VAT may differ'),
  taxBase: amount
    .optional()
    .describe('The base of self-assessed tax, if only a part of the amount'),
  ...side.shape,
  contra: side.optional().describe("What differs on the contra account's side"),
  currency: currency.optional().describe('Left out, the currency in which the accounts are kept'),
  exchangeRate: exchangeRate.optional(),
  euroAmount: amount.optional().describe('Of a payment in foreign currency: what the bank booked'),
  dueDate: date.optional(),
  terms: terms.optional().describe("What differs from the partner's terms"),
  itemText: text(500).optional(),
  openingTaxCode: code
    .optional()
    .describe('Of an opening balance: how its open item was taxed, for a later discount'),
  ownVatId: vatId.optional(),
  partnerVatId: vatId.optional(),
  exemptAccount: accountNumber.optional().describe('Of a VAT refund: where the revenue moves'),
  splits: z.array(split).max(MAX_PARTS).optional(),
  clearing: z
    .array(clearing)
    .max(MAX_PARTS)
    .optional()
    .describe('Left out, a payment that settles the account clears all its items'),
  carryDifference: z
    .boolean()
    .optional()
    .describe('Clears the items although the payment falls short'),
  receiptIds: z.array(id).max(50).optional(),
  batchId: id.optional().describe("Left out, the caller's open entry batch"),
});
export type VoucherEntry = z.output<typeof voucherEntry>;
