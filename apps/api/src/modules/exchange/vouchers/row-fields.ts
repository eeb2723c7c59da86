// The checks that voucher entry makes of its fields, for rows that do not pass through it.

import { defineError } from '@kontor/domain/errors';
import type { AccountReference, PostingRow } from '@kontor/domain/exchange';
import { isPartnerKind, normaliseAccountNumber, type Books } from '@kontor/domain/ledger';
import { partnerKindOf, type Chart } from '@kontor/domain/ledger/charts';
import { wording, type Wording } from '@kontor/domain/wording';
import { excerpt } from '@kontor/formats/text';

const LONGEST = [
  ['number', wording('Belegnummer', 'Voucher number'), 60],
  ['reference', wording('Rechnungsnummer', 'Invoice number'), 60],
  ['text', wording('Buchungstext', 'Text'), 500],
  ['costCentre', wording('Kostenstelle', 'Cost centre'), 36],
  ['costObject', wording('Kostenträger', 'Cost object'), 36],
] as const;
const MOST_DAYS = 999;

const tooLong = defineError('import-field-too-long', (p: { label: Wording; most: number }) => ({
  de: `${p.label.de}: Der Wert hat mehr als ${p.most} Zeichen. Kürzen Sie ihn.`,
  en: `${p.label.en}: the value has more than ${p.most} characters. Shorten it.`,
}));

const termsInvalid = defineError('import-terms-invalid', () =>
  wording(
    'Zahlungsziel und Skontotage müssen zwischen 0 und 999 liegen, das Skonto zwischen 0 und 100 %.',
    'The days of the terms must lie between 0 and 999, and the discount between 0 and 100 %.',
  ),
);

const notANumber = defineError('import-account-invalid', (p: { value: string }) => ({
  de: `„${p.value}“ ist keine Kontonummer. Schreiben Sie bis zu neun Ziffern.`,
  en: `“${p.value}” is not an account number. Write up to nine digits.`,
}));

export function checkFields(row: PostingRow): void {
  for (const [field, label, most] of LONGEST) {
    if ((row[field]?.length ?? 0) > most) throw tooLong({ label, most });
  }
  for (const { costCentre } of row.costShares ?? [])
    checkFields({ ...row, costCentre, costShares: [] });
  if (!row.terms) return;
  const { netDays, discountDays, discountPercent } = row.terms;
  const within = (value: number | string | null | undefined, most: number): boolean =>
    Number(value ?? 0) >= 0 && Number(value ?? 0) <= most;
  const areDays = within(netDays, MOST_DAYS) && within(discountDays, MOST_DAYS);
  if (!areDays || !within(discountPercent, 100)) throw termsInvalid();
}

/** For files that do not mark partners: the company's own account decides, or else the chart. */
export function referenceTo(digits: string, books: Books, chart: Chart): AccountReference {
  if (!/^\d{1,9}$/.test(digits)) throw notANumber({ value: excerpt(digits) });
  const number = normaliseAccountNumber(digits);
  const kind = books.accounts.get(number)?.kind ?? partnerKindOf(chart, number);
  if (!kind || !isPartnerKind(kind)) return { number };
  return { number, partnerKind: kind === 'supplier' ? kind : 'customer' };
}
