// The vouchers that a payroll month owns: one for each sum, all in the month's batch.

import type { CalendarDate, Month } from '@kontor/domain/calendar';
import { buildVoucher, summarise, type VoucherDraft } from '@kontor/domain/ledger';
import { loadBooks } from '#modules/companies';
import { findVouchers, openBatch, ownerOf, postVouchers, type Owner } from '#modules/ledger';
import type { Context } from '#platform/context';
import { found } from '#platform/errors';
import type { Sum } from './sums.ts';

/** The prefixes of the voucher numbers. */
const SERIES = { settlement: 'LG', payment: 'LZ' };
type Series = keyof typeof SERIES;

/** Answers with the batch's id. */
export async function postSums(
  context: Context,
  month: Month,
  series: Series,
  date: CalendarDate,
  sums: readonly Sum[],
): Promise<string> {
  const owner = ownerOfMonth(month);
  const open = await context.db.batch.findFirst({
    where: { companyId: context.companyId, owner, closedAt: null },
  });
  const batchId =
    open?.id ?? (await openBatch(context, withMonth('Lohn und Gehalt', month), owner));
  const taxed = sums
    .filter(({ taxCode }) => taxCode)
    .flatMap(({ debit, credit }) => [debit, credit]);
  const books = taxed.length > 0 ? await loadBooks(context, taxed) : undefined;
  const drafts = sums.map(({ text, debit, credit, taxCode, amount }): VoucherDraft => {
    const head = {
      type: 'LG',
      number: numberOf(series, month),
      date,
      postingDate: date,
      text: withMonth(text, month),
      amount,
    };
    if (books && taxCode)
      return buildVoucher({ ...head, account: debit, contraAccount: credit, taxCode }, books);
    return {
      ...head,
      lines: [
        { role: 'account', account: debit, side: 'debit', amount },
        { role: 'contra', account: credit, side: 'credit', amount },
      ],
    };
  });
  await postVouchers(context, drafts, { batchId, owner });
  return batchId;
}

export async function postedSums(context: Context, month: Month, series: Series): Promise<Sum[]> {
  const where = { owner: ownerOfMonth(month), number: numberOf(series, month) };
  return (await findVouchers(context, where)).map((voucher) => {
    const { account, contraAccount, taxCode } = summarise(voucher);
    return {
      text: voucher.text.replace(withMonth('', month), ''),
      debit: account,
      credit: found(contraAccount),
      taxCode: taxCode ?? undefined,
      amount: voucher.amount,
    };
  });
}

/** `Lohnsteuer 03/2026` */
export function withMonth(text: string, month: Month): string {
  return `${text} ${month.split('-').reverse().join('/')}`;
}

export function ownerOfMonth(month: Month): Owner {
  return ownerOf('payroll-month', month);
}

function numberOf(series: Series, month: Month): string {
  return `${SERIES[series]}-${month}`;
}

export async function transitAccount(context: Context): Promise<string> {
  return found((await loadBooks(context, [])).defaultAccounts.get('paymentsInTransit'));
}
