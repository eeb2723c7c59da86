import type { CalendarDate } from '@kontor/domain/calendar';
import { KontorError } from '@kontor/domain/errors';
import {
  excerpt,
  FILE_LIMITS,
  overflowTest,
  quotesBroken,
  rowTooWide,
  tooManyCells,
  tooManyErrors,
} from '../../text/index.ts';
import { columnValues } from './column-values.ts';
import type { ColumnSpec, RowValues } from './columns.ts';
import {
  columnRepeated,
  columnsMissing,
  columnUnknown,
  columnUnnamed,
  headerNotFound,
  noRows,
  sheetSkipped,
} from './errors.ts';
import type { TableFile } from './file.ts';
import { findHeader, type Header } from './header.ts';
import { textOf, type SheetRow } from './sheet.ts';

export interface TableContent<Values> {
  /** The rows without an error. `line` is the file's line or the sheet's row, from 1. */
  readonly rows: { readonly line: number; readonly values: Values }[];
  /** In the order of the file, each at `[line, column key]`, or at `[line]` for a whole row. */
  readonly errors: KontorError[];
  /** What the file holds beyond the specification and is left out. */
  readonly warnings: KontorError[];
}

/** Throws what is wrong with the file as a whole. `today` places years with two digits. */
export function readTable<const Columns extends readonly ColumnSpec[]>(
  file: TableFile,
  columns: Columns,
  { today }: { today: CalendarDate },
): TableContent<RowValues<Columns>> {
  const header = usableHeader(file, columns);
  const body = rowsBelow(header);
  if (body.length === 0) throw noRows();

  const { rows, errors } = readRows(header, body, today);
  return {
    rows: rows as TableContent<RowValues<Columns>>['rows'],
    errors,
    warnings: [...unreadColumns(header, body), ...unreadSheets(file, header)],
  };
}

function usableHeader(file: TableFile, specs: readonly ColumnSpec[]): Header {
  const header = findHeader(file, specs);
  if (!header) throw headerNotFound(specs);
  if (header.missing.length > 0) throw columnsMissing(header.missing);

  const placed = header.columns.map(({ spec }) => spec);
  const repeated = placed.find((spec, index) => placed.indexOf(spec) !== index);
  if (repeated) throw columnRepeated(repeated);
  return header;
}

/** Printed lists and joined files repeat the header; those rows are no data. */
function rowsBelow({ sheet, line, headings }: Header): SheetRow[] {
  const rows: SheetRow[] = [];
  let cells = 0;
  for (const row of sheet.rows()) {
    cells += row.fields?.length ?? 0;
    if (cells > FILE_LIMITS.cells) throw tooManyCells();
    const isHeader = headings.every((heading, at) => heading === textOf(row.fields?.[at] ?? ''));
    if (row.line > line && !isHeader) rows.push(row);
  }
  return rows;
}

function readRows(
  header: Header,
  body: readonly SheetRow[],
  today: CalendarDate,
): Omit<TableContent<unknown>, 'warnings'> {
  const widths = body.flatMap(({ fields }) => (fields ? [fields.length] : []));
  const overflows = overflowTest(header.headings.length, widths);
  const intact = body.map(({ fields }) => (fields && !overflows(fields) ? fields : undefined));
  const readers = header.columns.map((column) => {
    const cells = intact.map((fields) => fields?.[column.position] ?? '');
    return { key: column.spec.key, valueAt: columnValues(column, cells, today) };
  });

  const rows: TableContent<unknown>['rows'] = [];
  const errors: KontorError[] = [];
  for (const [index, { line, fields }] of body.entries()) {
    if (errors.length > FILE_LIMITS.errors) throw tooManyErrors().because(errors.slice(0, 100));
    if (!intact[index]) {
      errors.push((fields ? rowTooWide() : quotesBroken()).at(line));
      continue;
    }
    const entries = readers.map(({ key, valueAt }) => [key, valueAt(index)] as const);
    const faults = entries.flatMap(([key, value]) =>
      value instanceof KontorError ? [value.at(line, key)] : [],
    );
    if (faults.length === 0) rows.push({ line, values: Object.fromEntries(entries) });
    errors.push(...faults);
  }
  return { rows, errors };
}

function unreadColumns({ headings, columns }: Header, body: readonly SheetRow[]): KontorError[] {
  return headings.flatMap((heading, at) => {
    if (columns.some(({ position }) => position === at)) return [];
    if (heading) return [columnUnknown({ column: excerpt(heading) })];
    return body.some(({ fields }) => fields?.[at]) ? [columnUnnamed({ position: at + 1 })] : [];
  });
}

function unreadSheets({ sheets }: TableFile, header: Header): KontorError[] {
  return sheets.flatMap((sheet) => {
    if (!sheet.name || sheet === header.sheet || sheet.rows().next().done) return [];
    return [sheetSkipped({ name: sheet.name })];
  });
}
