import { BOOKS, LINE_KINDS } from '@kontor/domain/assets';
import { COUNTRIES } from '@kontor/domain/identifiers';
import { z } from 'zod';
import { date, endpoint, explanation, money, text, unsignedAmount } from '../endpoint/index.ts';
import { acquisition, valuation } from './facts.ts';

const book = z.enum(BOOKS).default('tax');

const planYear = z.object({
  year: z.int().describe('In which the fiscal year starts'),
  start: date,
  end: date,
  depreciation: money,
  specialDepreciation: money,
  bookValue: money.describe('At the end of the year'),
  lines: z
    .array(
      z.object({
        kind: z.enum(LINE_KINDS),
        date,
        costChange: money,
        valueChange: money,
        explanation,
      }),
    )
    .describe('All that changes cost or book value in the year'),
  explanation: z.object({
    depreciation: explanation,
    specialDepreciation: explanation,
    bookValue: explanation,
  }),
});

const plan = z.object({
  years: z.array(planYear),
  disposal: z
    .object({ date, bookValue: money, result: money.describe('A gain is positive'), explanation })
    .optional(),
});
export type Plan = z.output<typeof plan>;

export const planApi = {
  calculate: endpoint({
    method: 'POST',
    path: '/calculators/depreciation',
    summary: 'Plan the depreciation of an asset without storing anything',
    access: 'signed-in',
    body: z.strictObject({
      country: z.enum(COUNTRIES),
      book,
      ...acquisition.partial().required({ cost: true, acquired: true }).shape,
      ...valuation.partial().required({ method: true }).shape,
      fiscalYearStart: text(5).default('01-01').describe('`MM-DD`'),
      disposal: z.strictObject({ date, proceeds: unsignedAmount.default('0') }).nullish(),
    }),
    response: plan,
  }),
  ofAsset: endpoint({
    method: 'GET',
    path: '/companies/:companyId/assets/:assetId/plan',
    summary: "Read an asset's plan in one book",
    access: 'assets:read',
    query: z.strictObject({ book }),
    response: plan,
  }),
};
