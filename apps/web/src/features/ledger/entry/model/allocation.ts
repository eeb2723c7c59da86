// Which open items the typed payment clears.

import { toOpenItem, type OpenItem as ListedItem } from '@kontor/contracts/ledger';
import { defineError } from '@kontor/domain/errors';
import {
  allocatePayment,
  itemsMatching,
  type Allocation,
  type OpenItem,
  type Payment,
} from '@kontor/domain/ledger';
import { Money } from '@kontor/domain/money';
import type { ItemDraft } from './draft.ts';

export type Item = OpenItem & Pick<ListedItem, 'date' | 'text'> & { readonly taxShares: [] };

const notOpen = defineError('invoice-not-open', (p: { number: string }) => ({
  de: `Auf diesem Konto ist keine Rechnung ${p.number} offen.`,
  en: `No invoice ${p.number} is open on this account.`,
}));

/** What is needed to choose the items at the moment of sending. */
export interface Wish {
  readonly payment: Omit<Payment, 'amount'> & { readonly amount: string };
  readonly currency: string | undefined;
  readonly invoices: string;
  /** Whether, with no invoices named, items are found by the amount. */
  readonly byAmount: boolean;
}

/** The tax shares stay with the server; the browser needs only the amounts. */
export function toItem(item: ListedItem): Item {
  return { ...toOpenItem(item), taxShares: [] };
}

export function clearable(listed: readonly ListedItem[], currency: string | undefined): Item[] {
  return listed
    .filter(({ reservedBy, foreign }) => !reservedBy && foreign?.currency === currency)
    .map(toItem);
}

export function paymentOf({ payment }: Wish): Payment {
  return { ...payment, amount: Money.of(payment.amount) };
}

export function proposeClearing(wish: Wish, items: readonly Item[]): ItemDraft[] {
  const payment = paymentOf(wish);
  const byAmount = wish.byAmount && !payment.amount.isZero();
  const chosen = wish.invoices.trim()
    ? itemsNamed(wish.invoices, items)
    : byAmount
      ? itemsMatching(payment, items)
      : [];
  return allocatePayment(payment, chosen).map(toItemDraft);
}

export function toItemDraft({ item, amount, discount }: Allocation<Item>): ItemDraft {
  return {
    openItemId: item.id,
    amount: amount.toString(),
    discount: discount.isZero() ? '' : discount.toString(),
  };
}

/** A number may have spaces in it, so the text is tried whole before it is taken apart. */
function itemsNamed(invoices: string, items: readonly Item[]): Item[] {
  const named = (number: string): Item[] =>
    items.filter((item) => item.number.toLowerCase() === number.toLowerCase());
  const whole = invoices.trim();
  const numbers = named(whole).length > 0 ? [whole] : whole.split(/[\s,;]+/).filter(Boolean);
  const found = numbers.flatMap((number) => {
    if (named(number).length === 0) throw notOpen({ number }).at('invoices');
    return named(number);
  });
  return [...new Set(found)];
}
