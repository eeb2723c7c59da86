import type { CalendarDate } from '../calendar/index.ts';
import { Money } from '../money/index.ts';
import type { ForeignAmount } from './currency.ts';
import { reversedLine, type Line, type Side } from './line.ts';
import type { TermsOverride } from './open-items/open-item.ts';

export interface VoucherHead {
  readonly type: string;
  readonly number: string;
  /** The partner's own number, where the voucher is filed under ours. It names the open item. */
  readonly reference?: string | undefined;
  /** Due dates, discount periods and the tax rate follow this date. */
  readonly date: CalendarDate;
  /** The period follows this one. */
  readonly postingDate: CalendarDate;
  /** A closing entry, kept apart in period 13. */
  readonly yearEnd?: boolean | undefined;
  readonly text: string;
  /** Overrides the partner's terms for the open item. */
  readonly dueDate?: CalendarDate | undefined;
  readonly terms?: TermsOverride | undefined;
  /** Shows in lists of open items in place of the text. */
  readonly itemText?: string | undefined;
  readonly foreign?: ForeignAmount | undefined;
  readonly ownVatId?: string | undefined;
  readonly partnerVatId?: string | undefined;
}

export function headOf(voucher: VoucherHead): VoucherHead {
  const { type, number, reference, date, postingDate, yearEnd, text, foreign } = voucher;
  const { dueDate, terms, itemText, ownVatId, partnerVatId } = voucher;
  const forItem = { dueDate, terms, itemText };
  return {
    type,
    number,
    reference,
    date,
    postingDate,
    yearEnd,
    text,
    foreign,
    ...forItem,
    ownVatId,
    partnerVatId,
  };
}

/** What a voucher takes off an open item. */
export interface Clearing {
  readonly itemId: string;
  /** With the item's sign, discount included. */
  readonly amount: Money;
  readonly foreignAmount?: Money | undefined;
  /** Discount and other deductions. */
  readonly discount: Money;
}

/** A voucher with all its lines. The first line is the voucher's own account. */
export interface VoucherDraft extends VoucherHead {
  /** As entered: gross, and for a payment the money that moved. */
  readonly amount: Money;
  readonly lines: readonly Line[];
  readonly clearings?: readonly Clearing[] | undefined;
  /** A difference left open on the voucher is taxed as this item was. */
  readonly taxedLikeItemId?: string | undefined;
  /** Of an item from earlier books, whose voucher has no tax: what a discount corrects. */
  readonly openingTax?: { readonly code: string; readonly rate: string } | undefined;
  readonly reversesId?: string | undefined;
}

export interface VoucherSummary {
  readonly account: string;
  readonly side: Side;
  /** Null for a split. */
  readonly contraAccount: string | null;
  /** Null unless the voucher has exactly one. */
  readonly taxCode: string | null;
  readonly taxAmount: Money;
}

export function summarise({ lines }: VoucherDraft): VoucherSummary {
  const [first] = lines;
  if (!first) throw new RangeError('A voucher needs lines');
  const taxes = lines.flatMap(({ tax }) => tax ?? []);
  return {
    account: first.account,
    side: first.side,
    contraAccount: contraAccountOf(first, lines),
    taxCode: onlyOne(taxes.map(({ code }) => code)),
    taxAmount: Money.sum(taxes.map(({ amount }) => amount)),
  };
}

/** What an account sheet shows opposite a line, if there is just one such account. */
export function contraAccountOf(line: Line, lines: readonly Line[]): string | null {
  const opposite = line.role === 'account' ? 'contra' : 'account';
  return onlyOne(lines.filter(({ role }) => role === opposite).map(({ account }) => account));
}

/** Negates the stored lines rather than computing anew, so that no half cent can differ. */
export function reversalOf(
  original: VoucherDraft & { readonly id: string },
  postingDate: CalendarDate,
  text: string,
): VoucherDraft {
  const { id, amount, lines, foreign } = original;
  return {
    ...headOf(original),
    postingDate,
    yearEnd: original.yearEnd && postingDate === original.postingDate,
    text,
    amount: amount.negated(),
    foreign: foreign && { ...foreign, amount: foreign.amount.negated() },
    lines: lines.map(reversedLine),
    reversesId: id,
  };
}

function onlyOne(values: readonly string[]): string | null {
  const [first = null, ...others] = new Set(values);
  return others.length === 0 ? first : null;
}
