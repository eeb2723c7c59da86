// Which of a partner's items a payment settles to the cent.

import {
  allowedDiscount,
  dueOn,
  type Allocation,
  type OpenItem,
  type Payment,
} from '../../ledger/index.ts';
import { Money } from '../../money/index.ts';

export interface Fit {
  readonly allocations: readonly Allocation<OpenItem>[];
  /** No other choice of items gives the amount. */
  readonly isOnly: boolean;
}

/** All subsets of the oldest items are tried. With more, some would fit by chance. */
const MOST_COMBINED = 10;

/** Tries all items together, then each alone, then combinations; each with and without discount. */
export function findFit(payment: Payment, items: readonly OpenItem[]): Fit | undefined {
  const settle = (item: OpenItem, discount: Money): Allocation<OpenItem> => ({
    item,
    amount: dueOn(item, payment).abs().minus(discount),
    discount,
  });
  const inFull = items.map((item) => settle(item, Money.zero));
  const discounted = items.map((item) =>
    settle(item, allowedDiscount(item, payment.date, payment.graceDays)),
  );
  const ways = discounted.some(({ discount }) => !discount.isZero())
    ? [inFull, discounted]
    : [inFull];

  const target = centsOf(payment.amount);
  const valued = ways.map((way) =>
    way.map((allocation) => ({
      allocation,
      cents: centsOf(allocation.amount) * BigInt(dueOn(allocation.item, payment).sign()),
    })),
  );
  for (const search of [together, alone, combined]) {
    const fits = valued.flatMap((way) => search(way, target));
    const [first] = fits;
    if (!first) continue;
    const choices = new Set(
      fits.map((fit) => fit.map(({ allocation }) => allocation.item.id).join()),
    );
    return { allocations: first.map(({ allocation }) => allocation), isOnly: choices.size === 1 };
  }
  return undefined;
}

interface Valued {
  readonly allocation: Allocation<OpenItem>;
  readonly cents: bigint;
}

function centsOf(amount: Money): bigint {
  return BigInt(amount.toString().replace('.', ''));
}

function together(way: readonly Valued[], target: bigint): Valued[][] {
  return way.reduce((sum, { cents }) => sum + cents, 0n) === target ? [[...way]] : [];
}

function alone(way: readonly Valued[], target: bigint): Valued[][] {
  return way.filter(({ cents }) => cents === target).map((each) => [each]);
}

function combined(way: readonly Valued[], target: bigint): Valued[][] {
  const oldest = way.slice(0, MOST_COMBINED);
  // The bits of a sum's index say which items are in it.
  let sums = [0n];
  for (const { cents } of oldest) sums = [...sums, ...sums.map((sum) => sum + cents)];
  return sums.flatMap((sum, bits) =>
    sum === target ? [oldest.filter((_, index) => (bits >> index) & 1)] : [],
  );
}
