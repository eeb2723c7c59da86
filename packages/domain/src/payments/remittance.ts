// The text that tells a partner what a payment is for. It is German, like the books.

import { formatMoney } from '../money/index.ts';
import { amountToPay, type Payable } from './payables.ts';

type Item = Payable & { readonly number: string };

export interface Remittance {
  readonly text: string;
  /** The text names only some items and refers to a remittance advice for the rest. */
  readonly needsAdvice: boolean;
}

/** The fullest wording that `fits`: with amounts, with numbers alone, or referring to the advice. */
export function remittanceFor(
  items: readonly Item[],
  reference: string,
  fits: (text: string) => boolean,
): Remittance {
  const whole = [items.map(withAmount).join(' / '), numbersOf(items)].find(fits);
  if (whole !== undefined) return { text: whole, needsAdvice: false };
  return referringToAdvice(items, numbersOf, reference, fits);
}

/** Names as many items as fit, and leaves the rest to the advice. */
export function referringToAdvice<Named>(
  items: readonly Named[],
  list: (items: readonly Named[]) => string,
  reference: string,
  fits: (text: string, named: number) => boolean,
): Remittance {
  let text = `Belege lt. Avis ${reference}`;
  for (let named = 1; named < items.length; named += 1) {
    const rest = `und ${items.length - named} weitere lt. Avis ${reference}`;
    const longer = `${list(items.slice(0, named))} ${rest}`;
    if (!fits(longer, named)) break;
    text = longer;
  }
  return { text, needsAdvice: true };
}

function withAmount(item: Item): string {
  const paid = `${numbersOf([item])} EUR ${formatMoney(amountToPay(item).abs(), 'de')}`;
  if (item.discount.isZero()) return paid;
  return `${paid} (Skonto ${formatMoney(item.discount.abs(), 'de')})`;
}

function numbersOf(items: readonly Item[]): string {
  const listed = (word: string, sign: number): string[] => {
    const numbers = items.filter(({ owed }) => owed.sign() === sign).map(({ number }) => number);
    return numbers.length > 0 ? [`${word} ${numbers.join(', ')}`] : [];
  };
  return [...listed('Re.', 1), ...listed('abzgl.', -1)].join(' ');
}
