import { z } from 'zod';
import { date, endpoint, id, money, month, pageOf, pageQuery } from '../endpoint/index.ts';
import { startsJob } from '../platform/index.ts';
import { replacingEntry } from './entries.ts';
import { person } from './months.ts';
import { problemOfSettlement } from './settlements.ts';

export const recalculationOrder = z.strictObject({
  from: month.describe('A closed month of the open year or the one before'),
  employeeIds: z.array(id).min(1).optional().describe('Left out, everyone, leavers too'),
  date: date
    .optional()
    .describe('Decides whether last year’s wage tax can still change. Left out, today'),
  entries: z
    .array(replacingEntry.extend({ employmentId: id, month }))
    .max(100)
    .default([])
    .describe('Replace what is entered for closed months; a preview keeps none of them'),
});
export type RecalculationOrder = z.output<typeof recalculationOrder>;

const change = z.object({ label: z.string(), before: z.string(), after: z.string() });

const recalculatedMonth = z.object({
  month,
  before: money,
  after: money,
  taxKept: z.boolean().describe('Its year’s wage tax could no longer change'),
  changes: z.array(change).describe('Each wage type, base, contribution and tax that differs'),
});
export type RecalculatedMonth = z.output<typeof recalculatedMonth>;

const recalculation = z.object({
  openMonth: month,

  people: z.array(
    person.extend({
      difference: money.describe('Paid or withheld in the open month'),
      backPay: money.describe('Taxed in the open month'),
      months: z.array(recalculatedMonth),
    }),
  ),
  skipped: z.array(person.extend({ employmentId: id, ...problemOfSettlement.shape })),
});
export type Recalculation = z.output<typeof recalculation>;

const proposal = person.extend({ from: month });
export type RecalculationProposal = z.output<typeof proposal>;

export const recalculationApi = {
  proposals: endpoint({
    method: 'GET',
    path: '/companies/:companyId/recalculation-proposals',
    summary: 'List those whose closed months no longer match their data',
    access: 'payroll:read',
    query: pageQuery,
    response: pageOf(proposal),
  }),
  preview: endpoint({
    method: 'POST',
    path: '/companies/:companyId/recalculations/preview',
    summary:
      'Compare closed months with what a recalculation would make of them; nothing is stored',
    access: 'payroll:write',
    body: recalculationOrder,
    ...startsJob(recalculation),
  }),
  sheets: endpoint({
    method: 'GET',
    path: '/companies/:companyId/payroll-months/:month/recalculation-sheets',
    summary: 'Download, for each person, the differences that a month settles, as one PDF',
    access: 'payroll:read',
    response: 'download',
  }),
  run: endpoint({
    method: 'POST',
    path: '/companies/:companyId/recalculations',
    summary: 'Settle closed months anew, and leave the difference to the open month',
    access: 'payroll:write',
    body: recalculationOrder,
    ...startsJob(recalculation),
  }),
};
