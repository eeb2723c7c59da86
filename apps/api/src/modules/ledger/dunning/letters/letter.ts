// What every letter to a customer has. It is stored fully worded.

import { formatDate, type CalendarDate } from '@kontor/domain/calendar';
import { formatIban } from '@kontor/domain/identifiers';
import { wording, type Language } from '@kontor/domain/wording';
import { z } from 'zod';
import type { Context } from '#platform/context';
import type { Bank, Company } from '#prisma';
import type { Customer } from '../customers.ts';

const lines = z.array(z.string());

export const storedLetter = z.object({
  sender: lines,
  recipient: lines,
  facts: z.array(lines),
  title: z.string(),
  opening: lines,
  /** The first row has the headings. */
  table: z.array(lines),
  sums: z.array(lines),
  closing: lines,
  footer: z.string(),
});
export type Letter = z.output<typeof storedLetter>;

export type Sender = Company & { readonly bank: Bank | null };
export type LetterBody = Pick<Letter, 'title' | 'opening' | 'table' | 'sums' | 'closing'>;

const GERMAN_SPEAKING = ['AT', 'DE', 'CH', 'LI'];

const WORDS = {
  date: wording('Datum', 'Date'),
  customer: wording('Kundennummer', 'Customer number'),
  greeting: wording('Sehr geehrte Damen und Herren,', 'Dear Sir or Madam,'),
  regards: wording('Mit freundlichen Grüßen', 'Yours faithfully,'),
  vatId: wording('UID', 'VAT ID'),
};

/** Its bank is the one that was entered first. */
export async function loadSender({ db, companyId }: Context): Promise<Sender> {
  const company = await db.company.findUniqueOrThrow({ where: { id: companyId } });
  const bank = await db.bank.findFirst({ where: { companyId }, orderBy: { id: 'asc' } });
  return { ...company, bank };
}

export function languageOf({ country }: Customer): Language {
  return country === null || GERMAN_SPEAKING.includes(country) ? 'de' : 'en';
}

/** Ends a request to pay. */
export function toAccountOf({ bank }: Sender, language: Language): string {
  if (!bank) return '';
  return `${wording(' auf unser Konto', ' to our account')[language]} ${formatIban(bank.iban)}`;
}

export function frameLetter(
  sender: Sender,
  customer: Customer,
  date: CalendarDate,
  body: LetterBody,
): Letter {
  const language = languageOf(customer);
  const { bank, vatId } = sender;
  const abroad = customer.country !== sender.country && customer.country;
  const country = abroad && new Intl.DisplayNames(language, { type: 'region' }).of(abroad);
  const footer = [
    sender.name,
    bank && `IBAN ${formatIban(bank.iban)}`,
    bank?.bic && `BIC ${bank.bic}`,
    vatId && `${WORDS.vatId[language]} ${vatId}`,
  ];
  return {
    ...body,
    sender: addressOf(sender),
    recipient: [...addressOf(customer), ...(country ? [country.toUpperCase()] : [])],
    facts: [
      [WORDS.date[language], formatDate(date, language)],
      [WORDS.customer[language], customer.number],
    ],
    opening: [WORDS.greeting[language], ...body.opening],
    closing: [...body.closing, `${WORDS.regards[language]}\n${sender.name}`],
    footer: footer.filter(Boolean).join(' · '),
  };
}

function addressOf({ name, street, postcode, town }: Sender | Customer): string[] {
  return [name, street ?? '', [postcode, town].join(' ').trim()].filter((line) => line !== '');
}
