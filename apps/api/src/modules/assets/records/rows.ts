// Between the tables' rows and the API's records, which have the same fields.

import { readDate } from '#platform/database';
import { Prisma } from '#prisma';

/** The other decimal columns hold amounts. */
const RATE_COLUMN = /(Years|Percent|Index|Area)$/;
const PERCENT_SEPARATOR = '; ';

/** Dates, amounts and rates become text, for the record's schema to check. */
export function asText(row: object): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(row).map(([column, value]: [string, unknown]) => {
      if (value instanceof Date) return [column, readDate(value)];
      if (!Prisma.Decimal.isDecimal(value)) return [column, value];
      return [column, RATE_COLUMN.test(column) ? value.toFixed() : value.toFixed(2)];
    }),
  );
}

/** Percentages are stored as one text, which the change log can show as it is. */
export function percentsColumn(percents: readonly string[]): string | null {
  return percents.join(PERCENT_SEPARATOR) || null;
}

export function readPercents(column: string | null): string[] {
  return column?.split(PERCENT_SEPARATOR) ?? [];
}
