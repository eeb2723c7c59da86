// From the API's spelling to the domain's values, for the server and the entry form alike.

import { defineError } from '@kontor/domain/errors';
import {
  HOME_CURRENCY,
  impliedRate,
  KIND_RULES,
  toEuros,
  type Books,
  type ClearingEntry,
  type Entry,
} from '@kontor/domain/ledger';
import { Money } from '@kontor/domain/money';
import type { VoucherEntry } from './entry.ts';

const itemUnknown = defineError('open-item-unknown', () => ({
  de: 'Diesen Posten gibt es nicht mehr. Laden Sie die offenen Posten neu.',
  en: 'This item no longer exists. Load the open items again.',
}));

const rateMissing = defineError('exchange-rate-missing', (p: { currency: string }) => ({
  de: `Für ${p.currency} ist an diesem Tag kein Kurs bekannt. Geben Sie ihn ein oder pflegen Sie ihn unter „Kurse“.`,
  en: `No rate for ${p.currency} is known on that day. Type one, or add it under “Exchange rates”.`,
}));

const euroAmountRefused = defineError('euro-amount-refused', () => ({
  de: 'Einen eigenen Eurobetrag gibt es nur bei Zahlungen in Fremdwährung, mit dem Vorzeichen des Betrags.',
  en: 'Only a payment in foreign currency has a euro amount of its own, with the sign of its amount.',
}));

const rateRefused = defineError('exchange-rate-refused', () => ({
  de: 'Ein Kurs gehört nur zu einem Beleg in Fremdwährung.',
  en: 'Only a voucher in foreign currency has a rate.',
}));

interface Surroundings {
  readonly books: Books;
  /** The items that the entry clears, by id. */
  readonly items: ReadonlyMap<string, ClearingEntry['item']>;
  /** The stored rate of the entry's foreign currency on its date. */
  readonly storedRate: string | undefined;
}

/** Undefined for euros. */
export function foreignCurrencyOf(
  typed: Pick<Partial<VoucherEntry>, 'currency' | 'account' | 'contraAccount'>,
  { accounts }: Books,
): string | undefined {
  const kept = [typed.account, typed.contraAccount].map(
    (number) => accounts.get(number ?? '')?.currency,
  );
  const currency = typed.currency ?? kept.find(Boolean) ?? HOME_CURRENCY;
  return currency === HOME_CURRENCY ? undefined : currency;
}

export function toEntry(typed: VoucherEntry, surroundings: Surroundings): Entry {
  return {
    ...typed,
    ...amountsOf(typed, surroundings),
    reference: typed.reference || undefined,
    postingDate: typed.postingDate ?? typed.date,
    text: typed.text ?? '',
    taxAmount: optional(typed.taxAmount),
    taxBase: optional(typed.taxBase),
    terms: typed.terms && {
      ...typed.terms,
      discountableAmount: optional(typed.terms.discountableAmount),
    },
    splits: typed.splits?.map((split) => ({
      ...split,
      net: Money.of(split.net),
      taxAmount: optional(split.taxAmount),
    })),
    clearing: typed.clearing?.map((clearing, index) => {
      const item = surroundings.items.get(clearing.openItemId.toLowerCase());
      if (!item) throw itemUnknown().at('clearing', index, 'openItemId');
      return {
        item,
        amount: Money.of(clearing.amount),
        discount: optional(clearing.discount),
        deduction: optional(clearing.deduction),
        discountAccount: clearing.discountAccount,
        discountShares: clearing.discountShares?.map((share) => ({
          ...share,
          amount: Money.of(share.amount),
        })),
      };
    }),
  };
}

function optional(amount: string | undefined): Money | undefined {
  return amount === undefined ? undefined : Money.of(amount);
}

function amountsOf(
  typed: VoucherEntry,
  { books, storedRate }: Surroundings,
): Pick<Entry, 'amount' | 'foreign'> {
  const amount = Money.of(typed.amount);
  const euros = optional(typed.euroAmount);
  const currency = foreignCurrencyOf(typed, books);
  const kind = books.voucherTypes.get(typed.type)?.kind;
  if (
    euros &&
    (!currency || (kind && KIND_RULES[kind].hasTerms) || euros.sign() !== amount.sign())
  ) {
    throw euroAmountRefused().at('euroAmount');
  }
  if (!currency && typed.exchangeRate) throw rateRefused().at('exchangeRate');
  if (!currency) return { amount };

  const rate =
    euros && !euros.isZero() ? impliedRate(amount, euros) : (typed.exchangeRate ?? storedRate);
  if (!rate) throw rateMissing({ currency }).at('exchangeRate');
  return { amount: euros ?? toEuros(amount, rate), foreign: { currency, rate, amount } };
}
