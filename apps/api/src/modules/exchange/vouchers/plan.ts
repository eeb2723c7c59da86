// Rows of postings from any file, as one batch of vouchers.

import { setImmediate as breathe } from 'node:timers/promises';
import { ROWS_LISTED, type ImportOptions } from '@kontor/contracts/exchange';
import { monthOf, type CalendarDate, type Month } from '@kontor/domain/calendar';
import { KontorError } from '@kontor/domain/errors';
import { draftRows, type PostingRow, type RowDraft } from '@kontor/domain/exchange';
import { summarise } from '@kontor/domain/ledger';
import { wording } from '@kontor/domain/wording';
import type { Context } from '#platform/context';
import { convertRows, linesOf, sampleOf, type Outcome, type Plan } from '#platform/imports';
import { reportLink } from '#platform/reports';
import { planRowAccounts } from './accounts.ts';
import { watchLookAlikes } from './look-alikes.ts';
import { checkFields } from './row-fields.ts';
import { lockDiscountedItems, stageDrafts } from './staging.ts';
import { loadVatIds } from './vat-ids.ts';
import { planYears } from './years.ts';

export interface PostingFile {
  readonly batchName: string;
  /** Left out, missing years follow the company's. */
  readonly fiscalYearStart?: CalendarDate;
  /** Each row says what tax it has, so no account adds its own. */
  readonly statesTax?: boolean;
  readonly rows: readonly PostingRow[];
}

const LONGEST_BATCH_NAME = 120;
/** Other requests get their turn after so many rows. */
const ROWS_AT_A_STRETCH = 2000;

/** The drafts are made once to be checked and once more to be stored; only the rows are kept. */
export async function planVouchers(
  context: Context,
  file: PostingFile,
  options: ImportOptions,
): Promise<Plan> {
  const years = await planYears(context, file.rows, file.fiscalYearStart, options);
  const accounts = await planRowAccounts(context, file, options);
  const { rows, faults } = convertRows(file.rows, (row) => {
    checkFields(row);
    years.check(row);
    accounts.check(row);
    return row;
  });
  const items = await lockDiscountedItems(context, rows);
  const vatIds = await loadVatIds(context, accounts.books);
  const lookAlikes = await watchLookAlikes(context, monthsOf(rows));

  const first: RowDraft[] = [];
  const warnings: KontorError[] = [];
  let count = 0;
  for (const drafted of draftRows(rows, accounts.books, items)) {
    if (drafted instanceof KontorError) {
      faults.push(drafted);
      continue;
    }
    if (first.length < ROWS_LISTED) first.push(drafted);
    if (warnings.length < ROWS_LISTED) warnings.push(...vatIds.warningsOn(drafted));
    lookAlikes.see(drafted);
    if (++count % ROWS_AT_A_STRETCH === 0) await breathe();
  }

  const faulty = linesOf(faults);
  const accepted = rows.filter(({ line }) => !faulty.has(line));
  return {
    faults,
    warnings: [...lookAlikes.warnings(), ...warnings],
    decisions: { ...years.decisions, ...accounts.decisions },
    sample: voucherSample(first),
    async run(progress) {
      await years.openFor(accepted);
      await accounts.createFor(accepted);
      const name = file.batchName.slice(0, LONGEST_BATCH_NAME).toWellFormed();
      const drafts = draftRows(rows, accounts.books, items).flatMap((drafted) =>
        drafted instanceof KontorError ? [] : [vatIds.complete(drafted)],
      );
      const batchId = await stageDrafts(context, { name, drafts, count }, progress);
      return outcomeOf(batchId, monthsOf(accepted));
    },
  };
}

function monthsOf(rows: readonly PostingRow[]): { from: Month; to: Month } {
  const months = [...new Set(rows.map((row) => monthOf(row.postingDate ?? row.date)))].sort();
  return { from: months[0] ?? '', to: months.at(-1) ?? '' };
}

function outcomeOf(batchId: string, months: { from: Month; to: Month }): Outcome {
  const links = [
    { label: wording('Stapel', 'Batch'), link: { target: 'batch', key: batchId } },
    { label: wording('Saldenliste', 'Trial balance'), link: reportLink('trial-balance', months) },
  ];
  return { batchId, links };
}

function voucherSample(drafts: readonly RowDraft[]): Plan['sample'] {
  return sampleOf(drafts, [
    { label: wording('Datum', 'Date'), type: 'date', value: ({ draft }) => draft.date },
    { label: wording('Art', 'Type'), width: 5, value: ({ draft }) => draft.type },
    { label: wording('Beleg', 'Voucher'), width: 10, value: ({ draft }) => draft.number },
    { label: wording('Konto', 'Account'), width: 8, value: (row) => summarise(row.draft).account },
    {
      label: wording('Gegenkonto', 'Contra'),
      width: 11,
      value: ({ draft }) => summarise(draft).contraAccount,
    },
    {
      label: wording('Betrag', 'Amount'),
      type: 'money',
      width: 11,
      value: (row) => String(row.draft.amount),
    },
    { label: wording('Steuer', 'Tax'), width: 6, value: ({ draft }) => summarise(draft).taxCode },
    { label: wording('Text', 'Text'), value: ({ draft }) => draft.text },
  ]);
}
