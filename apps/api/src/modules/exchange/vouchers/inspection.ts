import { ROWS_LISTED, type FileContents } from '@kontor/contracts/exchange';
import { HOME_CURRENCY } from '@kontor/domain/ledger';
import type { Money } from '@kontor/domain/money';

interface StatedRow {
  readonly account: string;
  readonly contraAccount: string;
  /** Debit on `account` is positive. */
  readonly amount: Money;
  readonly currency?: string;
  readonly date: string;
  readonly text: string | undefined;
}

export const VOUCHER_RIGHTS = { right: 'ledger:write', readRight: 'ledger:read' } as const;

export function inspectVouchers<Row>(
  { rows, errors }: { rows: readonly Row[]; errors: readonly { path: readonly unknown[] }[] },
  stated: (row: Row) => StatedRow,
): FileContents {
  const listed = rows.slice(0, ROWS_LISTED).map((row) => {
    const { account, contraAccount, amount, currency = HOME_CURRENCY, date, text } = stated(row);
    return { account, contraAccount, amount: amount.toString(), currency, date, text: text ?? '' };
  });
  const unreadable = new Set(errors.map(({ path }) => path[0])).size;
  return { vouchers: { count: rows.length + unreadable, rows: listed } };
}
