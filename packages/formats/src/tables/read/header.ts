import { excerpt } from '../../text/index.ts';
import { comparable, indexByName, type ColumnSpec } from './columns.ts';
import type { TableFile } from './file.ts';
import { textOf, type Sheet } from './sheet.ts';

/** Title rows may stand above the header, but not more than this. */
export const ROWS_SEARCHED = 50;

export interface PlacedColumn {
  readonly spec: ColumnSpec;
  readonly position: number;
  /** As the file spells it. */
  readonly heading: string;
}

export interface Header {
  readonly sheet: Sheet;
  readonly line: number;
  readonly headings: readonly string[];
  /** A column appears twice if two headings claim it equally. */
  readonly columns: readonly PlacedColumn[];
  readonly missing: readonly ColumnSpec[];
}

export interface HeaderMatch {
  /** Every required column is there. */
  readonly fits: boolean;
  /** How many columns were recognised. Of several specifications that fit, take the highest. */
  readonly recognised: number;
  /** How many headings the row has, known or not. */
  readonly headings: number;
}

export function matchHeader(file: TableFile, specs: readonly ColumnSpec[]): HeaderMatch {
  const header = findHeader(file, specs);
  if (!header) return { fits: false, recognised: 0, headings: 0 };
  const headings = header.headings.filter(Boolean).length;
  return { fits: header.missing.length === 0, recognised: recognised(header), headings };
}

/** The first of the rows that lack the fewest required columns and name the most. */
export function findHeader(file: TableFile, specs: readonly ColumnSpec[]): Header | undefined {
  const byName = indexByName(specs);
  const candidates = file.sheets.flatMap((sheet) =>
    Array.from(sheet.rows().take(ROWS_SEARCHED), ({ line, fields = [] }): Header => {
      const headings = fields.map(textOf);
      const columns = placeColumns(headings, byName);
      const missing = specs.filter(
        (wanted) => wanted.required && !columns.some(({ spec }) => spec === wanted),
      );
      return { sheet, line, headings, columns, missing };
    }),
  );
  return candidates
    .filter(({ columns }) => columns.length > 0)
    .sort((a, b) => a.missing.length - b.missing.length || recognised(b) - recognised(a))[0];
}

function recognised({ columns }: Header): number {
  return new Set(columns.map(({ spec }) => spec)).size;
}

function placeColumns(headings: string[], byName: Map<string, ColumnSpec>): PlacedColumn[] {
  const placed = headings.flatMap((heading, position) => {
    const spec = byName.get(comparable(heading));
    return spec ? [{ spec, position, heading: excerpt(heading) }] : [];
  });
  // A heading that is only an alias gives way to one that is the label.
  const labelled = placed.filter(({ spec, position }) =>
    Object.values(spec.label)
      .map(comparable)
      .includes(comparable(headings[position] ?? '')),
  );
  return placed.filter(
    (column) => labelled.includes(column) || !labelled.some(({ spec }) => spec === column.spec),
  );
}
