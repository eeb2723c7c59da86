import type { Language } from '@kontor/domain/wording';
import {
  renderPdf,
  type Content,
  type ContentTable,
  type CustomTableLayout,
  type TableCell,
} from '../../pdf/index.ts';
import {
  collectRows,
  displayed,
  isNumeric,
  type TableColumn,
  type TableDocument,
  type TypedRow,
} from './document.ts';
import { CELL_PADDING_EMS, layOutPage, PAGE_MARGIN, type ColumnText } from './page-layout.ts';

const GREY = '#5c636a';

/** pdfmake drops a row that is kept together but is taller than the page. */
const LONGEST_UNBROKEN_TEXT = 400;

const ROW_PADDING = 2.5;
const INDENT_EMS = 0.9;
/** Two lines, which is what the margin has room for. */
const LONGEST_FOOTER = 220;

interface Grid {
  readonly columns: readonly TableColumn[];
  readonly widths: number[];
  readonly fontSize: number;
}

interface PrintedRow {
  readonly texts: readonly string[];
  readonly style: TypedRow['style'];
}

/** A4, in landscape when wide, with the header on every page. */
export async function writeTablePdf(table: TableDocument): Promise<Uint8Array> {
  const { title, subtitles, columns, language } = table;
  const rows = (await collectRows(table)).map(({ cells, style }) => ({
    texts: cells.map((cell) => displayed(cell, language).replace(/(?!\n)\p{Cc}/gu, ' ')),
    style,
  }));
  const { orientation, fontSize, widths } = layOutPage(columnTexts(columns, rows), table.portrait);

  return renderPdf({
    info: { title },
    language,
    pageOrientation: orientation,
    pageMargins: [PAGE_MARGIN, PAGE_MARGIN, PAGE_MARGIN, 48],
    footer: (page, pages) => footer(table, pageOf(page, pages, language)),
    content: [
      { text: title, fontSize: 15, bold: true, marginBottom: 3 },
      ...subtitles.map((text) => ({ text, color: GREY, marginBottom: 1 })),
      ...sectionsOf(rows, table.pagePerGroup).map((section, index): Content => ({
        marginTop: 10,
        fontSize,
        ...(index > 0 && { pageBreak: 'before' }),
        ...tableOf(section, { columns, widths, fontSize }),
      })),
    ],
  });
}

function sectionsOf(rows: PrintedRow[], pagePerGroup = false): PrintedRow[][] {
  const sections: PrintedRow[][] = [[]];
  for (const [index, row] of rows.entries()) {
    if (pagePerGroup && index > 0 && row.style === 'heading') sections.push([]);
    sections.at(-1)?.push(row);
  }
  return sections;
}

/** A heading shares its row of the table with the row below, so that no page ends between them. */
function tableOf(rows: PrintedRow[], grid: Grid): ContentTable {
  const { columns, widths } = grid;
  const body: TableCell[][] = [];
  const styles: PrintedRow['style'][] = [];
  for (const [index, row] of rows.entries()) {
    if (row.style !== 'heading' && rows[index - 1]?.style === 'heading') continue;
    body.push(row.style === 'heading' ? headed(row, rows[index + 1], grid) : bodyRow(row, columns));
    styles.push(row.style);
  }
  return {
    layout: rules(grid, (line) => (line === 1 ? 'total' : styles[line - 1])),
    table: {
      headerRows: 1,
      dontBreakRows: rows.every(isShort),
      widths: [...widths],
      body: [columns.map(headerCell), ...body],
    },
  };
}

function headed(
  { texts: [text = ''] }: PrintedRow,
  next: PrintedRow | undefined,
  grid: Grid,
): TableCell[] {
  const { columns, widths, fontSize } = grid;
  const stack: Content[] = [{ text, bold: true, margin: [0, 6, 0, ROW_PADDING] }];
  if (next && next.style !== 'heading') {
    stack.push({
      margin: [-CELL_PADDING_EMS * fontSize, 0, -CELL_PADDING_EMS * fontSize, -ROW_PADDING],
      layout: {
        ...rules(grid, () => next.style),
        hLineWidth: (line) => (line === 0 ? 0.4 : 0),
      },
      table: { widths: [...widths], body: [bodyRow(next, columns)] },
    });
  }
  return columns.map((_, index): TableCell =>
    index === 0 ? { stack, colSpan: columns.length } : {},
  );
}

function columnTexts(columns: readonly TableColumn[], rows: PrintedRow[]): ColumnText[] {
  const measured = rows.filter(({ style }) => style !== 'heading');
  return columns.map(({ label, type }, index) => ({
    label,
    wraps: type === 'text',
    indent: indentOf(columns, index),
    values: measured.map(({ texts }) => texts[index] ?? ''),
  }));
}

/** A figure and the text to its right would read as one. */
function indentOf(columns: readonly TableColumn[], index: number): number {
  const [left, own] = [columns[index - 1], columns[index]];
  return left && own && isNumeric(left.type) && !isNumeric(own.type) ? INDENT_EMS : 0;
}

function isShort({ texts }: PrintedRow): boolean {
  return texts.every((text) => text.length <= LONGEST_UNBROKEN_TEXT);
}

function headerCell({ label, type }: TableColumn): TableCell {
  return { text: label, bold: true, alignment: isNumeric(type) ? 'right' : 'left' };
}

function bodyRow({ texts, style }: PrintedRow, columns: readonly TableColumn[]): TableCell[] {
  return columns.map(({ type }, index): TableCell => {
    const text = texts[index] ?? '';
    const alignment = isNumeric(type) ? 'right' : 'left';
    return { text, alignment, bold: style !== undefined, noWrap: type !== 'text' };
  });
}

/** `styleBelow` is that of the row under a line. Line 0 lies above the header. */
function rules(
  { columns, fontSize }: Grid,
  styleBelow: (line: number) => PrintedRow['style'],
): CustomTableLayout {
  const isStrong = (line: number): boolean => styleBelow(line) === 'total';
  const isSum = (line: number): boolean => styleBelow(line) === 'subtotal';
  return {
    hLineWidth: (line) => (line === 0 ? 0 : isStrong(line) ? 0.8 : 0.4),
    hLineColor: (line) => (isStrong(line) || isSum(line) ? GREY : '#e3e5e8'),
    vLineWidth: () => 0,
    paddingLeft: (index) => (CELL_PADDING_EMS + indentOf(columns, index)) * fontSize,
    paddingRight: () => CELL_PADDING_EMS * fontSize,
    paddingTop: () => ROW_PADDING,
    paddingBottom: () => ROW_PADDING,
  };
}

function footer({ title, subtitles }: TableDocument, page: string): Content {
  const text = [title, ...subtitles].reduce((whole, part) =>
    whole.length + part.length > LONGEST_FOOTER ? whole : `${whole} · ${part}`,
  );
  return {
    margin: [PAGE_MARGIN, 16, PAGE_MARGIN, 0],
    fontSize: 7.5,
    color: GREY,
    columnGap: 20,
    columns: [{ text }, { text: page, width: 70, alignment: 'right', noWrap: true }],
  };
}

function pageOf(page: number, pages: number, language: Language): string {
  return language === 'de' ? `Seite ${page} von ${pages}` : `Page ${page} of ${pages}`;
}
