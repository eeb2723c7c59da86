// What is paid or collected on open items. Invoices are positive here, and credit notes negative.

import type { CalendarDate } from '../calendar/index.ts';
import { allowedDiscount, type OpenItem } from '../ledger/index.ts';
import { Money } from '../money/index.ts';

/** A transfer pays a supplier; a debit collects from a customer. */
export const DIRECTIONS = ['transfer', 'debit'] as const;
export type Direction = (typeof DIRECTIONS)[number];

/** How fast a transfer arrives: on the next banking day, on the same one, or within seconds. */
export const SPEEDS = ['normal', 'urgent', 'instant'] as const;
export type Speed = (typeof SPEEDS)[number];

export interface Payable {
  readonly owed: Money;
  /** With the sign of what is owed. */
  readonly discount: Money;
}

export interface RunTerms {
  readonly direction: Direction;
  readonly executionDate: CalendarDate;
  readonly graceDays: number;
}

/** The item with the discount that a payment on that day is in time for. */
export function payableOn(item: OpenItem, terms: RunTerms): Payable {
  const owed = terms.direction === 'debit' ? item.openAmount : item.openAmount.negated();
  const discount = allowedDiscount(item, terms.executionDate, terms.graceDays);
  return { owed, discount: owed.isNegative() ? discount.negated() : discount };
}

/** What falls due or loses its discount by `dueBy` cannot wait. A credit note is always netted. */
export function isProposed(item: OpenItem, terms: RunTerms, dueBy: CalendarDate): boolean {
  const { owed, discount } = payableOn(item, terms);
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
