import { FORM_SECTIONS } from '@kontor/domain/tax/returns';
import { z } from 'zod';
import { amount, date, endpoint, explanation, link, money, pageOf } from '../endpoint/index.ts';
import { periodDetail, periodStatus, yearQuery } from './filings.ts';

const box = z.object({
  number: z.string(),
  section: z.enum(FORM_SECTIONS),
  label: z.string(),
  amount: money.describe('What is entered in the box'),
  filedAmount: money.nullable(),
  base: explanation.nullable(),
  tax: explanation.nullable(),
  lines: link.nullable(),
});
export type ReturnBox = z.output<typeof box>;

const accountCheck = z.object({
  account: z.string(),
  name: z.string(),
  booked: money.describe('In the period, credit positive, without the postings of returns'),
  otherPeriods: money.describe('What of that belongs to other periods, less what they bring'),
  reported: money,
  difference: money.describe('Posted without a tax code'),
});
export type AccountCheck = z.output<typeof accountCheck>;

const vatReturn = periodDetail.extend({
  boxes: z.array(box),
  dueBox: z.string(),
  due: explanation,
  check: z.array(accountCheck),
  rounding: money.describe('The amount due, less the tax that the books report'),
  postingDate: date.describe('Proposed for the posting of the amount due'),
});
export type VatReturn = z.output<typeof vatReturn>;

export const vatReturnApi = {
  list: endpoint({
    method: 'GET',
    path: '/companies/:companyId/vat-returns',
    summary: "List a calendar year's VAT periods with their state",
    access: 'ledger:read',
    query: yearQuery,
    response: pageOf(periodStatus),
  }),
  get: endpoint({
    method: 'GET',
    path: '/companies/:companyId/vat-returns/:period',
    summary: 'Compute the VAT return of a month (2026-03) or a quarter (2026-Q1)',
    access: 'ledger:read',
    response: vatReturn,
  }),
  file: endpoint({
    method: 'POST',
    path: '/companies/:companyId/vat-returns/:period/filings',
    summary: 'Record the return or its correction, store its files and post the amount due',
    access: 'ledger:write',
    body: z
      .strictObject({
        postingDate: date.optional(),
        setsOffRefund: z
          .boolean()
          .optional()
          .describe('Austria, not in a correction: use the refund for other taxes'),
        amount: amount.optional().describe('The amount that was approved; any other gets 409'),
      })
      .default({}),
    response: vatReturn,
    status: 201,
  }),
};
export type ReturnOrder = z.output<typeof vatReturnApi.file.body>;
