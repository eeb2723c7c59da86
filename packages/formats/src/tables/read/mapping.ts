// Tables with headings of their own, or with none, are read through a user's mapping.

import { excerpt } from '../../text/index.ts';
import type { ColumnSpec } from './columns.ts';
import type { TableFile } from './file.ts';
import { findHeader, ROWS_SEARCHED } from './header.ts';
import { textOf, type Sheet, type SheetRow } from './sheet.ts';

/** Headings by column key. `#3` is the third column of a table without headings. */
export type ColumnMapping = Readonly<Record<string, string>>;

export interface Layout {
  readonly headings: { heading: string; example: string }[];
  /** What Kontor would read by itself. */
  readonly mapping: ColumnMapping;
}

const POSITION = /^#\d+$/;
const DATE_OR_NUMBER = /^[-+]?\d[\d.,/-]*$/;

export function isByPosition(mapping: ColumnMapping): boolean {
  return Object.values(mapping).some((heading) => POSITION.test(heading));
}

/** The file and the columns as `readTable` takes them. What is not mapped is not read. */
export function withMapping<Columns extends readonly ColumnSpec[]>(
  file: TableFile,
  columns: Columns,
  mapping: ColumnMapping,
): { file: TableFile; columns: Columns } {
  const mapped: readonly ColumnSpec[] = columns.map((column) => ({
    ...column,
    heading: Object.hasOwn(mapping, column.key) ? mapping[column.key] : '',
  }));
  return {
    file: isByPosition(mapping) ? { ...file, sheets: file.sheets.map(numbered) } : file,
    columns: mapped as Columns,
  };
}

export function layoutOf(file: TableFile, columns: readonly ColumnSpec[]): Layout {
  const header = findHeader(file, columns);
  const start = header && header.columns.length > 1 ? header : widestRow(file);
  const rows = Array.from(start?.sheet.rows().take(2 * ROWS_SEARCHED) ?? []);
  const [first, ...below] = rows.filter(({ line }) => line >= (start?.line ?? 0));
  const cells = first?.fields?.map(textOf) ?? [];
  const hasHeadings = start === header || !cells.some((cell) => DATE_OR_NUMBER.test(cell));

  const examples = hasHeadings || !first ? below : [first, ...below];
  const exampleAt = (at: number): string =>
    excerpt(examples.map(({ fields }) => textOf(fields?.[at] ?? '')).find(Boolean) ?? '');
  const placed = header && header.line === start?.line ? header.columns : [];
  return {
    headings: cells
      .map((cell, at) => ({ heading: hasHeadings ? cell : `#${at + 1}`, example: exampleAt(at) }))
      .filter(({ heading }) => heading !== ''),
    mapping: Object.fromEntries(
      placed.map(({ spec, position }) => [spec.key, cells[position] ?? '']),
    ),
  };
}

function widestRow({ sheets }: TableFile): { sheet: Sheet; line: number } | undefined {
  const rows = sheets.flatMap((sheet) =>
    Array.from(sheet.rows().take(ROWS_SEARCHED), ({ line, fields = [] }) => ({
      sheet,
      line,
      width: fields.findLastIndex(Boolean),
    })),
  );
  return rows.sort((a, b) => b.width - a.width)[0];
}

function numbered(sheet: Sheet): Sheet {
  function* rows(): Generator<SheetRow> {
    const widths = sheet
      .rows()
      .take(ROWS_SEARCHED)
      .map(({ fields }) => fields?.length ?? 0);
    const length = Math.max(0, ...widths);
    yield { line: 0, fields: Array.from({ length }, (_, at) => `#${at + 1}`) };
    yield* sheet.rows();
  }
  return { ...sheet, rows };
}
