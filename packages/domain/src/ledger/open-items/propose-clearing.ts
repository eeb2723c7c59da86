// Which open items a payment most likely settles, and how.

import type { CalendarDate } from '../../calendar/index.ts';
import { Money } from '../../money/index.ts';
import { debitPositive, otherSide, type Side } from '../line.ts';
import { allowedDiscount, ownAmounts, type OpenItem } from './open-item.ts';

export interface Payment {
  readonly amount: Money;
  /** The side of the account whose items are cleared. */
  readonly side: Side;
  readonly date: CalendarDate;
  readonly graceDays: number;
}

/** Both amounts are without sign. */
export interface Allocation<Item> {
  readonly item: Item;
  readonly amount: Money;
  readonly discount: Money;
}

/** Positive for an invoice that the payment can settle, negative for a credit note. */
export function dueOn(item: OpenItem, { side }: Payment): Money {
  return debitPositive({ side: otherSide(side), amount: ownAmounts(item).openAmount });
}

/** What is left of the payment. It stays on the account as an item of its own. */
export function unallocated(payment: Payment, allocations: readonly Allocation<OpenItem>[]): Money {
  const used = allocations.map(({ item, amount }) => amount.times(dueOn(item, payment).sign()));
  return payment.amount.minus(Money.sum(used));
}

/** One item of exactly that amount, or all items if the payment settles the account; else none. */
export function itemsMatching<Item extends OpenItem>(
  payment: Payment,
  items: readonly Item[],
): readonly Item[] {
  const groups = [...items.map((item) => [item]), items];
  const dueOf = (group: readonly Item[]): Money =>
    Money.sum(group.map((item) => dueOn(item, payment)));
  const lessDiscount = (group: readonly Item[]): Money =>
    dueOf(group).minus(Money.sum(group.map((item) => signedDiscount(item, payment))));
  const fitting = (total: typeof dueOf): readonly Item[] | undefined =>
    groups.find((group) => total(group).equals(payment.amount));
  return fitting(dueOf) ?? fitting(lessDiscount) ?? [];
}

/**
 * Spreads the payment over the chosen items. A shortfall within the allowed discount is discount;
 * a larger one leaves the last invoices partly open.
 */
export function allocatePayment<Item extends OpenItem>(
  payment: Payment,
  items: readonly Item[],
): Allocation<Item>[] {
  const shortfall = Money.sum(items.map((item) => dueOn(item, payment))).minus(payment.amount);
  const allowed = items.map((item) => signedDiscount(item, payment));
  if (shortfall.isPositive() && !shortfall.greaterThan(Money.sum(allowed))) {
    const discounts = shortfall.allocate(allowed.map(({ decimal }) => decimal));
    return items.map((item, index) => {
      const discount = discounts[index]?.abs() ?? Money.zero;
      return { item, amount: ownAmounts(item).openAmount.abs().minus(discount), discount };
    });
  }

  const credits = items.map((item) => Money.min(dueOn(item, payment), Money.zero));
  let left = payment.amount.minus(Money.sum(credits));
  return items.map((item) => {
    const due = dueOn(item, payment);
    if (due.isNegative()) return { item, amount: due.abs(), discount: Money.zero };
    const amount = Money.min(due, left);
    left = left.minus(amount);
    return { item, amount, discount: Money.zero };
  });
}

function signedDiscount(item: OpenItem, payment: Payment): Money {
  return allowedDiscount(item, payment.date, payment.graceDays).times(dueOn(item, payment).sign());
}

/** Clears all items, agreed or not: what the payment lacks, or has too much, is the last invoice's discount. */
export function allocateWithDifference<Item extends OpenItem>(
  payment: Payment,
  items: readonly Item[],
): Allocation<Item>[] {
  const shortfall = Money.sum(items.map((item) => dueOn(item, payment))).minus(payment.amount);
  const last = items.findLast((item) => dueOn(item, payment).isPositive());
  return items.map((item) => {
    const discount = item === last ? shortfall : Money.zero;
    return { item, amount: dueOn(item, payment).abs().minus(discount), discount };
  });
}
