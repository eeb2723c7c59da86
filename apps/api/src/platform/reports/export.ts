import type { ReportFormat, ReportPage } from '@kontor/contracts/platform';
import { formatDate, formatMonth } from '@kontor/domain/calendar';
import { defineError } from '@kontor/domain/errors';
import { formatNumber } from '@kontor/domain/money';
import { wording, type Language, type Wording } from '@kontor/domain/wording';
import {
  writeCsv,
  writeTablePdf,
  writeXlsx,
  type TableDocument,
  type TableRow,
} from '@kontor/formats/tables';
import type { Context } from '#platform/context';
import { Download } from '#platform/http';
import type { Report } from './report.ts';
import { readRest, runReport, type Arguments } from './run.ts';

const XLSX = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';
const TOTAL = wording('Summe', 'Total');
const GRAND_TOTAL = wording('Gesamt', 'Overall');

/** These two are built in memory. CSV streams and has no limit. */
const MAX_ROWS = { xlsx: 200_000, pdf: 20_000 };

const tooLong = defineError('report-too-long', (p: { rows: number }) => ({
  de: `Die Auswertung hat mehr als ${formatNumber(p.rows, 'de')} Zeilen. Grenzen Sie sie ein oder wählen Sie CSV.`,
  en: `The report has more than ${formatNumber(p.rows, 'en')} rows. Narrow it down or choose CSV.`,
}));

export async function exportReport(
  context: Context,
  report: Report,
  given: Arguments,
  format: Exclude<ReportFormat, 'json'>,
  pagePerGroup = false,
): Promise<Download> {
  const name = `${report.title[context.language]} ${context.today}.${format}`;
  if (format === 'csv') {
    // Whatever can refuse the request does so now, before the first byte has gone out.
    await runReport(context, report, given);
    return new Download(name, 'text/csv; charset=utf-8', async function* (streaming) {
      yield* writeCsv(await toTable(streaming, report, given, 'rows only'));
    });
  }
  const table = await toTable(context, report, given, 'with totals');
  const rows: TableRow[] = [];
  for await (const row of table.rows) {
    if (rows.push(row) > MAX_ROWS[format]) throw tooLong({ rows: MAX_ROWS[format] });
  }
  const { cards = false } = report;
  const print = { pagePerGroup: pagePerGroup || cards, portrait: cards };
  return format === 'xlsx'
    ? new Download(name, XLSX, await writeXlsx({ ...table, rows }))
    : new Download(name, 'application/pdf', await writeTablePdf({ ...table, rows, ...print }));
}

async function toTable(
  context: Context,
  report: Report,
  given: Arguments,
  layout: 'rows only' | 'with totals',
): Promise<TableDocument> {
  const { db, companyId, language } = context;
  const company = await db.company.findUniqueOrThrow({ where: { id: companyId } });
  const first = await runReport(context, report, given);
  const cellsOf = (row: ReportPage['totals']): TableRow['cells'] =>
    first.columns.map(({ key }) => row[key] ?? null);
  const hasTotals = Object.keys(first.totals).length > 0;
  const groups = layout === 'with totals' ? first.groups : [];
  // A sum that repeats the row above it, or the total below it, says nothing.
  const isSummed = ({ rowCount, totals }: ReportPage['groups'][number]): boolean =>
    rowCount > 1 && Object.keys(totals).length > 0 && (groups.length > 1 || !hasTotals);
  const sumCells = (totals: ReportPage['totals'], label: Wording): TableRow['cells'] =>
    cellsOf({ [first.columns[0]?.key ?? '']: label[language], ...totals });

  async function* rows(): AsyncIterable<TableRow> {
    const plain = first.rows.map((row): TableRow => ({
      cells: cellsOf(row),
      ...(report.stresses?.(row) && { style: 'subtotal' }),
    }));
    for (const group of groups) {
      yield { cells: [group.label], style: 'heading' };
      yield* plain.splice(0, group.rowCount);
      if (isSummed(group)) yield { cells: sumCells(group.totals, TOTAL), style: 'subtotal' };
    }
    yield* plain;
    if ('page' in report) {
      for await (const page of readRest(context, report, given.values, first.nextCursor)) {
        yield* page.map((row) => ({ cells: cellsOf(row) }));
      }
    }
    if (layout === 'with totals' && hasTotals) {
      const label = groups.some(isSummed) ? GRAND_TOTAL : TOTAL;
      yield { cells: sumCells(first.totals, label), style: 'total' };
    }
  }

  const subtitles = [company.name, wordArguments(report, given, language), ...first.notes];
  return {
    title: first.title,
    subtitles: subtitles.filter(Boolean),
    language,
    columns: first.columns,
    rows: rows(),
  };
}

function wordArguments(report: Report, { texts, values }: Arguments, language: Language): string {
  const parts = Object.entries(report.parameters).flatMap(([key, { label, type, choices }]) => {
    const text = texts[key];
    if (text === undefined || values[key] === false || type === 'record') return [];
    if (type === 'flag') return label[language];
    if (type === 'date') return `${label[language]}: ${formatDate(text, language)}`;
    if (type === 'month') return `${label[language]}: ${formatMonth(text, language)}`;
    return `${label[language]}: ${choices?.[text]?.[language] ?? text}`;
  });
  return parts.join(' · ');
}
