// The parts that ISO 20022 payment messages share. An element that is undefined is left out.

import { create } from 'xmlbuilder2';
import { SEPA_LIMITS, sepaText, type SepaProfile } from './characters.ts';
import type { PostalAddress } from './order.ts';

export type Element = Readonly<Record<string, unknown>>;

/** xmlbuilder2 takes text like `&Co;` for an entity, so ampersands pass through it disguised. */
const AMPERSAND = '\uE000';

/** UTF-8 without a byte-order mark. */
export function serialise(message: string, content: Element): Uint8Array {
  const document = create(
    { version: '1.0', encoding: 'UTF-8' },
    { Document: { '@xmlns': `urn:iso:std:iso:20022:tech:xsd:${message}`, ...content } },
  );
  const xml = document.end({ prettyPrint: true }).replaceAll(AMPERSAND, '&amp;');
  return new TextEncoder().encode(`${xml}\n`);
}

export function text(
  value: string | undefined,
  longest: number,
  profile: SepaProfile,
): string | undefined {
  const permitted = sepaText(value ?? '', profile)
    .slice(0, longest)
    .trimEnd();
  return permitted.replaceAll('&', AMPERSAND) || undefined;
}

export function party(name: string, profile: SepaProfile, address?: PostalAddress): Element {
  return {
    Nm: text(name, SEPA_LIMITS.name, profile),
    PstlAdr: address && {
      StrtNm: text(address.street, 70, profile),
      BldgNb: text(address.buildingNumber, 16, profile),
      PstCd: text(address.postcode, 16, profile),
      TwnNm: text(address.town, 35, profile),
      Ctry: address.country,
    },
  };
}

export function account(iban: string): Element {
  return { Id: { IBAN: iban } };
}

export function bank(bic: string | undefined): Element {
  return { FinInstnId: bic ? { BICFI: bic.toUpperCase() } : { Othr: { Id: 'NOTPROVIDED' } } };
}
