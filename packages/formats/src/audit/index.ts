// The description standard for tax audits (GDPdU): CSV files, and an `index.xml` that describes them.

import { formatDate, type CalendarDate } from '@kontor/domain/calendar';
import { create } from 'xmlbuilder2';
import { guardFormula } from '../tables/formula-guard.ts';
import type { Cell, CellType } from '../tables/index.ts';
import { oneLine } from '../text/index.ts';
import { zipStreams } from '../zip/index.ts';
import { GRAMMAR, GRAMMAR_FILE } from './grammar.ts';

export interface AuditColumn {
  readonly name: string;
  readonly type: CellType;
  /** The columns of the key stand first. */
  readonly isKey?: boolean;
  /** The table whose key this is. */
  readonly references?: string;
}

export interface AuditTable {
  /** Also names the file. */
  readonly name: string;
  readonly description: string;
  readonly columns: readonly AuditColumn[];
  readonly pages: AsyncIterable<readonly Cell[][]> | Iterable<readonly Cell[][]>;
}

export interface AuditSet {
  readonly supplier: { readonly name: string; readonly location: string; readonly comment: string };
  readonly from: CalendarDate;
  readonly to: CalendarDate;
  readonly tables: readonly AuditTable[];
}

const DECIMALS: Partial<Record<CellType, number>> = { integer: 0, money: 2, number: 4 };
/** Stands in for the line end, which must reach the file as character references. */
const LINE_END = 'CRLF';

/** A ZIP file. */
export function writeAuditSet(set: AuditSet): Promise<Buffer> {
  return zipStreams([
    { name: 'index.xml', parts: [Buffer.from(describe(set))] },
    { name: GRAMMAR_FILE, parts: [Buffer.from(GRAMMAR)] },
    ...set.tables.map((table) => ({ name: `${table.name}.csv`, parts: csvOf(table) })),
  ]);
}

async function* csvOf({ columns, pages }: AuditTable): AsyncIterable<Buffer> {
  yield Buffer.from(`${columns.map(({ name }) => quoted(name)).join(';')}\r\n`);
  for await (const rows of pages) {
    const lines = rows.map((row) => columns.map(({ type }, at) => field(row[at], type)));
    yield Buffer.from(lines.map((fields) => `${fields.join(';')}\r\n`).join(''));
  }
}

function describe({ supplier, from, to, tables }: AuditSet): string {
  const Range = { From: formatDate(from, 'de'), To: formatDate(to, 'de') };
  const Table = tables.map(({ name, description, columns }) => ({
    URL: `${name}.csv`,
    Name: name,
    Description: description,
    Validity: { Range, Format: 'DD.MM.YYYY' },
    UTF8: {},
    DecimalSymbol: ',',
    DigitGroupingSymbol: '.',
    Range: { From: 2 },
    VariableLength: {
      ColumnDelimiter: ';',
      RecordDelimiter: LINE_END,
      TextEncapsulator: '"',
      VariablePrimaryKey: columns.filter(({ isKey }) => isKey).map(describeColumn),
      VariableColumn: columns.filter(({ isKey }) => !isKey).map(describeColumn),
      ForeignKey: columns.flatMap((column) =>
        column.references ? { Name: column.name, References: column.references } : [],
      ),
    },
  }));
  const DataSet = {
    Version: '1.0',
    DataSupplier: { Name: supplier.name, Location: supplier.location, Comment: supplier.comment },
    Media: { Name: 'Kontor', Table },
  };
  return create({ encoding: 'UTF-8', invalidCharReplacement: ' ' }, { DataSet })
    .dtd({ sysID: GRAMMAR_FILE })
    .end({ prettyPrint: true })
    .replaceAll(`<RecordDelimiter>${LINE_END}<`, '<RecordDelimiter>&#13;&#10;<');
}

function describeColumn({ name: Name, type }: AuditColumn): object {
  const Accuracy = DECIMALS[type];
  if (Accuracy !== undefined) return { Name, Numeric: { Accuracy } };
  return type === 'date' ? { Name, Date: { Format: 'DD.MM.YYYY' } } : { Name, AlphaNumeric: {} };
}

function field(cell: Cell | undefined, type: CellType): string {
  if (cell == null || cell === '') return '';
  const text = String(cell);
  if (type in DECIMALS) return text.replace('.', ',');
  return type === 'date' ? text.split('-').reverse().join('.') : quoted(text);
}

function quoted(text: string): string {
  return `"${guardFormula(oneLine(text)).replaceAll('"', '""')}"`;
}
