// One definition gives a report's screen, JSON, CSV, XLSX and PDF.

import type { PageQuery, Right } from '@kontor/contracts/endpoint';
import type { ReportSection } from '@kontor/contracts/platform';
import type { Country } from '@kontor/domain/identifiers';
import type { Wording } from '@kontor/domain/wording';
import type { Context } from '#platform/context';
import type { CellValue, Column } from './columns.ts';
import type { Parameter } from './parameters.ts';

/** Only the fields that are columns must be text, a number, `Money` or null. */
export type Cells = Record<string, CellValue | boolean | object | undefined>;

type AnyParameters = Readonly<Record<string, Parameter<unknown>>>;
type Values<Parameters> = {
  [Key in keyof Parameters]: Parameters[Key] extends Parameter<infer Value> ? Value : never;
};

interface Description<Parameters, Row> {
  readonly key: string;
  readonly title: Wording;
  readonly description: Wording;
  readonly section: ReportSection;
  readonly right: Right;
  /** Only companies of this country are offered it. */
  readonly country?: Country | undefined;
  readonly parameters: Parameters;
  /** In the order shown. A row may have further fields for its links and its group. */
  readonly columns: { readonly [Key in keyof Row]?: Column<Row> };
  /** Headings that depend on the parameters, such as years. Null leaves a column out. */
  headings?(
    context: Context,
    values: NoInfer<Values<Parameters>>,
  ): Promise<Record<string, Wording | null>>;
  /** Each group is a card: printed in portrait, and on a page of its own. */
  readonly cards?: boolean;
  /** Whether print stresses a row, as it does a statement's subtotals. */
  stresses?(row: Cells): boolean;
  /** What the reader must know, such as that staged vouchers are included. */
  notes?(context: Context, values: NoInfer<Values<Parameters>>): Promise<Wording[]>;
}

/** As many rows as there is master data: loaded at once, grouped and summed here. */
export interface ShortReport<Parameters = AnyParameters, Row = Cells> extends Description<
  Parameters,
  Row
> {
  rows(context: Context, values: NoInfer<Values<Parameters>>): Promise<Row[]>;
  /** Columns that the user has defined. They follow the fixed ones. */
  moreColumns?(
    context: Context,
    values: NoInfer<Values<Parameters>>,
  ): Promise<Record<string, Column<Cells>>>;
  /** The heading of the row's group. Rows arrive sorted by it. With empty headings there are no groups. */
  group?(row: Row): string;
}

export interface RowPage<Row> {
  readonly rows: Row[];
  readonly nextCursor: string | null;
}

/** As many rows as there are postings: read page by page, and summed by the database. */
export interface LongReport<Parameters = AnyParameters, Row = Cells> extends Description<
  Parameters,
  Row
> {
  page(
    context: Context,
    values: NoInfer<Values<Parameters>>,
    page: PageQuery,
  ): Promise<RowPage<Row>>;
  totals(context: Context, values: NoInfer<Values<Parameters>>): Promise<NoInfer<Partial<Row>>>;
}

export type Report = ShortReport | LongReport;

// `Row` is inferred from the loader, so `rows` or `page` stands before `columns`.
// The casts are safe: rows and values only ever pass between one definition's own functions.

export function defineReport<Parameters extends AnyParameters, Row extends Cells>(
  definition: ShortReport<Parameters, Row>,
): Report {
  return definition as Report;
}

export function defineLongReport<Parameters extends AnyParameters, Row extends Cells>(
  definition: LongReport<Parameters, Row>,
): Report {
  return definition as Report;
}
