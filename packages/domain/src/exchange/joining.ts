// What a file says beyond one row and its tax code: the tax as stated, and rows that belong together.

import {
  divideLine,
  mergeTaxLines,
  taxCodeIn,
  taxedLines,
  type Books,
  type Line,
  type VoucherDraft,
} from '../ledger/index.ts';
import { isSelfAssessed, splitGross, type TaxCode } from '../tax/index.ts';
import type { CostShare, PostingRow, StatedTax } from './row-entry.ts';

/** The two accounts between which a difference in tax moves. More tax goes onto the first. */
export function taxRowAccounts(code: TaxCode, taxedAccount: string): [tax: string, other: string] {
  return [code.taxAccount ?? taxedAccount, code.selfAssessedAccount ?? taxedAccount];
}

/** For the draft of a single row. The old books' tax counts, however it was rounded. */
export function withStatedTax(draft: VoucherDraft, stated: StatedTax, books: Books): VoucherDraft {
  const base = draft.lines.find((line) => line.tax);
  if (!base?.tax) return draft;
  const tax = stated.amount ?? base.tax.amount;
  const account = stated.account ?? base.account;
  if (base.account === account && tax.equals(base.tax.amount)) return draft;

  const { amount, foreign } = draft;
  const taxation = { code: taxCodeIn(books, base.tax.code), rate: base.tax.rate };
  const net = isSelfAssessed(taxation.code) ? amount : amount.minus(tax);
  const foreignParts = foreign && splitGross(foreign.amount, taxation);
  const lines = draft.lines
    .filter(({ role }) => role !== 'tax')
    .flatMap(({ tax: _computed, ...line }): Line[] =>
      line.account === account
        ? taxedLines(line, { net, tax }, taxation, foreignParts)
        : [{ ...line, amount, foreignAmount: foreign?.amount }],
    );
  return { ...draft, lines: mergeTaxLines(lines) };
}

/**
 * Takes in the next row if all it does is correct this one's tax.
 * As a voucher of its own it would reach the tax account but not the VAT return.
 */
export function withTaxRow(
  draft: VoucherDraft,
  next: PostingRow | undefined,
  books: Books,
): VoucherDraft | undefined {
  if (next?.number !== draft.number || next.date !== draft.date) return undefined;
  const base = draft.lines.find((line) => line.tax);
  if (!base?.tax || next.taxCode || next.discount) return undefined;

  const [tax, other] = taxRowAccounts(taxCodeIn(books, base.tax.code), base.account);
  if (next.taxCode === undefined && books.accounts.get(other)?.taxCode) return undefined;
  const { debit, credit } = next;
  const [own, opposite] = base.side === 'debit' ? [debit, credit] : [credit, debit];
  const adds = own.number === tax && opposite.number === other;
  const lowers = own.number === other && opposite.number === tax;
  if (adds === lowers) return undefined;

  const amount = base.tax.amount.plus(adds ? next.amount : next.amount.negated());
  return withStatedTax(draft, { amount }, books);
}

export function withCostShares(draft: VoucherDraft, shares: readonly CostShare[]): VoucherDraft {
  const weights = shares.map(({ amount }) => amount.abs().decimal);
  const lines = draft.lines.flatMap((line): Line[] =>
    line.costCentre
      ? divideLine(line, weights).map((part, index) => ({
          ...part,
          // A voucher has one line on its own account.
          role: index > 0 && line.role === 'account' ? 'contra' : line.role,
          costCentre: shares[index]?.costCentre,
        }))
      : [line],
  );
  return { ...draft, lines };
}

/** Undefined unless both are of one type and lead with the same account. */
export function asOneSplit(first: VoucherDraft, next: VoucherDraft): VoucherDraft | undefined {
  const [own, ...others] = first.lines;
  const [nextOwn, ...nextOthers] = next.lines;
  if (!own || own.account !== nextOwn?.account || own.tax || nextOwn.tax) return undefined;
  const amount = first.amount.plus(next.amount);
  const isAlike = (['type', 'number', 'reference', 'postingDate'] as const).every(
    (field) => first[field] === next[field],
  );
  if (!isAlike || amount.isZero()) return undefined;

  const text = next.text === first.text ? undefined : next.text;
  const added = nextOthers.map((line) => (line.role === 'tax' ? line : { ...line, text }));
  return { ...first, amount, lines: mergeTaxLines([{ ...own, amount }, ...others, ...added]) };
}
