// What every reader of delimited files does with a single field.

import { defineError } from '@kontor/domain/errors';
import { wording } from '@kontor/domain/wording';

const LONGEST_EXCERPT = 40;
/** Not the joiners, which belong to some scripts and to emoji. */
const INVISIBLE = /(?!\t|\n|\u200c|\u200d)[\p{Cc}\p{Cf}]/gu;

export const identifierMangled = defineError<{ column: string; value: string }>(
  'cell-identifier-mangled',
  ({ column, value }) =>
    wording(
      `${column}: Die Tabellenkalkulation hat den Wert zu „${value}“ verändert. Formatieren Sie die Spalte als Text und tragen Sie ihn neu ein.`,
      `${column}: the spreadsheet has changed the value to “${value}”. Format the column as text and enter it again.`,
    ),
);

/** Excel saves a long number as `1,23457E+15`, and its last digits are gone. */
export function isScientific(text: string): boolean {
  return /^\d([.,]\d+)?E\+\d+$/i.test(text);
}

/** Trims, and drops the invisible characters and no-break spaces of pasted text. */
export function cleanField(text: string): string {
  if (text === '') return text;
  return text
    .replace(INVISIBLE, '')
    .replace(/[\u00a0\u202f]/g, ' ')
    .trim();
}

/** A value short enough to quote in a message. */
export function excerpt(text: string): string {
  if (text.length <= LONGEST_EXCERPT) return text;
  return `${text.slice(0, LONGEST_EXCERPT).toWellFormed()}…`;
}
