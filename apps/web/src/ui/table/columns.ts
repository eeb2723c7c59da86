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
const LEAST_TEXT = 10;
const PADDING_EMS = 0.92;
/** Of the font's digits, which `ch` measures. */
const DIGIT_EMS = 0.632;

export function isNumeric({ type }: Pick<Column<never>, 'type'>): boolean {
  return type === 'money' || type === 'number' || type === 'integer';
}

export function formatCell(value: CellValue, type: Column<never>['type'], format: Format): string {
  if (value == null || value === '') return '';
  if (type === undefined || type === 'text' || type === 'integer') return String(value);
  return format[type](String(value));
}

type Sized = Pick<Column<never>, 'type' | 'width'>;

/** The value of `grid-template-columns`. */
export function gridTemplate(columns: readonly Sized[], leastText = LEAST_TEXT): string {
  const tracks = columns.map(({ type = 'text', width = WIDTHS[type] }) =>
    isFlexible({ type, width })
      ? `minmax(${leastText}ch, ${width}fr)`
      : `calc(${width}ch + ${PADDING_EMS}em)`,
  );
  return tracks.join(' ');
}

/** How wide the columns are at least, in multiples of the type size. */
export function leastEms(columns: readonly Sized[], leastText: number): number {
  return columns.reduce(
    (sum, { type = 'text', width = WIDTHS[type] }) =>
      sum + (isFlexible({ type, width }) ? leastText * DIGIT_EMS : width * DIGIT_EMS + PADDING_EMS),
    0,
  );
}

function isFlexible({ type, width }: Required<Sized>): boolean {
  return type === 'text' && width >= FLEXIBLE_FROM;
}

const collator = new Intl.Collator('de', { numeric: true });

export function compareBy<Row>(column: Column<Row>): (a: Row, b: Row) => number {
  const textOf = (row: Row): string => String(column.value?.(row) ?? '');
  return isNumeric(column)
    ? (a, b) => decimal(textOf(a) || 0).comparedTo(textOf(b) || 0)
    : (a, b) => collator.compare(textOf(a), textOf(b));
}
