import type { Fields } from './fields.ts';

/** How the rows of one category of DATEV file are read. */
export interface Layout<Row> {
  /** Columns count by position. These captions reveal that someone has moved them. */
  readonly landmarks: Readonly<Record<number, RegExp>>;
  readonly readRow: (fields: Fields, line: number) => Row;
}
