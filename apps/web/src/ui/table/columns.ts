import type { ReportColumn } from '@kontor/contracts/platform';
import { decimal, type Money } from '@kontor/domain/money';
import type { ReactNode } from 'react';
import type { Format } from '#ui/texts';

export type CellValue = string | number | Money | null | undefined;

export interface Column<Row> {
  readonly label: string;
  /** Decides format, alignment and order. The default is text. */
  readonly type?: ReportColumn['type'];
  /** In characters. Text columns of twenty or more share what the others leave. */
  readonly width?: number;
  readonly value?: (row: Row) => CellValue;
  /** Wraps or replaces the formatted value, as with a link or a badge. */
  readonly render?: (row: Row, text: string) => ReactNode;
  readonly total?: CellValue;
}

const WIDTHS = { text: 24, integer: 7, number: 9, money: 13, date: 10, month: 14 };
const FLEXIBLE_FROM = 20;

export function isNumeric({ type }: Pick<Column<never>, 'type'>): boolean {
  return type === 'money' || type === 'number' || type === 'integer';
}

export function formatCell(value: CellValue, type: Column<never>['type'], format: Format): string {
  if (value == null || value === '') return '';
  if (type === undefined || type === 'text' || type === 'integer') return String(value);
  return format[type](String(value));
}

/** The value of `grid-template-columns`. */
export function gridTemplate(columns: readonly Pick<Column<never>, 'type' | 'width'>[]): string {
  const tracks = columns.map(({ type = 'text', width = WIDTHS[type] }) =>
    type === 'text' && width >= FLEXIBLE_FROM
      ? `minmax(10ch, ${width}fr)`
      : `calc(${width}ch + 12px)`,
  );
  return tracks.join(' ');
}

const collator = new Intl.Collator('de', { numeric: true });

export function compareBy<Row>(column: Column<Row>): (a: Row, b: Row) => number {
  const textOf = (row: Row): string => String(column.value?.(row) ?? '');
  return isNumeric(column)
    ? (a, b) => decimal(textOf(a) || 0).comparedTo(textOf(b) || 0)
    : (a, b) => collator.compare(textOf(a), textOf(b));
}
