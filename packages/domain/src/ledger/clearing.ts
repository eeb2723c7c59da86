// A payment's clearing: what it takes off each open item, and the lines of the cash discount.

import { defineError } from '../errors/index.ts';
import { formatMoney, Money } from '../money/index.ts';
import { splitGross } from '../tax/index.ts';
import type { Account } from './account.ts';
import { defaultAccountIn, taxCodeIn, type Books } from './books.ts';
import type { ClearingEntry, Entry } from './entry.ts';
import { debitPositive, otherSide, taxedLines, type Line, type Side } from './line.ts';
import type { OpenItem } from './open-item.ts';
import type { Clearing } from './voucher.ts';

const otherAccount = defineError('item-of-other-account', (item: OpenItem) => ({
  de: `Der Posten ${item.number} gehört zum Konto ${item.account}.`,
  en: `The item ${item.number} belongs to the account ${item.account}.`,
}));

const listedTwice = defineError('item-listed-twice', (item: OpenItem) => ({
  de: `Der Posten ${item.number} ist zweimal angeführt.`,
  en: `The item ${item.number} is listed twice.`,
}));

const overCleared = defineError('item-over-cleared', ({ number, openAmount }: OpenItem) => ({
  de: `Vom Posten ${number} sind nur noch ${formatMoney(openAmount.abs(), 'de')} offen.`,
  en: `Only ${formatMoney(openAmount.abs(), 'en')} of the item ${number} is still open.`,
}));

const exceedsPayment = defineError('clearing-exceeds-payment', (p: { rest: Money }) => ({
  de: `Die ausgezifferten Beträge passen nicht zur Zahlung; es bleiben ${formatMoney(p.rest, 'de')}.`,
  en: `The amounts put on the items do not fit the payment; ${formatMoney(p.rest, 'en')} is left.`,
}));

export interface Cleared {
  readonly clearings: Clearing[];
  /** The partner's line grows by this much beyond the money paid. */
  readonly discount: Money;
  readonly discountLines: Line[];
}

/** `side` is the side of the account whose items are cleared. */
export function clearItems(entry: Entry, books: Books, account: Account, side: Side): Cleared {
  const entries = entry.clearing ?? [];
  entries.forEach((clearing, index) => checkItem(clearing, entries, account, index));

  const clearings = entries.map(({ item, amount, discount = Money.zero }) => ({
    itemId: item.id,
    amount: amount.plus(discount).times(item.openAmount.sign()),
    discount: discount.times(item.openAmount.sign()),
  }));
  // An invoice stands on the side opposite the payment. A credit note counts against it.
  const towardsPayment = (amount: Money): Money => debitPositive({ side: otherSide(side), amount });
  const discount = towardsPayment(Money.sum(clearings.map((clearing) => clearing.discount)));
  const cleared = towardsPayment(Money.sum(clearings.map((clearing) => clearing.amount)));

  const rest = entry.amount.plus(discount).minus(cleared);
  const overshoots = !rest.isZero() && rest.sign() !== entry.amount.sign();
  if (overshoots || rest.abs().greaterThan(entry.amount.abs())) {
    throw exceedsPayment({ rest }).at('clearing');
  }

  const discountLines = entries.flatMap(({ item, discount: gross = Money.zero }) => {
    const signed = towardsPayment(gross.times(item.openAmount.sign()));
    return discountLinesOf(books, account, item, signed, otherSide(side));
  });
  return { clearings, discount, discountLines };
}

function checkItem(
  { item, amount, discount = Money.zero }: ClearingEntry,
  all: readonly ClearingEntry[],
  account: Account,
  index: number,
): void {
  const path = ['clearing', index];
  if (item.account !== account.number) throw otherAccount(item).at(...path, 'openItemId');
  if (all.findIndex((other) => other.item.id === item.id) < index) {
    throw listedTwice(item).at(...path, 'openItemId');
  }
  if (item.openAmount.isZero() || amount.plus(discount).greaterThan(item.openAmount.abs())) {
    throw overCleared(item).at(...path, 'amount');
  }
}

/** The discount corrects the tax at each of the invoice's rates, in proportion. */
function discountLinesOf(
  books: Books,
  account: Account,
  item: ClearingEntry['item'],
  discount: Money,
  side: Side,
): Line[] {
  if (discount.isZero()) return [];
  const untaxed = item.amount.minus(Money.sum(item.taxShares.map(({ gross }) => gross)));
  const weights = [...item.taxShares.map(({ gross }) => gross.decimal), untaxed.decimal];
  const isPurchase =
    account.kind === 'supplier' || (account.kind !== 'customer' && side === 'credit');
  const fallback = defaultAccountIn(books, isPurchase ? 'discountReceived' : 'discountGranted');

  return discount.allocate(weights).flatMap((gross, index): Line[] => {
    const share = item.taxShares[index];
    if (gross.isZero()) return [];
    if (!share) return [{ role: 'discount', account: fallback, side, amount: gross }];
    const taxation = { code: taxCodeIn(books, share.taxCode), rate: share.rate };
    const base = {
      role: 'discount',
      account: taxation.code.discountAccount ?? fallback,
      side,
    } as const;
    return taxedLines(base, splitGross(gross, taxation), taxation);
  });
}
