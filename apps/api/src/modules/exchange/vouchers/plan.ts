// Rows of postings from any file, as one batch of vouchers.

import type { ImportOptions } from '@kontor/contracts/exchange';
import { monthOf, type CalendarDate, type Month } from '@kontor/domain/calendar';
import { draftRows, type PostingRow, type RowDraft } from '@kontor/domain/exchange';
import { summarise } from '@kontor/domain/ledger';
import { wording } from '@kontor/domain/wording';
import type { Context } from '#platform/context';
import { convertRows, sampleOf, type Outcome, type Plan } from '#platform/imports';
import { reportLink } from '#platform/reports';
import { planRowAccounts } from './accounts.ts';
import { lookAlikeWarning } from './look-alikes.ts';
import { lockDiscountedItems, stageDrafts } from './staging.ts';
import { planYears } from './years.ts';

export interface PostingFile {
  readonly batchName: string;
  readonly fiscalYearStart: CalendarDate;
  readonly rows: readonly PostingRow[];
}

export async function planVouchers(
  context: Context,
  { batchName, fiscalYearStart, rows }: PostingFile,
  options: ImportOptions,
): Promise<Plan> {
  const years = await planYears(context, rows, fiscalYearStart, options);
  const accounts = await planRowAccounts(context, rows, options);
  const checked = convertRows(rows, (row) => {
    years.check(row);
    accounts.check(row);
    return row;
  });
  const items = await lockDiscountedItems(context, checked.rows);
  const drafts = draftRows(checked.rows, accounts.books, items);

  const all = [...drafts.plain, ...drafts.discounted];
  const lines = new Set(all.map(({ line }) => line));
  const accepted = rows.filter(({ line }) => lines.has(line));
  const months = monthsOf(accepted);
  return {
    faults: [...checked.faults, ...drafts.faults],
    warnings: await lookAlikeWarning(context, all, months),
    decisions: { ...years.decisions, ...accounts.decisions },
    sample: voucherSample(all),
    async run(progress) {
      await years.openFor(accepted);
      await accounts.createFor(accepted);
      return outcomeOf(await stageDrafts(context, batchName, drafts, progress), months);
    },
  };
}

function monthsOf(rows: readonly PostingRow[]): { from: Month; to: Month } {
  const months = [...new Set(rows.map(({ date }) => monthOf(date)))].sort();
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
