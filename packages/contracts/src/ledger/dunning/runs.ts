import { CLAIM_STATES } from '@kontor/domain/ledger/dunning';
import { z } from 'zod';
import {
  accountNumber,
  date,
  endpoint,
  explanation,
  id,
  money,
  pageOf,
  pageQuery,
  timestamp,
} from '../../endpoint/index.ts';

const proposedItem = z.object({
  openItemId: id,
  voucherId: id,
  number: z.string(),
  date,
  dueDate: date,
  open: money,
  state: z.enum(CLAIM_STATES).describe('`due`: rises a level; `final`: is at the last one'),
  level: z.int(),
  listed: z.boolean().describe('The letter names it'),
  interest: explanation.nullable(),
  blockReason: z.string().nullable(),
});
export type DunnedItem = z.output<typeof proposedItem>;

const amounts = { currency: z.string(), open: money, fee: money, interest: money, total: money };

const reminder = z.object({
  account: z.string(),
  name: z.string(),
  partnerId: id,
  hasAddress: z.boolean(),
  level: z.int().describe('0 where no letter is due'),
  ...amounts,
  items: z.array(proposedItem),
});
export type ProposedReminder = z.output<typeof reminder>;

const runSummary = z.object({
  id,
  number: z.int(),
  date,
  letterCount: z.int(),
  total: money.describe('Of the letters in euros'),
  createdAt: timestamp,
  cancelledAt: timestamp.nullable(),
});
export type DunningRunSummary = z.output<typeof runSummary>;

const letter = z.object({ id, account: z.string(), name: z.string(), level: z.int(), ...amounts });

const run = runSummary.extend({
  letters: z.array(letter),
  canBeCancelled: z.boolean().describe('Only the latest run can'),
});
export type DunningRun = z.output<typeof run>;

export const dunningApi = {
  proposal: endpoint({
    method: 'GET',
    path: '/companies/:companyId/dunning-proposal',
    summary: 'List the customers in arrears, with the reminder that each would get',
    access: 'payments:read',
    query: z.strictObject({ date: date.optional() }),
    response: z.object({ date, reminders: z.array(reminder) }),
  }),
  list: endpoint({
    method: 'GET',
    path: '/companies/:companyId/dunning-runs',
    summary: 'List the dunning runs, newest first',
    access: 'payments:read',
    query: pageQuery,
    response: pageOf(runSummary),
  }),
  create: endpoint({
    method: 'POST',
    path: '/companies/:companyId/dunning-runs',
    summary: 'Write the reminders that are due and raise the levels of their items',
    access: 'payments:write',
    body: z.strictObject({
      date,
      accounts: z.array(accountNumber).optional().describe('By default all that are proposed'),
    }),
    response: run,
    status: 201,
  }),
  get: endpoint({
    method: 'GET',
    path: '/companies/:companyId/dunning-runs/:runId',
    summary: 'Read a dunning run with its letters',
    access: 'payments:read',
    response: run,
  }),
  letters: endpoint({
    method: 'GET',
    path: '/companies/:companyId/dunning-runs/:runId/letters',
    summary: "Download a run's letters as one PDF",
    access: 'payments:read',
    response: 'download',
  }),
  cancel: endpoint({
    method: 'POST',
    path: '/companies/:companyId/dunning-runs/:runId/cancel',
    summary: 'Take back the latest run: its levels and whatever it posted',
    access: 'payments:write',
    response: run,
  }),
};
export type NewDunningRun = z.output<typeof dunningApi.create.body>;
