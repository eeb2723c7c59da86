import type { BmdDialect } from '@kontor/domain/exchange';
import { Money } from '@kontor/domain/money';
import { encodeWindows1252, oneLine } from '../text/index.ts';
import { BMD_COLUMNS, type BmdValues } from './columns.ts';

export type BmdRecord = { readonly [Key in keyof BmdValues]?: BmdValues[Key] | undefined };

const LONGEST: Partial<Record<keyof BmdValues, number>> = { text: 40, reference: 35 };
/** BMD adds the contra and tax postings itself. */
const FIXED: BmdRecord = { recordType: 0, contraMark: 'E', postingMark: 'A' };

export function writeBmdHeadings(dialect: BmdDialect): Uint8Array {
  return encodeLines([BMD_COLUMNS[dialect].map(({ label }) => label.de)]);
}

/** Windows-1252 with CRLF. The parts of a file can be joined as they are. */
export function writeBmdRecords(dialect: BmdDialect, records: readonly BmdRecord[]): Uint8Array {
  const lines = records.map((record) =>
    BMD_COLUMNS[dialect].map(({ key, type }) => {
      const value = record[key] ?? FIXED[key];
      if (value === undefined) return '';
      if (typeof value === 'number') return String(value);
      if (typeof value !== 'string') {
        return (value instanceof Money ? value.toString() : value.toFixed()).replace('.', ',');
      }
      if (type !== 'date') return plainText(value, LONGEST[key]);
      const parts = value.split('-');
      return dialect === 'ntcs' ? parts.reverse().join('.') : parts.join('');
    }),
  );
  return encodeLines(lines);
}

/** The format has no quoting. */
function plainText(text: string, longest: number | undefined): string {
  return oneLine(text, longest).replaceAll(';', ',').replaceAll('"', "'");
}

function encodeLines(lines: readonly (readonly string[])[]): Uint8Array {
  return encodeWindows1252(lines.map((fields) => `${fields.join(';')}\r\n`).join(''));
}
