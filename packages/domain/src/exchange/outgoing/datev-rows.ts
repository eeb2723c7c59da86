// How DATEV is told the tax of a pair: by an automatic account, by a key, or by a row of its own.

import { automaticTaxCode, type Chart } from '../../ledger/charts/index.ts';
import { defaultAccountIn, isPartnerKind, taxCodeIn, type Books } from '../../ledger/index.ts';
import { Money } from '../../money/index.ts';
import { findRate, splitGross } from '../../tax/index.ts';
import { datevKeyFor, NO_AUTOMATIC_TAX, type DatevKey } from '../datev-keys.ts';
import { postingsOf, through, type OutgoingVoucher, type Posting } from './postings.ts';
import { taxRowOf } from './tax-row.ts';

export interface DatevPosting extends Posting, Partial<DatevKey> {
  /** Noted beside the row where key and accounts do not tell the code, or which account bears it. */
  readonly notedCode?: string | undefined;
  /** DATEV will not report this row's tax by itself. */
  readonly lacksKey?: boolean;
}

export interface DatevTarget {
  readonly books: Books;
  readonly chart: Chart;
  /** The keys that the user has assigned, by tax code. */
  readonly ownKeys: ReadonlyMap<string, string>;
}

/** Make it once for an export: it remembers which accounts are automatic. */
export function datevPostings(target: DatevTarget): (voucher: OutgoingVoucher) => DatevPosting[] {
  const { books, chart, ownKeys } = target;
  const automatic = new Map(
    Array.from(books.accounts.values(), ({ number, kind }) => [
      number,
      isPartnerKind(kind) ? undefined : automaticTaxCode(chart, number.slice(0, 4)),
    ]),
  );
  const untaxed = (posting: Posting): DatevPosting => {
    const isAutomatic = [posting.lead, posting.contra].some((leg) => automatic.get(leg.account));
    return isAutomatic ? { ...posting, key: NO_AUTOMATIC_TAX } : posting;
  };

  function rowsOf(posting: Posting, voucher: OutgoingVoucher): DatevPosting[] {
    const { lead, contra, amount } = posting;
    if (!contra.tax) return [untaxed(posting)];
    if (automatic.get(lead.account)) {
      const transit = defaultAccountIn(books, 'paymentsInTransit');
      return through(transit, posting).flatMap((half) => rowsOf(half, voucher));
    }
    const code = taxCodeIn(books, contra.tax.code);
    const rate = findRate(code, contra.serviceDate ?? voucher.date);
    const ownCode = automatic.get(contra.account);
    const key = ownCode ? undefined : datevKeyFor(code.code, ownKeys);
    const notedCode = code.code;
    if (rate === undefined || (!key && ownCode !== code.code)) {
      const taxRows = taxRowOf(posting, Money.zero, books).map(untaxed);
      return [{ ...untaxed(posting), notedCode, lacksKey: true }, ...taxRows];
    }
    const isPlain = books.accounts.get(lead.account)?.kind !== 'ledger';
    const taxRows = taxRowOf(posting, splitGross(amount, { code, rate }).tax, books).map(untaxed);
    return [{ ...posting, ...key, ...(key && !isPlain && { notedCode }) }, ...taxRows];
  }

  return (voucher) => postingsOf(voucher, books).flatMap((posting) => rowsOf(posting, voucher));
}
