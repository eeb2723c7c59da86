// What the VAT return and the EC sales list have in common.

import { wording, type Wording } from '@kontor/domain/wording';
import { z } from 'zod';
import { date, id, link, money, month, pageQuery, timestamp } from '../endpoint/index.ts';
import { storedFile } from '../platform/index.ts';

const FILING_KINDS = ['vat-return', 'sales-list'] as const;
export type FilingKind = (typeof FILING_KINDS)[number];

export const FILING_LABELS: Readonly<Record<FilingKind, Wording>> = {
  'vat-return': wording('Umsatzsteuervoranmeldung', 'VAT return'),
  'sales-list': wording('Zusammenfassende Meldung', 'EC sales list'),
};

const state = z
  .enum(['running', 'open', 'not-needed', 'filed', 'changed'])
  .describe('`running`: the period is not over; `changed`: the books differ from what was filed');
export type FilingState = z.output<typeof state>;

export const periodStatus = z.object({
  period: z.string().meta({ examples: ['2026-03', '2026-Q1'] }),
  name: z.string(),
  from: month,
  to: month,
  dueDate: date,
  state,
  amount: money.describe('As the books stand now'),
  filedAmount: money.nullable(),
  filedAt: timestamp.nullable(),
});
export type PeriodStatus = z.output<typeof periodStatus>;

const filing = z.object({
  id,
  sequence: z.int().describe('1 for the first filing, then the corrections'),
  amount: money,
  voucherId: id.nullable(),
  files: z.array(storedFile),
  filedBy: z.string(),
  filedAt: timestamp,
});
export type Filing = z.output<typeof filing>;

const finding = z.object({ code: z.string(), detail: z.string(), link: link.nullable() });
export type Finding = z.output<typeof finding>;

export const periodDetail = periodStatus.extend({
  obstacles: z.array(finding).describe('What stands in the way of filing'),
  notices: z.array(finding),
  filings: z.array(filing).describe('Newest first'),
});
export type PeriodDetail = z.output<typeof periodDetail>;

export const yearQuery = pageQuery.extend({
  year: z.coerce.number<number>().int().min(2011).max(2998).optional(),
});
