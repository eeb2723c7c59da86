// What a company brings along from its old books: balances, and the items that are still open.

import type { ImportOptions } from '@kontor/contracts/exchange';
import type { CalendarDate } from '@kontor/domain/calendar';
import type { AccountReference, PostingRow } from '@kontor/domain/exchange';
import { defaultAccountIn, type Books } from '@kontor/domain/ledger';
import type { Money } from '@kontor/domain/money';
import { getCompany, loadBooks, loadFiscalYears } from '#modules/companies';
import type { Context } from '#platform/context';
import type { Plan } from '#platform/imports';
import { planVouchers } from '../vouchers/plan.ts';
import { referenceTo } from '../vouchers/row-fields.ts';

const LONGEST_NAME = 120;

export interface Opening {
  readonly books: Books;
  readonly date: CalendarDate;
  /** The name is for an account that has to be created. */
  account(number: string, name: string | undefined): AccountReference;
  /** `balance` is debit positive. */
  row(line: number, account: AccountReference, balance: Money): PostingRow;
  plan(batchName: string, rows: readonly PostingRow[]): Promise<Plan>;
}

export async function openingOf(context: Context, options: ImportOptions): Promise<Opening> {
  const { chart } = await getCompany(context);
  const books = await loadBooks(context);
  const date =
    options.openingDate ??
    (await earlierOpeningDate(context)) ??
    (await loadFiscalYears(context))[0]?.start ??
    context.today;
  const contra = { number: defaultAccountIn(books, 'openingBalances') };

  return {
    books,
    date,
    account: (number, name) => ({
      ...referenceTo(number, books, chart),
      name: name?.slice(0, LONGEST_NAME).toWellFormed(),
    }),
    row(line, account, balance) {
      const [debit, credit] = balance.isNegative() ? [contra, account] : [account, contra];
      const head = { number: 'EB', date, postingDate: date, text: '' };
      return { line, debit, credit, amount: balance.abs(), taxCode: null, ...head };
    },
    async plan(batchName, rows) {
      const plan = await planVouchers(context, { batchName, statesTax: true, rows }, options);
      return { ...plan, decisions: { ...plan.decisions, openingDate: date } };
    },
  };
}

/** Balances and open items come as two files, and belong on the same day. */
async function earlierOpeningDate({ db, companyId }: Context): Promise<CalendarDate | undefined> {
  const [first] = await db.$queryRaw<{ date: string }[]>`
    SELECT to_char(voucher."postingDate", 'YYYY-MM-DD') AS date
    FROM "Import" JOIN "Voucher" voucher USING ("companyId", "batchId")
    WHERE "companyId" = ${companyId}::uuid
      AND format IN ('opening-balance-table', 'open-item-table')
    LIMIT 1`;
  return first?.date;
}
