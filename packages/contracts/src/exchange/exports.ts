import { BMD_DIALECTS } from '@kontor/domain/exchange';
import { z } from 'zod';
import { endpoint, month, refusal } from '../endpoint/index.ts';
import { startsJob, storedFile } from '../platform/index.ts';

const exportResult = z.object({
  files: z.array(storedFile),
  rowCount: z.int().describe('Of the postings'),
  notes: z.array(z.string()).describe('What the receiver should know'),
});
export type ExportResult = z.output<typeof exportResult>;

const months = z.strictObject({ from: month, to: month.describe('In the same fiscal year') });

const postings = months.extend({
  openingBalances: z.boolean().default(false).describe('Adds the balances and items before `from`'),
});

const datevNumber = (least: number, most: number): z.ZodType<number, number> =>
  z
    .int()
    .refine(
      (value) => least <= value && value <= most,
      refusal(
        'datev-number-invalid',
        `Bitte eine Nummer von ${least} bis ${most} angeben; Ihre Kanzlei nennt sie Ihnen.`,
        `Please give a number from ${least} to ${most}; your tax adviser knows it.`,
      ),
    );

const starting = { method: 'POST', access: 'ledger:read', ...startsJob(exportResult) } as const;

export const exportApi = {
  datev: endpoint({
    ...starting,
    path: '/companies/:companyId/exports/datev',
    summary: 'Write postings, partners and account names as DATEV files',
    body: postings.extend({
      consultant: datevNumber(1001, 9_999_999).describe('Beraternummer'),
      client: datevNumber(1, 99_999).describe('Mandantennummer'),
      receipts: z.boolean().default(false).describe('Adds a ZIP file of the linked receipts'),
    }),
  }),
  bmd: endpoint({
    ...starting,
    path: '/companies/:companyId/exports/bmd',
    summary: 'Write postings as a BMD import file',
    body: postings.extend({ dialect: z.enum(BMD_DIALECTS).default('ntcs') }),
  }),
  audit: endpoint({
    ...starting,
    path: '/companies/:companyId/exports/audit',
    summary: 'Write the books for a tax audit, as far as one may read them',
    body: months,
  }),
};
