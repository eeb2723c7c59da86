import type { Language } from '@kontor/domain/wording';
import {
  renderPdf,
  type Content,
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
  const { orientation, fontSize, widths } = layOutPage(columnTexts(columns, rows));

  return renderPdf({
    info: { title },
    language,
    pageOrientation: orientation,
    pageMargins: [PAGE_MARGIN, PAGE_MARGIN, PAGE_MARGIN, 48],
    footer: (page, pages) => footer(table, pageOf(page, pages, language)),
    content: [
      { text: title, fontSize: 15, bold: true, marginBottom: 3 },
      ...subtitles.map((text) => ({ text, color: GREY, marginBottom: 1 })),
      {
        marginTop: 10,
        fontSize,
        layout: rules(rows, fontSize),
        table: {
          headerRows: 1,
          dontBreakRows: rows.every(isShort),
          widths,
          body: [columns.map(headerCell), ...rows.map((row) => bodyRow(row, columns))],
        },
      },
    ],
  });
}

function columnTexts(columns: readonly TableColumn[], rows: PrintedRow[]): ColumnText[] {
  const measured = rows.filter(({ style }) => style !== 'heading');
  return columns.map(({ label, type }, index) => ({
    label,
    wraps: type === 'text',
    values: measured.map(({ texts }) => texts[index] ?? ''),
  }));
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
    if (style === 'heading') {
      return index === 0 ? { text, bold: true, colSpan: columns.length, marginTop: 6 } : {};
    }
    const alignment = isNumeric(type) ? 'right' : 'left';
    return { text, alignment, bold: style !== undefined, noWrap: type !== 'text' };
  });
}

/** Line 0 lies above the header, line 1 above the first row. */
function rules(rows: PrintedRow[], fontSize: number): CustomTableLayout {
  const isStrong = (line: number): boolean => line === 1 || rows[line - 1]?.style === 'total';
  const isSum = (line: number): boolean => rows[line - 1]?.style === 'subtotal';
  return {
    hLineWidth: (line) => (line === 0 ? 0 : isStrong(line) ? 0.8 : 0.4),
    hLineColor: (line) => (isStrong(line) || isSum(line) ? GREY : '#e3e5e8'),
    vLineWidth: () => 0,
    paddingLeft: () => CELL_PADDING_EMS * fontSize,
    paddingRight: () => CELL_PADDING_EMS * fontSize,
    paddingTop: () => 2.5,
    paddingBottom: () => 2.5,
  };
}

function footer({ title, subtitles }: TableDocument, page: string): Content {
  return {
    margin: [PAGE_MARGIN, 16, PAGE_MARGIN, 0],
    fontSize: 7.5,
    color: GREY,
    columnGap: 20,
    columns: [{ text: [title, ...subtitles].join(' · ') }, { text: page, width: 'auto' }],
  };
}

function pageOf(page: number, pages: number, language: Language): string {
  return language === 'de' ? `Seite ${page} von ${pages}` : `Page ${page} of ${pages}`;
}
