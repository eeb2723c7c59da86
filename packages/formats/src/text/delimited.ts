// Splits delimited text (RFC 4180). Unlike a general CSV parser it carries on at the next line
// after a broken quote, so that one damaged row neither hides nor swallows the others.

import { defineError } from '@kontor/domain/errors';
import { wording } from '@kontor/domain/wording';
import { cleanField } from './field.ts';
import { FILE_LIMITS, tooManyCells } from './limits.ts';

export const DELIMITERS = [';', '\t', ',', '|'] as const;

export interface DelimitedRecord {
  /** The line on which the record starts, from 1. */
  readonly line: number;
  /** Trimmed; undefined where the quotes are broken. */
  readonly fields: readonly string[] | undefined;
}

interface Scanned<Value> {
  readonly value: Value;
  /** The position of the delimiter or line end that follows. */
  readonly end: number;
}

export const quotesBroken = defineError('row-quotes-broken', () =>
  wording(
    'Ein Anführungszeichen fehlt oder steht an der falschen Stelle. Berichtigen Sie die Zeile; im Text werden Anführungszeichen verdoppelt.',
    'A quotation mark is missing or misplaced. Correct the row; quotation marks within a text are doubled.',
  ),
);

export const rowTooWide = defineError('row-too-wide', () =>
  wording(
    'Die Zeile hat mehr Felder als die Überschrift. Setzen Sie Werte, die das Trennzeichen enthalten, in Anführungszeichen.',
    'The row has more fields than the header. Put values that contain the delimiter in quotation marks.',
  ),
);

/** The delimiter that a first line such as `sep=;` names. */
export function declaredDelimiter(text: string): string | undefined {
  return /^"?sep=([^\n"])"?[;,\t ]*\n/i.exec(text)?.[1];
}

/** Leaves out empty rows and the `sep=` line. Line ends must be `\n`. */
export function* splitRecords(text: string, delimiter: string): Generator<DelimitedRecord> {
  let start = declaredDelimiter(text) ? endOfLine(text, 0) + 1 : 0;
  let line = start === 0 ? 1 : 2;
  let count = 0;
  while (start < text.length) {
    const record = scanRecord(text, start, delimiter);
    if (!record || record.value.some(Boolean)) {
      if (++count > FILE_LIMITS.rows) throw tooManyCells();
      yield { line, fields: record?.value };
    }
    const end = record?.end ?? endOfLine(text, start);
    for (; start <= end; line++) start = endOfLine(text, start) + 1;
  }
}

/**
 * Tells rows whose fields have shifted to the right. Empty fields beyond the header are harmless
 * only if all the rows given have them, as when a program ends each row with a delimiter.
 */
export function overflowTest(
  headerWidth: number,
  rowWidths: readonly number[],
): (fields: readonly unknown[]) => boolean {
  const narrowest = rowWidths.reduce((least, width) => Math.min(least, width), Infinity);
  const allowed = Math.max(headerWidth, narrowest);
  return (fields) => fields.length > allowed || fields.slice(headerWidth).some(Boolean);
}

function scanRecord(text: string, start: number, delimiter: string): Scanned<string[]> | undefined {
  const fields: string[] = [];
  let end = start - 1;
  do {
    const field = scanField(text, end + 1, delimiter);
    if (!field) return undefined;
    if (fields.push(cleanField(field.value)) > FILE_LIMITS.columns) throw tooManyCells();
    end = field.end;
  } while (text[end] === delimiter);
  return { value: fields, end };
}

function scanField(text: string, start: number, delimiter: string): Scanned<string> | undefined {
  const endsAt = (at: number): boolean =>
    at >= text.length || text[at] === delimiter || text[at] === '\n';

  const first = skipSpaces(text, start);
  if (text[first] !== '"') {
    let end = first;
    while (!endsAt(end)) end++;
    return { value: text.slice(first, end), end };
  }

  let closing = text.indexOf('"', first + 1);
  while (closing >= 0 && text[closing + 1] === '"') closing = text.indexOf('"', closing + 2);
  const end = skipSpaces(text, closing + 1);
  if (closing < 0 || !endsAt(end)) return undefined;
  return { value: text.slice(first + 1, closing).replaceAll('""', '"'), end };
}

function skipSpaces(text: string, start: number): number {
  let at = start;
  while (text[at] === ' ') at++;
  return at;
}

function endOfLine(text: string, start: number): number {
  const end = text.indexOf('\n', start);
  return end < 0 ? text.length : end;
}
