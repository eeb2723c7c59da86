import { ACCOUNT_KINDS } from '@kontor/domain/ledger';
import { z } from 'zod';
import { date } from '../endpoint/index.ts';

/** Lists of rows and of their faults stop here; the counts beside them do not. */
export const ROWS_LISTED = 1000;

export const finding = z
  .object({
    row: z.int().nullable().describe("The file's line, from 1; null for the file as a whole"),
    column: z.string().nullable().describe("A table column's key"),
    code: z.string(),
    detail: z.string(),
  })
  .meta({ id: 'Finding', description: 'A fault or a warning in a file' });
export type Finding = z.output<typeof finding>;

const taxChoice = {
  taxCode: z.string().nullable(),
  undecided: z.boolean().describe('Its rows are faulty until the user chooses'),
};

const decisions = z
  .object({
    chart: z.object({ file: z.string(), company: z.string() }).describe('See `acceptChart`'),
    years: z
      .array(z.object({ name: z.string(), start: date, end: date }))
      .describe('Missing; see `openYears`'),
    unknownAccounts: z
      .array(
        z.object({
          number: z.string(),
          kind: z.enum(ACCOUNT_KINDS),
          taxCode: z.string().nullable(),
        }),
      )
      .describe('See `createAccounts`'),
    accountTaxes: z
      .array(z.object({ number: z.string(), name: z.string(), ...taxChoice }))
      .describe('New accounts whose number does not tell their tax; see `accountTaxes`'),
    taxKeys: z
      .array(z.object({ key: z.string(), rowCount: z.int(), ...taxChoice }))
      .describe('Keys that Kontor does not know by itself; see `taxKeys`'),
    differing: z.int().describe('Records that the file has otherwise; see `updateExisting`'),
    openingDate: date.describe('See `openingDate`'),
    banks: z.array(z.object({ id: z.string(), name: z.string() })).describe('See `bankId`'),
  })
  .partial();
export type Decisions = z.output<typeof decisions>;

const sampleColumn = z.object({
  label: z.string(),
  type: z.enum(['text', 'integer', 'number', 'money', 'date', 'month']),
  width: z.int().optional().describe('In characters'),
});
export type SampleColumn = z.output<typeof sampleColumn>;

export const importPreview = z.object({
  format: z.string(),
  title: z.string(),
  facts: z.array(z.object({ label: z.string(), value: z.string() })),
  rowCount: z.int(),
  importedCount: z.int().describe('Rows that would be imported'),
  unchangedCount: z.int().describe('Rows whose record is there already and stays as it is'),
  skippedCount: z.int().describe('Rows named in `skipRows`'),
  faultyCount: z.int().describe('Rows that stop the import, unless `skipFaulty` is set'),
  obstacles: z.array(finding).describe('What stops the import as a whole'),
  faults: z.array(finding),
  warnings: z.array(finding),
  decisions,
  sample: z
    .object({
      columns: z.array(sampleColumn),
      rows: z.array(z.array(z.union([z.string(), z.number()]).nullable())),
    })
    .describe('The first rows as they would be stored'),
});
export type ImportPreview = z.output<typeof importPreview>;
