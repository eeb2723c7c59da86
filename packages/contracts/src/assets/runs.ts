import { BOOKS, POSTING_PURPOSES } from '@kontor/domain/assets';
import { z } from 'zod';
import {
  date,
  endpoint,
  explanation,
  id,
  money,
  month,
  pageOf,
  pageQuery,
  timestamp,
} from '../endpoint/index.ts';
import { startsJob } from '../platform/index.ts';

/** The annual run fixes its year; the imputed one reaches cost accounting only. */
export const RUN_KINDS = ['period', 'annual', 'imputed'] as const;
export type RunKind = (typeof RUN_KINDS)[number];

const request = z.strictObject({
  month: month.describe('For the annual run, any month of the fiscal year'),
  kind: z.enum(RUN_KINDS).default('period'),
});
export type RunRequest = z.output<typeof request>;

const posting = z.object({
  assetId: id,
  number: z.string(),
  name: z.string(),
  purpose: z.enum(POSTING_PURPOSES),
  debitAccount: z.string().nullable(),
  creditAccount: z.string().nullable(),
  amount: money.describe('Negative where too much has been posted'),
});

const preview = z.object({
  kind: z.enum(RUN_KINDS),
  month,
  book: z.enum(BOOKS),
  total: money,
  postings: z.array(posting.extend({ due: money, posted: money, explanation })),
  obstacles: z
    .array(z.object({ code: z.string(), detail: z.string() }))
    .describe('Why the run would be refused'),
  unfinishedYear: z
    .object({ month, amount: money })
    .nullable()
    .describe('What a run for the last month of the year before would still post'),
});
export type DepreciationPreview = z.output<typeof preview>;

const runSummary = z.object({
  id,
  kind: z.enum(RUN_KINDS),
  month,
  sequence: z.int().describe("Counts the month's runs"),
  book: z.enum(BOOKS),
  total: money,
  createdAt: timestamp,
  undoneAt: timestamp.nullable(),
});
export type DepreciationRunSummary = z.output<typeof runSummary>;

const run = runSummary.extend({
  canBeUndone: z.boolean().describe('It is the latest that stands in its fiscal year'),
  postings: z.array(
    posting.extend({
      costCentre: z.string().nullable(),
      reverses: z.boolean(),
      voucherId: id.nullable(),
    }),
  ),
});
export type DepreciationRun = z.output<typeof run>;

const outcome = z.object({
  runId: id.nullable().describe('Null if there was no difference to post'),
  batchId: id.nullable(),
  total: money,
});
export type DepreciationOutcome = z.output<typeof outcome>;

export const depreciationRunApi = {
  preview: endpoint({
    method: 'POST',
    path: '/companies/:companyId/depreciation-runs/preview',
    summary: 'Show what a depreciation run up to a month would post',
    access: 'assets:read',
    body: request,
    response: preview,
  }),
  start: endpoint({
    method: 'POST',
    path: '/companies/:companyId/depreciation-runs',
    summary: 'Post the depreciation that is due up to a month and not yet posted',
    access: 'assets:write',
    body: request,
    ...startsJob(outcome),
  }),
  list: endpoint({
    method: 'GET',
    path: '/companies/:companyId/depreciation-runs',
    summary: 'List the depreciation runs, newest first',
    access: 'assets:read',
    query: pageQuery,
    response: pageOf(runSummary),
  }),
  get: endpoint({
    method: 'GET',
    path: '/companies/:companyId/depreciation-runs/:runId',
    summary: 'Read a depreciation run with the amount of each asset',
    access: 'assets:read',
    response: run,
  }),
  undo: endpoint({
    method: 'POST',
    path: '/companies/:companyId/depreciation-runs/:runId/undo',
    summary: 'Undo the latest run: staged vouchers are discarded, closed ones reversed',
    access: 'assets:write',
    response: run,
  }),
  ofAsset: endpoint({
    method: 'GET',
    path: '/companies/:companyId/assets/:assetId/postings',
    summary: 'List what runs and movements have posted for an asset, newest first',
    access: 'assets:read',
    query: pageQuery,
    response: pageOf(
      z.object({
        runId: id.nullable(),
        date,
        purpose: z.enum(POSTING_PURPOSES),
        costCentre: z.string().nullable(),
        debitAccount: z.string(),
        creditAccount: z.string().nullable(),
        amount: money,
      }),
    ),
  }),
};
