import type { CalendarDate, Month } from '../../calendar/index.ts';
import type { Money } from '../../money/index.ts';
import type { OpenItem, TaxShare } from '../open-items/open-item.ts';
import type { VoucherHead } from '../voucher.ts';

/** Left out, the code comes from the voucher type or the accounts; null means no tax. */
export type TaxChoice = string | null | undefined;

/** Where a line belongs, apart from its account. */
export interface Assignment {
  readonly branch?: string | undefined;
  readonly costCentre?: string | undefined;
  readonly costObject?: string | undefined;
  readonly serviceDate?: CalendarDate | undefined;
  /** The months over which reports spread a cost. */
  readonly spread?: { readonly from: Month; readonly to: Month } | undefined;
}

export interface SideEntry extends Assignment {
  readonly text?: string | undefined;
}

export interface SplitEntry extends SideEntry {
  readonly account: string;
  /** In the voucher's currency. */
  readonly net: Money;
  readonly taxCode?: TaxChoice;
  /** Input VAT as the invoice states it for this line's code as a whole. */
  readonly taxAmount?: Money | undefined;
}

interface DiscountShare extends Assignment {
  readonly amount: Money;
}

/** The amounts are in the item's currency and count towards settling it. */
export interface ClearingEntry {
  readonly item: OpenItem & {
    readonly taxShares: readonly TaxShare[];
    /** What the shares are parts of, where that is not the item's own amount. */
    readonly taxedAmount?: Money | undefined;
  };
  /** The money put on the item. */
  readonly amount: Money;
  /** Gross. A negative one absorbs a small overpayment. */
  readonly discount?: Money | undefined;
  /** Any other gross deduction; it corrects the tax as discount does. */
  readonly deduction?: Money | undefined;
  /** Takes the discount in place of the tax code's account. */
  readonly discountAccount?: string | undefined;
  /** Divides the discount among cost centres and cost objects. */
  readonly discountShares?: readonly DiscountShare[] | undefined;
}

/** Its own assignment holds for both sides; cost data goes where there is cost or revenue. */
export interface Entry extends VoucherHead, Assignment {
  readonly account: string;
  readonly contraAccount?: string | undefined;
  /** What differs on the contra account's side. */
  readonly contra?: SideEntry | undefined;
  /** Gross and in euros; a negative one reverses. */
  readonly amount: Money;
  readonly taxCode?: TaxChoice;
  /** Input VAT as the invoice states it, where that differs from the computed one. */
  readonly taxAmount?: Money | undefined;
  /** The base of self-assessed tax, where that is only a part of the amount. */
  readonly taxBase?: Money | undefined;
  /** Of an opening balance: how its open item was taxed in the earlier books. */
  readonly openingTaxCode?: string | undefined;
  /** Of a VAT refund: the account to which the revenue moves. */
  readonly exemptAccount?: string | undefined;
  readonly splits?: readonly SplitEntry[] | undefined;
  readonly clearing?: readonly ClearingEntry[] | undefined;
  /** Clears the items although the payment falls short; the difference stays open on it. */
  readonly carryDifference?: boolean | undefined;
}
