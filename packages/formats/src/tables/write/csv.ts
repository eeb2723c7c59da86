import { formatDate } from '@kontor/domain/calendar';
import type { Language } from '@kontor/domain/wording';
import { stringify } from 'csv-stringify/sync';
import { guardFormula } from '../formula-guard.ts';
import { typedRow, type TableDocument, type TypedCell } from './document.ts';

const ROWS_PER_CHUNK = 500;
const LOOKS_GROUPED = /^-?[1-9]\d{0,2}\.\d{3}$/;

/** UTF-8 with a byte-order mark, spelt as a spreadsheet in the table's language expects it. */
export async function* writeCsv(table: TableDocument): AsyncIterable<Uint8Array> {
  const { columns, language } = table;
  const header = columns.map(({ label }) => guardFormula(label));
  yield encode([header], language, { bom: true });

  let records: string[][] = [];
  for await (const row of table.rows) {
    records.push(typedRow(row, columns).cells.map((cell) => field(cell, language)));
    if (records.length < ROWS_PER_CHUNK) continue;
    yield encode(records, language);
    records = [];
  }
  if (records.length > 0) yield encode(records, language);
}

function encode(records: string[][], language: Language, { bom = false } = {}): Uint8Array {
  const text = stringify(records, {
    bom,
    delimiter: language === 'de' ? ';' : ',',
    record_delimiter: 'windows',
    // A spreadsheet in the other language would split at these and could find a formula behind.
    quoted_match: language === 'de' ? /[\r\n\t]|,\s*[=+\-@]/ : /[\r\n\t;]/,
  });
  return new TextEncoder().encode(text);
}

function field({ type, value }: TypedCell, language: Language): string {
  switch (type) {
    case 'text':
      return guardFormula(value);
    case 'money':
    case 'number': {
      // With a fourth decimal, nobody can take 1.234 for a thousand.
      const plain = LOOKS_GROUPED.test(value) ? `${value}0` : value;
      return language === 'de' ? plain.replace('.', ',') : plain;
    }
    case 'date':
      // With slashes, the reader's country would decide between day and month.
      return language === 'de' ? formatDate(value, language) : value;
    default:
      return value;
  }
}
