import { addDays, type CalendarDate } from '../calendar/index.ts';
import { Money } from '../money/index.ts';

export interface PaymentTerms {
  readonly netDays: number;
  readonly discountDays: number | null;
  readonly discountPercent: string | null;
}

export interface ItemTerms {
  readonly dueDate: CalendarDate;
  readonly discountUntil: CalendarDate | null;
  readonly discountPercent: string | null;
}

/** The part of an invoice that was taxed by one code. */
export interface TaxShare {
  readonly taxCode: string;
  readonly rate: string;
  /** Gross, with the sign of the item. */
  readonly gross: Money;
}

export interface OpenItem extends ItemTerms {
  readonly id: string;
  readonly account: string;
  readonly number: string;
  /** Debit positive. */
  readonly amount: Money;
  readonly openAmount: Money;
}

export function termsFrom(date: CalendarDate, terms: PaymentTerms | undefined): ItemTerms {
  const dueDate = addDays(date, terms?.netDays ?? 0);
  if (terms?.discountDays == null || terms.discountPercent === null) {
    return { dueDate, discountUntil: null, discountPercent: null };
  }
  const { discountDays, discountPercent } = terms;
  return { dueDate, discountUntil: addDays(date, discountDays), discountPercent };
}

/** The agreed discount, without sign, if a payment of that date is in time for it. */
export function allowedDiscount(item: OpenItem, paidOn: CalendarDate, graceDays: number): Money {
  const { discountUntil, discountPercent } = item;
  if (discountUntil === null || discountPercent === null) return Money.zero;
  if (paidOn > addDays(discountUntil, graceDays)) return Money.zero;
  return Money.min(item.amount.abs().percent(discountPercent), item.openAmount.abs());
}
