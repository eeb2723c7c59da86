import { KontorError } from '@kontor/domain/errors';
import { cleanField } from '../../text/index.ts';
import { workbookUnreadable } from './errors.ts';
import { amendSheet, numberFormats, storedNumber } from './sheet-xml.ts';
import type { Sheet, SheetCell, StoredValue } from './sheet.ts';
import { unzip, zip } from '../../zip/index.ts';

export async function readWorkbook(bytes: Uint8Array): Promise<Sheet[]> {
  const { default: readExcelFile } = await import('read-excel-file/node');
  try {
    const sheets = await readExcelFile(repack(bytes), { parseNumber });
    return sheets.map(({ sheet, data }) => {
      const rows = data
        .map((row, index) => ({ line: index + 1, fields: row.map(sheetCell) }))
        .filter(({ fields }) => fields.some(Boolean));
      return { name: sheet, rows: () => rows.values() };
    });
  } catch (error) {
    // Damage shows up as any kind of error, from zlib to the XML parser.
    throw error instanceof KontorError ? error : workbookUnreadable();
  }
}

/** The library unpacks without a limit, so it gets only parts that have been measured. */
function repack(bytes: Uint8Array): Buffer {
  const parts = unzip(bytes, (name) => /\.xml(\.rels)?$/.test(name));
  const styles = parts.find(({ name }) => name.endsWith('styles.xml'));
  const formats = numberFormats(styles?.content.toString() ?? '');
  return zip(
    parts.map(({ name, content }) => {
      if (!content.includes('sheetData')) return { name, content };
      return { name, content: Buffer.from(amendSheet(content.toString(), formats)) };
    }),
  );
}

function parseNumber(value: string): StoredValue {
  return { kind: 'number', text: storedNumber(value) };
}

function sheetCell(value: unknown): SheetCell {
  if (value instanceof Date) return { kind: 'date', text: value.toISOString().slice(0, 10) };
  if (typeof value === 'string') return cleanField(value.normalize('NFC'));
  if (typeof value === 'boolean') return String(value);
  return (value as StoredValue | null) ?? '';
}
