// A bank's CSV or XLSX export. Other headings than these are mapped by the user.

import type { StatementEntry } from '@kontor/domain/banking';
import { defineError } from '@kontor/domain/errors';
import { compact } from '@kontor/domain/identifiers';
import { Money } from '@kontor/domain/money';
import { wording } from '@kontor/domain/wording';
import type { ColumnSpec, RowValues } from '../tables/index.ts';
import { referenceOf } from './iso-values.ts';

const OUT = { key: 'out', label: wording('Soll', 'Debit'), aliases: ['S', 'D', 'DBIT', 'Ausgang'] };
const IN = { key: 'in', label: wording('Haben', 'Credit'), aliases: ['H', 'C', 'CRDT', 'Eingang'] };

export const STATEMENT_COLUMNS = [
  {
    key: 'bookingDate',
    label: wording('Buchungstag', 'Booking date'),
    aliases: ['Buchungsdatum', 'Buchung', 'Datum', 'Date'],
    type: 'date',
    required: true,
  },
  {
    key: 'amount',
    label: wording('Betrag', 'Amount'),
    aliases: [
      'Umsatz',
      'Betrag (€)',
      'Betrag (EUR)',
      'Betrag in EUR',
      'Umsatz in EUR',
      'Amount (EUR)',
    ],
    type: 'money',
  },
  {
    key: 'name',
    label: wording('Auftraggeber/Empfänger', 'Counterparty'),
    aliases: [
      'Partnername',
      'Partner Name',
      'Begünstigter/Zahlungspflichtiger',
      'Name Zahlungsbeteiligter',
      'Begünstigter / Auftraggeber',
    ],
    type: 'text',
  },
  {
    key: 'iban',
    label: wording('IBAN der Gegenseite', 'Counterparty IBAN'),
    aliases: ['Partner IBAN', 'Kontonummer/IBAN', 'IBAN Zahlungsbeteiligter'],
    type: 'text',
  },
  {
    key: 'text',
    label: wording('Verwendungszweck', 'Remittance text'),
    aliases: ['Buchungs-Details', 'Umsatztext', 'Payment Reference'],
    type: 'text',
  },
  { key: 'bookingText', label: wording('Buchungstext', 'Booking text'), type: 'text' },
  {
    key: 'endToEndId',
    label: wording('End-to-End-Referenz', 'End-to-end ID'),
    aliases: ['Kundenreferenz (End-to-End)', 'Kundenreferenz', 'Zahlungsreferenz'],
    type: 'text',
  },
  { key: 'mandateId', label: wording('Mandatsreferenz', 'Mandate reference'), type: 'text' },
  {
    key: 'moneyIn',
    label: wording('Eingang', 'Money in'),
    aliases: ['Haben', 'Gutschrift'],
    type: 'money',
  },
  {
    key: 'moneyOut',
    label: wording('Ausgang', 'Money out'),
    aliases: ['Soll', 'Belastung'],
    type: 'money',
  },
  {
    key: 'side',
    label: wording('Soll/Haben', 'Debit/credit'),
    aliases: ['S/H', 'Soll-/Haben-Kennzeichen'],
    type: 'choice',
    choices: [OUT, IN],
  },
  { key: 'currency', label: wording('Währung', 'Currency'), type: 'text' },
  {
    key: 'account',
    label: wording('Eigene IBAN', 'Own IBAN'),
    aliases: ['Auftragskonto', 'IBAN Auftragskonto'],
    type: 'text',
  },
  { key: 'status', label: wording('Status', 'Status'), aliases: ['Info'], type: 'text' },
] as const satisfies readonly ColumnSpec[];

export type StatementRow = RowValues<typeof STATEMENT_COLUMNS>;

const amountUnclear = defineError('statement-amount-unclear', () =>
  wording(
    'Die Zeile braucht genau einen Betrag: unter Betrag, Eingang oder Ausgang. Prüfen Sie die Zuordnung der Spalten.',
    'The row needs exactly one amount: under Amount, Money in or Money out. Check how the columns are mapped.',
  ),
);

export function isPending({ status }: StatementRow): boolean {
  return /vorgemerkt|pending/i.test(status ?? '');
}

export function rowToEntry(line: number, row: StatementRow): StatementEntry {
  const { bookingDate, bookingText, name, text, mandateId } = row;
  const iban = row.iban && compact(row.iban);
  const isReturn = /r(ü|ue)cklastschrift|retoure/i.test(bookingText ?? '');
  return {
    line,
    amount: amountOf(row),
    bookingDate,
    reversal: false,
    bookingText,
    transactions: [
      { name, iban, text, mandateId, endToEndId: referenceOf(row.endToEndId), isReturn },
    ],
  };
}

function amountOf({ amount, side, moneyIn, moneyOut }: StatementRow): Money {
  if (amount && side) return amount.abs().times(side === 'in' ? 1 : -1);
  if (amount) return amount;
  const stated = [moneyIn, moneyOut?.abs().negated()].filter((each) => each !== undefined);
  if (stated.length === 0 || stated.filter((each) => !each.isZero()).length > 1) {
    throw amountUnclear().at('amount');
  }
  return Money.sum(stated);
}
