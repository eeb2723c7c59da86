// What is paid on a supplier's items. Invoices are positive here, and credit notes negative.

import type { CalendarDate } from '../calendar/index.ts';
import { allowedDiscount, type OpenItem } from '../ledger/index.ts';
import { Money } from '../money/index.ts';

export interface Payable {
  readonly owed: Money;
  /** With the sign of what is owed. */
  readonly discount: Money;
}

export interface PaymentDates {
  readonly executionDate: CalendarDate;
  /** What falls due or loses its discount by this day cannot wait for the next run. */
  readonly dueBy: CalendarDate;
  readonly graceDays: number;
}

/** The item with the discount that a payment on that day is in time for. */
export function payableOn(item: OpenItem, date: CalendarDate, graceDays: number): Payable {
  const owed = item.openAmount.negated();
  return { owed, discount: allowedDiscount(item, date, graceDays).times(owed.sign()) };
}

/** A credit note is always netted, whenever it falls due. */
export function isProposed(item: OpenItem, dates: PaymentDates): boolean {
  const { executionDate, dueBy, graceDays } = dates;
  const { owed, discount } = payableOn(item, executionDate, graceDays);
  if (owed.isNegative() || item.dueDate <= dueBy) return true;
  return discount.isPositive() && item.discountUntil !== null && item.discountUntil <= dueBy;
}

/** The items of one payment. A credit note gives up its discount only where an invoice takes one. */
export function paidTogether<Item extends Payable>(items: readonly Item[]): Item[] {
  if (items.some(({ discount }) => discount.isPositive())) return [...items];
  return items.map((item) => ({ ...item, discount: Money.zero }));
}

export function amountToPay(...items: readonly Payable[]): Money {
  return Money.sum(items.map(({ owed, discount }) => owed.minus(discount)));
}
