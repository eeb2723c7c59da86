import { addDays, type CalendarDate } from '../../calendar/index.ts';
import { Money } from '../../money/index.ts';

export interface PaymentTerms {
  readonly netDays: number;
  readonly discountDays: number | null;
  readonly discountPercent: string | null;
  readonly secondDiscountDays?: number | null | undefined;
  readonly secondDiscountPercent?: string | null | undefined;
}

export interface ItemTerms {
  readonly dueDate: CalendarDate;
  readonly discountUntil: CalendarDate | null;
  readonly discountPercent: string | null;
  /** A lower discount for a longer time. */
  readonly secondDiscountUntil?: CalendarDate | null;
  readonly secondDiscountPercent?: string | null;
  /** Without sign. Null means the whole amount. */
  readonly discountableAmount?: Money | null;
}

/** What one invoice says differently from its partner's terms. */
export interface TermsOverride extends Partial<PaymentTerms> {
  /** The days count from here in place of the voucher's date. */
  readonly valueDate?: CalendarDate | undefined;
  readonly discountUntil?: CalendarDate | undefined;
  readonly discountableAmount?: Money | undefined;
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
  /** In euros, debit positive. */
  readonly amount: Money;
  readonly openAmount: Money;
  readonly foreign?: {
    readonly currency: string;
    readonly amount: Money;
    readonly openAmount: Money;
  } | null;
}

export function termsFrom(
  date: CalendarDate,
  usual: PaymentTerms | undefined,
  override: TermsOverride = {},
): Required<ItemTerms> {
  const stated = Object.entries(override).filter(([, value]) => value !== undefined);
  const terms: TermsOverride = { ...usual, ...Object.fromEntries(stated) };
  const after = (days: number | null | undefined): CalendarDate | null =>
    days == null ? null : addDays(override.valueDate ?? date, days);

  const first = tier(override.discountUntil ?? after(terms.discountDays), terms.discountPercent);
  const second = tier(after(terms.secondDiscountDays), terms.secondDiscountPercent);
  return {
    dueDate: after(terms.netDays ?? 0) ?? date,
    discountUntil: first?.until ?? null,
    discountPercent: first?.percent ?? null,
    secondDiscountUntil: second?.until ?? null,
    secondDiscountPercent: second?.percent ?? null,
    discountableAmount: override.discountableAmount ?? null,
  };
}

interface Tier {
  readonly until: CalendarDate;
  readonly percent: string;
}

function tier(
  until: CalendarDate | null | undefined,
  percent: string | null | undefined,
): Tier | undefined {
  return until && percent && Number(percent) !== 0 ? { until, percent } : undefined;
}

/** The item's amounts in the currency in which it is paid. */
export function ownAmounts(item: OpenItem): Pick<OpenItem, 'amount' | 'openAmount'> {
  return item.foreign ?? item;
}

/** The agreed discount, without sign, if a payment of that date is in time for it. */
export function allowedDiscount(item: OpenItem, paidOn: CalendarDate, graceDays: number): Money {
  const earned = [
    tier(item.discountUntil, item.discountPercent),
    tier(item.secondDiscountUntil, item.secondDiscountPercent),
  ].find((candidate) => candidate && paidOn <= addDays(candidate.until, graceDays));
  if (!earned) return Money.zero;

  const { amount, openAmount } = ownAmounts(item);
  const base = item.discountableAmount ?? amount.abs();
  return Money.min(base.percent(earned.percent), openAmount.abs());
}
