import { firstDayOf } from '@kontor/domain/calendar';
import { decimal } from '@kontor/domain/money';
import type { Language } from '@kontor/domain/wording';
import type { CellObject, Row } from 'write-excel-file/node';
import {
  collectRows,
  decimalsOf,
  displayed,
  isNumeric,
  type TableColumn,
  type TableDocument,
  type TypedCell,
  type TypedRow,
} from './document.ts';

const DIGITS_EXCEL_KEEPS = 15;
const WIDTH = { least: 8, most: 60, padding: 3 };
const DATE_FORMATS = { de: 'dd.mm.yyyy', en: 'dd/mm/yyyy' };

const ROW_STYLES: Record<NonNullable<TypedRow['style']>, CellObject> = {
  heading: { fontWeight: 'bold' },
  subtotal: { fontWeight: 'bold', topBorderStyle: 'hair' },
  total: { fontWeight: 'bold', topBorderStyle: 'thin' },
};

/** One sheet: title, subtitles, a frozen header, and numbers and dates that can be computed with. */
export async function writeXlsx(table: TableDocument): Promise<Uint8Array> {
  const { columns, language } = table;
  const rows = await collectRows(table);
  const head: Row[] = [
    [{ value: table.title, fontWeight: 'bold', fontSize: 14 }],
    ...table.subtitles.map((subtitle) => [{ value: subtitle }]),
    [],
    columns.map(headerCell),
  ];
  const { default: writeExcelFile } = await import('write-excel-file/node');
  const file = writeExcelFile(
    [...head, ...rows.map((row) => sheetRow(row, language))],
    {
      sheet: sheetName(table.title),
      stickyRowsCount: head.length,
      columns: columns.map(({ label }, index) => ({ width: width(label, index, rows, language) })),
    },
    { fontFamily: 'Calibri', fontSize: 11 },
  );
  return new Uint8Array(await file.toBuffer());
}

function headerCell({ label, type }: TableColumn): CellObject {
  return {
    value: label,
    fontWeight: 'bold',
    align: isNumeric(type) ? 'right' : 'left',
    backgroundColor: '#f1f3f5',
    bottomBorderStyle: 'thin',
  };
}

function sheetRow({ cells, style }: TypedRow, language: Language): Row {
  const look = style && ROW_STYLES[style];
  return cells.map((cell, index) => {
    if (style !== 'heading') return { ...sheetCell(cell, language), ...look };
    return index === 0 ? { value: cell.value, columnSpan: cells.length, ...look } : null;
  });
}

function sheetCell({ type, value }: TypedCell, language: Language): CellObject {
  switch (type) {
    case 'text':
      // The text format keeps leading zeros, and keeps "=" harmless when the cell is edited.
      return value === '' ? {} : { value, type: String, format: '@' };
    case 'integer':
      return numberCell(value, '0');
    case 'money':
      return numberCell(value, groupedFormat(Math.max(2, decimalsOf(value))));
    case 'number':
      return numberCell(value, groupedFormat(decimalsOf(value)));
    case 'date':
      return { value: new Date(value), format: DATE_FORMATS[language], align: 'left' };
    case 'month':
      return { value: new Date(firstDayOf(value)), format: 'mmmm yyyy', align: 'left' };
  }
}

function numberCell(value: string, format: string): CellObject {
  if (decimal(value).precision() > DIGITS_EXCEL_KEEPS) return { value, align: 'right' };
  return { value: Number(value), format };
}

function groupedFormat(decimals: number): string {
  return decimals === 0 ? '#,##0' : `#,##0.${'0'.repeat(decimals)}`;
}

function width(label: string, index: number, rows: TypedRow[], language: Language): number {
  let longest = Math.max(WIDTH.least, label.length);
  for (const { cells, style } of rows) {
    const cell = cells[index];
    if (cell && style !== 'heading') longest = Math.max(longest, displayed(cell, language).length);
  }
  return Math.min(longest + WIDTH.padding, WIDTH.most);
}

/** Excel refuses a workbook whose sheet name is longer than 31 or holds one of these characters. */
function sheetName(title: string): string {
  const name = title.replace(/[\s\p{Cc}[\]/\\:*?']+/gu, ' ').slice(0, 31);
  return name.trim() || 'Kontor';
}
