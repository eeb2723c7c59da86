// The frame of what goes to partners. Like the books, it is German.

import type { Company } from '@kontor/contracts/companies';
import type { renderPdf } from '@kontor/formats/pdf';
import type { KnownAccount } from '../accounts/accounts.ts';

export type Content = Parameters<typeof renderPdf>[0]['content'];

export const LETTER = {
  pageMargins: [70, 56, 56, 56],
  defaultStyle: { fontSize: 10, lineHeight: 1.15 },
} satisfies Partial<Parameters<typeof renderPdf>[0]>;

export function addressLines(
  name: string,
  { street, postcode, town }: Pick<Company, 'street' | 'postcode' | 'town'>,
): string[] {
  return [name, street ?? '', [postcode, town].join(' ').trim()].filter(Boolean);
}

/** The recipient stands in the window of an envelope. */
export function letterHead(company: Company, recipient: KnownAccount): Content {
  const { country } = recipient.address;
  const abroad = country && country !== company.country ? countryName(country) : [];
  const sender = {
    text: addressLines(company.name, company).join(' · '),
    fontSize: 7,
    color: '#555555',
    marginBottom: 6,
  };
  const lines = [addressLines(recipient.partnerName, recipient.address), abroad].flat();
  return [
    { text: company.name, fontSize: 14, bold: true, marginBottom: 60 },
    { table: { heights: [120], body: [[[sender, ...lines]]] }, layout: 'noBorders' },
  ];
}

export function facts(rows: readonly (readonly [label: string, value: string])[]): Content {
  return {
    table: {
      widths: [130, '*'],
      body: rows.map(([label, value]) => [{ text: label, color: '#555555' }, value]),
    },
    layout: 'noBorders',
    margin: [0, 10],
  };
}

function countryName(code: string): string {
  return (new Intl.DisplayNames('de', { type: 'region' }).of(code) ?? code).toUpperCase();
}
