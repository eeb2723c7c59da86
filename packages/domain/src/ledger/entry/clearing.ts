// A payment's clearing: what it takes off each open item, and what that adds to its lines.

import { atPath, defineError } from '../../errors/index.ts';
import { formatMoney, Money } from '../../money/index.ts';
import type { Account } from '../account.ts';
import { defaultAccountIn } from '../books.ts';
import { converterFor, HOME_CURRENCY } from '../currency.ts';
import { reductionLines } from './discount.ts';
import type { Frame } from './frame.ts';
import type { ClearingEntry, Entry } from './entry.ts';
import { debitPositive, imbalanceOf, otherSide, type Line } from '../line.ts';
import { ownAmounts, type OpenItem } from '../open-items/open-item.ts';
import type { Clearing } from '../voucher.ts';

const otherAccount = defineError('item-of-other-account', (item: OpenItem) => ({
  de: `Der Posten ${item.number} gehört zum Konto ${item.account}.`,
  en: `The item ${item.number} belongs to the account ${item.account}.`,
}));

const otherCurrency = defineError(
  'item-of-other-currency',
  (p: { number: string; currency: string }) => ({
    de: `Der Posten ${p.number} lautet auf ${p.currency}. Buchen Sie die Zahlung in dieser Währung.`,
    en: `The item ${p.number} is in ${p.currency}. Enter the payment in that currency.`,
  }),
);

const listedTwice = defineError('item-listed-twice', (item: OpenItem) => ({
  de: `Der Posten ${item.number} ist zweimal angeführt.`,
  en: `The item ${item.number} is listed twice.`,
}));

const overCleared = defineError('item-over-cleared', (p: { number: string; open: Money }) => ({
  de: `Vom Posten ${p.number} sind nur noch ${formatMoney(p.open, 'de')} offen.`,
  en: `Only ${formatMoney(p.open, 'en')} of the item ${p.number} is still open.`,
}));

const exceedsPayment = defineError('clearing-exceeds-payment', (p: { rest: Money }) => ({
  de: `Die ausgezifferten Beträge passen nicht zur Zahlung; es bleiben ${formatMoney(p.rest, 'de')}.`,
  en: `The amounts put on the items do not fit the payment; ${formatMoney(p.rest, 'en')} is left.`,
}));

interface Cleared {
  /** The account's line: the money paid, and all else by which the items fall. */
  readonly own: Line;
  /** Discount, deductions, their tax and the exchange difference. */
  readonly lines: Line[];
  readonly clearings: Clearing[];
  readonly taxedLikeItemId?: string | undefined;
}

export function clearItems(entry: Entry, frame: Frame, paid: Line): Cleared {
  const entries = entry.clearing ?? [];
  if (entries.length === 0) return { own: paid, lines: [], clearings: [] };
  entries.forEach((clearing, index) =>
    atPath(['clearing', index], () =>
      checkItem(clearing, entries.slice(0, index), entry, frame.account),
    ),
  );

  // An invoice stands on the side opposite the payment. A credit note counts against it.
  const directionOf = ({ item }: ClearingEntry): number =>
    debitPositive({ side: otherSide(paid.side), amount: item.openAmount }).sign();
  const total = (amountOf: (clearing: ClearingEntry) => Money): Money =>
    Money.sum(entries.map((clearing) => amountOf(clearing).times(directionOf(clearing))));

  const payment = entry.foreign?.amount ?? entry.amount;
  const rest = payment.minus(total(({ amount }) => amount));
  const fits =
    rest.isZero() || (rest.sign() === payment.sign() && !rest.abs().greaterThan(payment.abs()));
  if (!fits && !entry.carryDifference) throw exceedsPayment({ rest }).at('clearing');

  const restInEuros = converterFor(entry.foreign, entry.amount)(rest);
  const own = {
    ...paid,
    amount: total((clearing) => inEuros(clearing.item, takenBy(clearing))).plus(restInEuros),
    foreignAmount: entry.foreign && total(takenBy).plus(rest),
  };
  const reductions = entries.flatMap((clearing, index) =>
    atPath(['clearing', index], () =>
      reductionLines(clearing, frame, { ...paid, direction: directionOf(clearing), inEuros }),
    ),
  );
  const difference = imbalanceOf([own, ...reductions]).minus(debitPositive(paid));
  return {
    own,
    lines: [...reductions, ...exchangeLines(difference, frame, paid)],
    clearings: entries.map(toClearing),
    taxedLikeItemId: fits
      ? undefined
      : entries.findLast((clearing) => directionOf(clearing) > 0)?.item.id,
  };
}

function takenBy({ amount, discount = Money.zero, deduction = Money.zero }: ClearingEntry): Money {
  return amount.plus(discount).plus(deduction);
}

/** An item leaves the books at the rate at which it came in. */
function inEuros({ foreign, openAmount }: OpenItem, amount: Money): Money {
  return foreign ? amount.times(openAmount.decimal, foreign.openAmount.decimal) : amount;
}

function toClearing(clearing: ClearingEntry): Clearing {
  const { item, discount = Money.zero, deduction = Money.zero } = clearing;
  const sign = item.openAmount.sign();
  return {
    itemId: item.id,
    amount: inEuros(item, takenBy(clearing)).times(sign),
    foreignAmount: item.foreign ? takenBy(clearing).times(sign) : undefined,
    discount: inEuros(item, discount).plus(inEuros(item, deduction)).times(sign),
  };
}

/** `excess` is what debit would exceed credit by. */
function exchangeLines(excess: Money, { books }: Frame, { branch }: Line): Line[] {
  if (excess.isZero()) return [];
  const isGain = excess.isPositive();
  const account = defaultAccountIn(books, isGain ? 'exchangeGain' : 'exchangeLoss');
  const side = isGain ? 'credit' : 'debit';
  return [
    { role: 'exchange', account, side, amount: excess.abs(), foreignAmount: Money.zero, branch },
  ];
}

function checkItem(
  clearing: ClearingEntry,
  earlier: readonly ClearingEntry[],
  entry: Entry,
  account: Account,
): void {
  const { item } = clearing;
  const { number } = item;
  if (item.account !== account.number) throw otherAccount(item).at('openItemId');
  if (earlier.some((other) => other.item.id === item.id)) throw listedTwice(item).at('openItemId');
  if (item.foreign?.currency !== entry.foreign?.currency) {
    throw otherCurrency({ number, currency: item.foreign?.currency ?? HOME_CURRENCY }).at(
      'openItemId',
    );
  }
  const open = ownAmounts(item).openAmount.abs();
  const taken = takenBy(clearing);
  if (open.isZero() || taken.greaterThan(open) || taken.isNegative()) {
    throw overCleared({ number, open }).at('amount');
  }
}
