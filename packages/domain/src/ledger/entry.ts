import type { CalendarDate } from '../calendar/index.ts';
import type { Money } from '../money/index.ts';
import type { OpenItem, TaxShare } from './open-item.ts';
import type { VoucherHead } from './voucher.ts';

/** Left out, the code comes from the voucher type or the account; null means no tax. */
export type TaxChoice = string | null | undefined;

export interface SplitEntry {
  readonly account: string;
  readonly net: Money;
  readonly taxCode?: TaxChoice;
  readonly text?: string | undefined;
}

export interface ClearingEntry {
  readonly item: OpenItem & { readonly taxShares: readonly TaxShare[] };
  /** The money put on the item and the gross discount, both without sign. */
  readonly amount: Money;
  readonly discount?: Money | undefined;
}

export interface Entry extends VoucherHead {
  readonly account: string;
  readonly contraAccount?: string | undefined;
  /** Gross; a negative one reverses. */
  readonly amount: Money;
  readonly taxCode?: TaxChoice;
  /** Input VAT as the invoice states it, where that differs from the computed one. */
  readonly taxAmount?: Money | undefined;
  readonly splits?: readonly SplitEntry[] | undefined;
  readonly clearing?: readonly ClearingEntry[] | undefined;
  readonly costCentre?: string | undefined;
  readonly serviceDate?: CalendarDate | undefined;
}
