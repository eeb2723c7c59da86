import { formatDate, formatMonth, isCalendarDate, isMonth } from '@kontor/domain/calendar';
import { formatMoney, formatNumber } from '@kontor/domain/money';
import type { Language } from '@kontor/domain/wording';

export type CellType = 'text' | 'integer' | 'number' | 'money' | 'date' | 'month';

/** Money and numbers are plain decimal strings, dates `YYYY-MM-DD`, months `YYYY-MM`. */
export type Cell = string | number | null;

export interface TableColumn {
  label: string;
  type: CellType;
}

export interface TableRow {
  cells: readonly Cell[];
  /** A heading's text is in its first cell and spans the row. */
  style?: 'heading' | 'subtotal' | 'total';
}

export interface TableDocument {
  title: string;
  subtitles: readonly string[];
  language: Language;
  columns: readonly TableColumn[];
  rows: AsyncIterable<TableRow> | Iterable<TableRow>;
  /** In print, each heading starts a page. */
  pagePerGroup?: boolean;
  /** In print, long texts wrap rather than turn the page. */
  portrait?: boolean;
}

export interface TypedCell {
  readonly type: CellType;
  readonly value: string;
}

export interface TypedRow {
  /** One for each column. */
  readonly cells: readonly TypedCell[];
  readonly style: TableRow['style'];
}

const isDecimal = (value: string): boolean => /^-?\d+(\.\d+)?$/.test(value);

const FITS: Record<CellType, (value: string) => boolean> = {
  text: () => true,
  integer: (value) => /^-?\d+$/.test(value),
  number: isDecimal,
  money: isDecimal,
  date: isCalendarDate,
  month: isMonth,
};

export function isNumeric(type: CellType): boolean {
  return type === 'integer' || type === 'number' || type === 'money';
}

/** What does not fit its column, such as the word "Total" among dates, is text. */
export function typedRow({ cells, style }: TableRow, columns: readonly TableColumn[]): TypedRow {
  const typed = columns.map(({ type }, index): TypedCell => {
    const value = String(cells[index] ?? '');
    if (style === 'heading') return { type: 'text', value: index === 0 ? value : '' };
    return { type: FITS[type](value) ? type : 'text', value };
  });
  return { cells: typed, style };
}

export async function collectRows(table: TableDocument): Promise<TypedRow[]> {
  const rows: TypedRow[] = [];
  for await (const row of table.rows) rows.push(typedRow(row, table.columns));
  return rows;
}

/** The cell as a person reads it. Integers are years and serial numbers, so they are not grouped. */
export function displayed({ type, value }: TypedCell, language: Language): string {
  switch (type) {
    case 'money':
      return formatMoney(value, language);
    case 'number':
      return formatNumber(value, language, decimalsOf(value));
    case 'date':
      return formatDate(value, language);
    case 'month':
      return formatMonth(value, language);
    default:
      return value;
  }
}

export function decimalsOf(value: string): number {
  return value.split('.')[1]?.length ?? 0;
}
