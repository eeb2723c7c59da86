// The columns that the tables of postings have in common.

import { wording } from '@kontor/domain/wording';
import type { ColumnSpec } from '@kontor/formats/tables';

export const ACCOUNT = {
  key: 'account',
  label: wording('Konto', 'Account'),
  aliases: ['Kontonummer', 'Konto-Nr.', 'Personenkonto', 'Account number'],
  type: 'identifier',
  required: true,
} as const satisfies ColumnSpec;

export const NAME = {
  key: 'name',
  label: wording('Bezeichnung', 'Name'),
  aliases: ['Kontobezeichnung', 'Kontenbeschriftung', 'Kontoname', 'Account name'],
  type: 'text',
} as const satisfies ColumnSpec;

export const DATE = {
  key: 'date',
  label: wording('Belegdatum', 'Date'),
  aliases: ['Datum', 'Rechnungsdatum', 'Voucher date', 'Invoice date'],
  type: 'date',
  required: true,
} as const satisfies ColumnSpec;

export const NUMBER = {
  key: 'number',
  label: wording('Belegnummer', 'Voucher number'),
  aliases: ['Beleg', 'Beleg-Nr.', 'Rechnungsnummer', 'Voucher', 'Invoice number'],
  type: 'identifier',
} as const satisfies ColumnSpec;

export const TEXT = {
  key: 'text',
  label: wording('Text', 'Text'),
  aliases: ['Buchungstext', 'Description'],
  type: 'text',
} as const satisfies ColumnSpec;

export const TAX_CODE = {
  key: 'taxCode',
  label: wording('Steuercode', 'Tax code'),
  aliases: ['Steuerschlüssel'],
  type: 'identifier',
} as const satisfies ColumnSpec;

export const DUE_DATE = {
  key: 'dueDate',
  label: wording('Fälligkeit', 'Due date'),
  aliases: ['Fällig', 'Fällig am', 'Due'],
  type: 'date',
} as const satisfies ColumnSpec;

export const SIDE = {
  key: 'side',
  label: wording('S/H', 'Side'),
  aliases: ['Soll/Haben', 'Soll/Haben-Kennzeichen', 'D/C'],
  type: 'choice',
  choices: [
    { key: 'debit', label: wording('Soll', 'Debit'), aliases: ['S', 'D'] },
    { key: 'credit', label: wording('Haben', 'Credit'), aliases: ['H', 'C'] },
  ],
} as const satisfies ColumnSpec;
