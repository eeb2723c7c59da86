// A remittance text as the user has worded it, with placeholders in braces.

import { formatDate, type CalendarDate } from '../calendar/index.ts';
import { formatMoney } from '../money/index.ts';
import { amountToPay, type Payable } from './payables.ts';
import { referringToAdvice, type Remittance } from './remittance.ts';

export interface RemittanceTemplate {
  /** Stands once, before the items. */
  readonly heading: string | null;
  /** Stands once for each item. */
  readonly itemText: string | null;
  readonly mostItems: number | null;
  /** Where this comes out filled, it is sent as a structured reference in place of any text. */
  readonly reference: string | null;
}

export interface TemplatePartner {
  readonly account: string;
  /** The number under which the partner keeps us. */
  readonly customerNumber: string | null;
}

export interface TemplateItem extends Payable {
  readonly number: string;
  readonly date: CalendarDate;
  readonly text: string;
}

export const PARTNER_PLACEHOLDERS = ['Konto', 'Kundennummer'] as const;
export const ITEM_PLACEHOLDERS = ['Nummer', 'Datum', 'Betrag', 'Skonto', 'Text'] as const;
type Values<Names extends readonly string[]> = Record<Names[number], string>;

const PLACEHOLDER = /\{([^{}]*)\}/g;

export function placeholdersIn(pattern: string): string[] {
  return Array.from(pattern.matchAll(PLACEHOLDER), ([, name = '']) => name);
}

export function fillPattern(
  pattern: string | null,
  partner: TemplatePartner,
  item?: TemplateItem,
): string {
  if (!pattern) return '';
  const values: Record<string, string> = { ...ofPartner(partner), ...(item && ofItem(item)) };
  return pattern.replace(PLACEHOLDER, (_, name: string) => values[name] ?? '').trim();
}

/** Nothing is cut silently: what does not fit is left to the advice, and the text says so. */
export function remittanceByTemplate(
  template: RemittanceTemplate,
  payment: TemplatePartner & { endToEndId: string; items: readonly TemplateItem[] },
  fits: (text: string) => boolean,
): Remittance {
  const { heading, itemText, mostItems } = template;
  const items = itemText ? payment.items : [];
  const list = (named: readonly TemplateItem[]): string => {
    const texts = named.map((item) => fillPattern(itemText, payment, item));
    return `${fillPattern(heading, payment)} ${texts.join(', ')}`.trim();
  };
  const hasRoom = (text: string, named: number): boolean =>
    named <= (mostItems ?? named) && fits(text);

  const text = list(items);
  if (hasRoom(text, items.length)) return { text, needsAdvice: false };
  return referringToAdvice(items, list, payment.endToEndId, hasRoom);
}

function ofPartner(partner: TemplatePartner): Values<typeof PARTNER_PLACEHOLDERS> {
  return { Konto: partner.account, Kundennummer: partner.customerNumber ?? '' };
}

function ofItem(item: TemplateItem): Values<typeof ITEM_PLACEHOLDERS> {
  return {
    Nummer: item.number,
    Datum: formatDate(item.date, 'de'),
    Betrag: formatMoney(amountToPay(item), 'de'),
    Skonto: formatMoney(item.discount, 'de'),
    Text: item.text,
  };
}
