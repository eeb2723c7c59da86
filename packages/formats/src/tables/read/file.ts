import {
  declaredDelimiter,
  decodeText,
  DELIMITERS,
  FILE_LIMITS,
  fileTooLarge,
  splitRecords,
} from '../../text/index.ts';
import { isZip } from '../../zip/index.ts';
import { unguardFormula } from '../formula-guard.ts';
import { workbookUnreadable } from './errors.ts';
import type { Sheet } from './sheet.ts';
import { readWorkbook } from './workbook.ts';

export interface TableFile {
  readonly format: 'csv' | 'xlsx';
  /** A workbook's sheets, or a CSV file split at each likely delimiter. The header decides. */
  readonly sheets: readonly Sheet[];
}

/** The container of `.xls` files and of workbooks with a password. */
const COMPOUND_FILE = [0xd0, 0xcf, 0x11, 0xe0];

/** Opens a CSV or XLSX file by its content, once for any number of questions about it. */
export async function openTable(bytes: Uint8Array): Promise<TableFile> {
  if (bytes.length > FILE_LIMITS.bytes) throw fileTooLarge({ bytes: FILE_LIMITS.bytes });
  if (COMPOUND_FILE.every((byte, at) => bytes[at] === byte)) throw workbookUnreadable();
  if (isZip(bytes)) return { format: 'xlsx', sheets: await readWorkbook(bytes) };

  const { text } = decodeText(bytes);
  const declared = declaredDelimiter(text);
  const sheets = (declared ? [declared] : DELIMITERS).map((delimiter) => ({
    rows: () =>
      splitRecords(text, delimiter).map(({ line, fields }) => ({
        line,
        fields: fields?.map(unguardFormula),
      })),
  }));
  return { format: 'csv', sheets };
}
