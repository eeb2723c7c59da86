import { z } from 'zod';
import { date, endpoint, fieldProblem, id, money } from '../../endpoint/index.ts';

const yearClosing = z.object({
  finalised: z.boolean(),
  nextYearOpen: z.boolean(),
  openingVouchers: z.int().describe('Those that bring balances from other books'),
  hasEarlierPostings: z.boolean().describe('If so, balances are carried forward without vouchers'),
  stagedVouchers: z.int(),
  closingEntries: z.int().describe('The vouchers of period 13'),
  rebookingsDue: z
    .int()
    .describe('Rows to be rebooked by service date across the ends of the year'),
  result: money.describe('A profit is positive'),
  resultAccount: z.string().describe('Where later years show the result'),
  obstacles: z.array(fieldProblem).describe('What keeps the year from being finalised'),
});
export type YearClosing = z.output<typeof yearClosing>;

const holding = z.object({
  account: z.string(),
  name: z.string(),
  number: z.string().nullable().describe("An open item's; null for an account's whole balance"),
  voucherId: id.nullable(),
  dueDate: date.nullable(),
  currency: z.string(),
  foreignAmount: money.describe('Debit positive, like the values'),
  bookValue: money,
  rate: z.string(),
  valueAtRate: money,
  adjustment: money.describe('What the books take up; a gain is positive'),
});

const valuation = z.object({
  holdings: z.array(holding),
  adjustment: money,
  posted: money.describe('The adjustment that earlier runs have posted'),
  upToDate: z.boolean(),
  hasVouchers: z.boolean(),
});
export type CurrencyValuation = z.output<typeof valuation>;

const year = '/companies/:companyId/fiscal-years/:fiscalYearId';

export const yearEndApi = {
  get: endpoint({
    method: 'GET',
    path: `${year}/year-end`,
    summary: 'Read how far the closing of a fiscal year has come',
    access: 'ledger:read',
    response: yearClosing,
  }),
  finalise: endpoint({
    method: 'POST',
    path: `${year}/finalise`,
    summary: 'Finalise a fiscal year: its months and period 13 are locked',
    access: 'periods:write',
  }),
  reopen: endpoint({
    method: 'POST',
    path: `${year}/reopen`,
    summary: 'Reopen period 13 of the latest finalised year; its months stay locked',
    access: 'periods:write',
  }),
};

export const currencyValuationApi = {
  get: endpoint({
    method: 'GET',
    path: `${year}/currency-valuation`,
    summary: "Value the items and accounts in foreign currency at the year's last day",
    access: 'ledger:read',
    response: valuation,
  }),
  post: endpoint({
    method: 'POST',
    path: `${year}/currency-valuation`,
    summary: 'Stage what is not posted yet in period 13, and its reversal in the next year',
    access: 'ledger:write',
    response: z.object({ batchId: id.nullable().describe('Null if there was nothing to post') }),
  }),
  undo: endpoint({
    method: 'POST',
    path: `${year}/currency-valuation/undo`,
    summary: 'Discard or reverse the vouchers of the valuation',
    access: 'ledger:write',
  }),
};
