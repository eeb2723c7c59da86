// Category 16, Debitoren/Kreditoren, and category 20, Kontenbeschriftungen.

import type { CalendarDate } from '@kontor/domain/calendar';
import { compact } from '@kontor/domain/identifiers';
import { fieldEmpty } from './errors.ts';
import { DAY_FIRST_DATE, digits, FLAG, type Fields } from './fields.ts';
import type { DatevHeader } from './header.ts';
import type { Layout } from './layout.ts';

export interface DatevAccountName {
  readonly line: number;
  /** Without leading zeros. */
  readonly account: string;
  readonly name: string;
  /** Such as `de-DE`. An account appears once for each language. */
  readonly language: string | undefined;
}

interface DatevBankAccount {
  /** As stated; its check digits may be wrong. */
  readonly iban: string;
  readonly bic: string | undefined;
  readonly holder: string | undefined;
  readonly isMain: boolean;
  readonly validUntil: CalendarDate | undefined;
  readonly mandateReference: string | undefined;
}

export interface DatevPartner {
  readonly line: number;
  readonly account: string;
  readonly kind: 'customer' | 'supplier';
  /** The company's name or the person's surname. */
  readonly name: string;
  readonly firstName: string | undefined;
  readonly shortName: string | undefined;
  /** With its country. */
  readonly vatId: string | undefined;
  readonly street: string | undefined;
  readonly postcode: string | undefined;
  readonly town: string | undefined;
  readonly country: string | undefined;
  readonly email: string | undefined;
  readonly partnerNumber: string | undefined;
  /** The main one first. */
  readonly bankAccounts: readonly DatevBankAccount[];
}

const IBAN_POSITIONS = [45, 56, 67, 78, 89, 169, 180, 191, 202, 213];
const FIRST_MANDATE_POSITION = 222;
const NATURAL_PERSON = '1';

export function accountNameLayout(header: DatevHeader): Layout<DatevAccountName> {
  const account = digits(header.accountLength + 1);
  return {
    landmarks: { 1: /^Konto$/i, 2: /^Konto?(en)?beschriftung$/i },
    readRow: (fields, line) => ({
      line,
      account: fields.required(1, 'Konto', account),
      name: firstText(fields, [4, 2], 'Kontenbeschriftung'),
      language: fields.text(3),
    }),
  };
}

export function partnerLayout(header: DatevHeader): Layout<DatevPartner> {
  const account = digits(header.accountLength + 1);
  return {
    landmarks: { 1: /^Konto$/i, 8: /^Kurzbezeichnung$/i, 19: /^Ort$/i, 45: /^IBAN\D*1$/i },
    readRow: (fields, line) => readPartner(fields, line, fields.required(1, 'Konto', account)),
  };
}

function readPartner(fields: Fields, line: number, account: string): DatevPartner {
  const isPerson = fields.text(7) === NATURAL_PERSON;
  const country = fields.text(20)?.toUpperCase();
  const postcode = fields.text(18);
  return {
    line,
    account,
    kind: /^[7-9]/.test(account) ? 'supplier' : 'customer',
    name: firstText(fields, isPerson ? [4, 2, 6, 8] : [2, 6, 4, 8], 'Name'),
    firstName: fields.text(5),
    shortName: fields.text(8),
    vatId: readVatId(fields),
    street: fields.text(16),
    // Excel drops the zero that eastern German postcodes start with.
    postcode: country === 'DE' ? postcode?.replace(/^\d{4}$/, '0$&') : postcode,
    town: fields.text(19),
    country,
    email: fields.text(33),
    partnerNumber: fields.identifier(99, 'Kunden-/Lief.-Nr.'),
    bankAccounts: readBankAccounts(fields),
  };
}

function readVatId(fields: Fields): string | undefined {
  const number = compact(fields.identifier(10, 'EU-UStID') ?? '');
  const country = compact(fields.text(9) ?? '');
  if (!number) return undefined;
  return number.startsWith(country) ? number : country + number;
}

function readBankAccounts(fields: Fields): DatevBankAccount[] {
  return IBAN_POSITIONS.flatMap((position, index) => {
    const iban = fields.text(position);
    if (!iban) return [];
    return {
      iban: compact(iban),
      bic: compact(fields.text(position + 2) ?? '') || undefined,
      holder: fields.text(position + 3),
      isMain: fields.optional(position + 4, 'Kennz. Hauptbankverb.', FLAG) ?? false,
      validUntil: fields.optional(position + 6, 'Bankverb. gültig bis', DAY_FIRST_DATE),
      mandateReference: fields.identifier(FIRST_MANDATE_POSITION + index, 'SEPA-Mandatsreferenz'),
    };
  }).sort((first, second) => Number(second.isMain) - Number(first.isMain));
}

function firstText(fields: Fields, positions: readonly number[], column: string): string {
  const text = positions.map((position) => fields.text(position)).find(Boolean);
  if (!text) throw fieldEmpty({ column });
  return text;
}
