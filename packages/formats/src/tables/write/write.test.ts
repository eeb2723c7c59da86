import { buffer } from 'node:stream/consumers';
import { parse } from 'csv-parse/sync';
import { readSheet } from 'read-excel-file/node';
import { getDocumentProxy } from 'unpdf';
import { describe, expect, test } from 'vitest';
import { pdfPages } from '../../testing/index.ts';
import { writeCsv, writeTablePdf, writeXlsx, type TableDocument } from '../index.ts';

const journal: TableDocument = {
  title: 'Journal 03/2026',
  subtitles: ['Tischlerei Auer GmbH'],
  language: 'de',
  columns: [
    { label: 'Datum', type: 'date' },
    { label: 'Text', type: 'text' },
    { label: 'Betrag', type: 'money' },
  ],
  rows: [
    { cells: ['März'], style: 'heading' },
    { cells: ['2026-03-01', '=1+1', '-1234.50'] },
    { cells: ['2026-03-31', 'Holz; "Eiche"', null] },
    { cells: ['Summe', null, '-1234.50'], style: 'total' },
  ],
};

function withRows(count: number): TableDocument {
  const rows = Array.from({ length: count }, (_, n) => ({ cells: [null, `Beleg ${n}`, '1.00'] }));
  return { ...journal, rows };
}

describe('CSV', () => {
  test('is spelt for a German spreadsheet', async () => {
    expect((await buffer(writeCsv(journal))).toString()).toBe(
      "\uFEFFDatum;Text;Betrag\r\nMärz;;\r\n01.03.2026;'=1+1;-1234,50\r\n" +
        '31.03.2026;"Holz; ""Eiche""";\r\nSumme;;-1234,50\r\n',
    );
  });

  test('is spelt for an English spreadsheet', async () => {
    const csv = await buffer(writeCsv({ ...journal, language: 'en' }));
    expect(parse(csv, { bom: true })[2]).toEqual(['2026-03-01', "'=1+1", '-1234.50']);
  });

  test('streams a long table in pieces', async () => {
    const chunks: Uint8Array[] = [];
    for await (const chunk of writeCsv(withRows(1200))) chunks.push(chunk);
    expect(chunks.length).toBeGreaterThan(2);
    expect(parse(Buffer.concat(chunks), { delimiter: ';' })).toHaveLength(1201);
  });
});

test('XLSX holds real numbers and dates, and no formulas', async () => {
  expect(await readSheet(Buffer.from(await writeXlsx(journal)))).toEqual([
    ['Journal 03/2026', null, null],
    ['Tischlerei Auer GmbH', null, null],
    [null, null, null],
    ['Datum', 'Text', 'Betrag'],
    ['März', null, null],
    [new Date('2026-03-01'), '=1+1', -1234.5],
    [new Date('2026-03-31'), 'Holz; "Eiche"', null],
    ['Summe', null, -1234.5],
  ]);
});

describe('PDF', () => {
  test('formats dates and amounts', async () => {
    const [page] = await pdfPages(await writeTablePdf(journal));
    expect(page).toContain('01.03.2026 =1+1 -1.234,50');
    expect(page).toContain('Summe -1.234,50');
  });

  test('repeats the header and counts the pages', async () => {
    const pages = await pdfPages(await writeTablePdf(withRows(70)));
    expect(pages).toHaveLength(2);
    expect(pages[1]).toContain('Datum Text Betrag');
    expect(pages[1]).toContain('Seite 2 von 2');
  });

  test('ends no page with a heading, and can start one with each', async () => {
    const groups = (count: number) =>
      Array.from({ length: count }, (_, n) => [
        { cells: [`Gruppe ${n}`], style: 'heading' as const },
        ...Array.from({ length: 1 + (n % 2) }, () => ({ cells: [null, 'Beleg', '1.00'] })),
      ]).flat();
    const subtitles = ['Ein langer Hinweis. '.repeat(9)];
    const pages = await pdfPages(await writeTablePdf({ ...journal, subtitles, rows: groups(120) }));
    expect(pages.filter((page) => !/1,00\s+Journal.*Seite \d von \d$/s.test(page))).toEqual([]);
    const apart = await writeTablePdf({ ...journal, rows: groups(3), pagePerGroup: true });
    expect(await pdfPages(apart)).toHaveLength(3);
  });

  test('turns a wide table to landscape and keeps every amount whole', async () => {
    const columns = Array.from({ length: 16 }, () => ({ label: 'Soll', type: 'money' as const }));
    const rows = [{ cells: columns.map(() => '-98765432.10') }];
    const pdf = await writeTablePdf({ ...journal, columns, rows });

    expect((await pdfPages(pdf))[0]?.match(/-98\.765\.432,10/g)).toHaveLength(16);
    const page = await (await getDocumentProxy(pdf)).getPage(1);
    expect(page.view.map(Math.round)).toEqual([0, 0, 842, 595]);
  });

  test('prints a table without rows', async () => {
    expect((await pdfPages(await writeTablePdf(withRows(0))))[0]).toContain('Datum Text Betrag');
  });
});
