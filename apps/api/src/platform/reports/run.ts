import { MAX_PAGE_SIZE, type Link, type PageQuery } from '@kontor/contracts/endpoint';
import type { ReportColumn, ReportPage } from '@kontor/contracts/platform';
import { decimal, Decimal, Money } from '@kontor/domain/money';
import type { Language, Wording } from '@kontor/domain/wording';
import { z } from 'zod';
import type { Context } from '#platform/context';
import { parseInput } from '#platform/errors';
import type { Column } from './columns.ts';
import type { Cells, Report, ShortReport } from './report.ts';

type PlainRow = ReportPage['totals'];
type Content = Pick<ReportPage, 'rows' | 'links' | 'groups' | 'nextCursor'>;

export interface Arguments {
  /** As in the URL, with the defaults filled in. */
  readonly texts: Record<string, string>;
  readonly values: Record<string, unknown>;
}

/** What fills a screen several times over, and comes at once. */
export const ROWS_PER_PAGE = 250;

const WIDTHS = { text: 24, integer: 7, number: 9, money: 13, date: 10, month: 14 };

export async function resolveArguments(
  context: Context,
  report: Report,
  query: Record<string, string>,
): Promise<Arguments> {
  const parameters = Object.entries(report.parameters);
  const schemas = Object.fromEntries(parameters.map(([key, { schema }]) => [key, schema]));
  const texts = Object.fromEntries(Object.entries(query).filter(([, text]) => text !== ''));
  // What was given is checked first, because defaults may build on it.
  parseInput(z.strictObject(schemas).partial(), texts);

  for (const [key, { fallback }] of parameters) {
    if (fallback) texts[key] ??= await fallback(context, texts);
  }
  return { texts, values: parseInput(z.strictObject(schemas), texts) };
}

function describeColumns(
  report: Report,
  headings: Record<string, Wording | null>,
  language: Language,
): ReportColumn[] {
  return columnsOf(report)
    .filter(([key]) => headings[key] !== null)
    .map(([key, { label, type, width }]) => ({
      key,
      label: (headings[key] ?? label)[language],
      type,
      width: width ?? WIDTHS[type],
    }));
}

export async function runReport(
  context: Context,
  defined: Report,
  { texts, values }: Arguments,
  page: PageQuery = { limit: ROWS_PER_PAGE },
): Promise<ReportPage> {
  const { language } = context;
  const more = 'rows' in defined ? await defined.moreColumns?.(context, values) : undefined;
  const report: Report = { ...defined, columns: { ...defined.columns, ...more } };
  const notes = (await report.notes?.(context, values)) ?? [];
  const head = {
    title: report.title[language],
    parameters: texts,
    notes: notes.map((note) => note[language]),
    columns: describeColumns(report, (await report.headings?.(context, values)) ?? {}, language),
  };
  if ('rows' in report) {
    const rows = await report.rows(context, values);
    const groups = groupRows(report, rows);
    return { ...head, ...contentOf(report, rows, null), groups, totals: sumRows(report, rows) };
  }
  const totals = plainRow(Object.entries(await report.totals(context, values)));
  return { ...head, ...(await readPage(context, report, values, page)), totals };
}

async function readPage(
  context: Context,
  report: Exclude<Report, ShortReport>,
  values: Arguments['values'],
  page: PageQuery,
): Promise<Content> {
  const { rows, nextCursor } = await report.page(context, values, page);
  return contentOf(report, rows, nextCursor);
}

/** The rows from a cursor to the end, without their links. */
export async function* readRest(
  context: Context,
  report: Exclude<Report, ShortReport>,
  values: Arguments['values'],
  from: string | null,
): AsyncIterable<PlainRow[]> {
  const keys = columnsOf(report).map(([key]) => key);
  for (let cursor = from; cursor !== null;) {
    const page = await report.page(context, values, { cursor, limit: MAX_PAGE_SIZE });
    yield page.rows.map((row) => plainRow(keys.map((key) => [key, row[key]])));
    cursor = page.nextCursor;
  }
}

function contentOf(report: Report, rows: Cells[], nextCursor: string | null): Content {
  const columns = columnsOf(report);
  const linksOf = (row: Cells): [string, Link][] =>
    columns.flatMap(([key, column]) => {
      const link = column.link?.(row);
      return link ? [[key, link]] : [];
    });
  return {
    rows: rows.map((row) => plainRow(columns.map(([key]) => [key, row[key]]))),
    links: rows.map((row) => Object.fromEntries(linksOf(row))),
    groups: [],
    nextCursor,
  };
}

function groupRows(report: ShortReport, rows: Cells[]): ReportPage['groups'] {
  const groups = Map.groupBy(rows, (row) => report.group?.(row) ?? '');
  groups.delete('');
  return Array.from(groups, ([label, members]) => ({
    label,
    rowCount: members.length,
    totals: sumRows(report, members, 'groups'),
  }));
}

function sumRows(report: Report, rows: Cells[], within?: 'groups'): PlainRow {
  const summed = columnsOf(report).filter(([, { total }]) => total === true || (total && within));
  return plainRow(
    summed.map(([key, { type }]) => {
      const total = rows.reduce(
        (sum, row) => sum.plus(decimal(plainCell(row[key]) ?? 0)),
        new Decimal(0),
      );
      if (type === 'integer') return [key, total.toNumber()];
      return [key, type === 'money' ? Money.of(total) : total.toFixed()];
    }),
  );
}

function plainRow(cells: [string, unknown][]): PlainRow {
  return Object.fromEntries(cells.map(([key, cell]) => [key, plainCell(cell)]));
}

function plainCell(cell: unknown): PlainRow[string] {
  if (cell instanceof Money) return cell.toString();
  if (typeof cell === 'string' || typeof cell === 'number') return cell;
  if (cell == null) return null;
  throw new TypeError('A cell is text, a number, Money or null');
}

function columnsOf(report: Report): [string, Column<Cells>][] {
  return Object.entries(report.columns).flatMap(([key, column]) => (column ? [[key, column]] : []));
}
