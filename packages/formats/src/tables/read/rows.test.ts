import { buffer } from 'node:stream/consumers';
import { LANGUAGES, wording } from '@kontor/domain/wording';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { damaged, located, refusalOf } from '../../testing/index.ts';
import { matchHeader, openTable, readTable, writeCsv, writeXlsx } from '../index.ts';
import type { Cell, ColumnSpec, TableDocument } from '../index.ts';

const COLUMNS = [
  { key: 'name', label: wording('Name', 'Name'), aliases: ['Firma'], type: 'text', required: true },
  { key: 'amount', label: wording('Betrag', 'Amount'), type: 'money', required: true },
  { key: 'due', label: wording('Fällig am', 'Due date'), type: 'date' },
  { key: 'rate', label: wording('Kurs', 'Rate'), type: 'number' },
  { key: 'period', label: wording('Periode', 'Period'), type: 'month' },
  { key: 'days', label: wording('Tage', 'Days'), type: 'integer' },
] as const satisfies readonly ColumnSpec[];

async function read(content: string | Uint8Array) {
  return readTable(await openTable(Buffer.from(content)), COLUMNS, { today: '2026-06-15' });
}

function table(rows: Cell[][], language: TableDocument['language']): TableDocument {
  return {
    title: 'Name',
    subtitles: ['Betrag'],
    language,
    columns: COLUMNS.map(({ label, type }) => ({ label: label[language], type })),
    rows: rows.map((cells) => ({ cells })),
  };
}

test.each([
  ['semicolons', 'Name;Betrag\nAuer, Linz;12,50', 2],
  ['commas', 'amount,NAME\r\n12.50,"Auer, Linz"\r\n', 2],
  ['tabs and an alias', 'Firma\tBetrag *\nAuer, Linz\t12,5', 2],
  ['a sep= line', 'sep=#\nName#Betrag\nAuer, Linz#12,5', 3],
  ['title and empty rows', 'Posten, Stand März\n\n;\nName;Betrag\n;\nAuer, Linz;12,5\n\n', 6],
  ['a delimiter after each row', 'Name;Betrag\nAuer, Linz;12,5;', 2],
  ['a repeated header', 'Name;Betrag\nAuer, Linz;12,5\nName;Betrag', 2],
])('reads a file with %s', async (_, csv, line) => {
  const { rows, errors, warnings } = await read(csv);
  expect(rows.map((row) => [row.line, row.values.name, row.values.amount.toString()])).toEqual([
    [line, 'Auer, Linz', '12.50'],
  ]);
  expect([...errors, ...warnings]).toEqual([]);
});

test('lists every error by row and column and keeps the sound rows', async () => {
  const { rows, errors } = await read(
    'Name,Betrag,FAELLIG_AM\n,zwölf,31.02.2026\nAuer,12,50,\n"Berger,1,\n"Czerny",2,',
  );
  expect(located(errors)).toEqual([
    '2 name cell-empty',
    '2 amount cell-invalid',
    '2 due cell-invalid',
    '3 row-too-wide',
    '4 row-quotes-broken',
  ]);
  expect(errors[1]?.wording.de).toContain('Betrag: „zwölf“');
  expect(rows.map(({ line }) => line)).toEqual([5]);
});

test('warns of the columns it leaves out', async () => {
  const { rows, warnings } = await read('Firma;Name;Betrag;;\nHolzbau;Auer;1;Notiz;');
  expect(rows[0]?.values.name).toBe('Auer');
  expect(located(warnings)).toEqual(['table-column-unknown', 'table-column-unnamed']);
});

test.each([
  ['Auer;12,50', 'table-header-not-found'],
  ['Name;Kurs\nAuer;1', 'table-columns-missing'],
  ['Name;Betrag;Amount\nAuer;1;2', 'table-column-repeated'],
  ['Name;Betrag\n', 'table-no-rows'],
  [`Name;Betrag\n${'Auer;x\n'.repeat(10_002)}`, 'file-too-many-errors'],
])('refuses file %# as a whole', async (csv, code) => {
  expect((await refusalOf(() => read(csv)))?.code).toBe(code);
});

test('tells whether a header fits', async () => {
  const match = async (csv: string) => matchHeader(await openTable(Buffer.from(csv)), COLUMNS);
  expect(await match('Name;Betrag;Kurs;Ort')).toEqual({ fits: true, recognised: 3, headings: 4 });
  expect(await match('Name;Ort')).toEqual({ fits: false, recognised: 1, headings: 2 });
  expect(await match('<Document/>')).toEqual({ fits: false, recognised: 0, headings: 0 });
});

describe.each([
  ['CSV', (document: TableDocument) => buffer(writeCsv(document))],
  ['XLSX', writeXlsx],
])('%s', (_, write) => {
  const digits = (most: number) => fc.integer({ min: -most, max: most });
  const row = fc.tuple(
    fc.stringMatching(/^[-=+@'"aÄş€][-=a0;,"' &<\n]{0,8}z$/),
    digits(2e9).map((cents) => (cents / 100).toFixed(2)),
    fc.nat(40_000).map((days) => new Date((days - 9000) * 864e5).toISOString().slice(0, 10)),
    digits(20_000).map((thousandths) => String(thousandths / 1000)),
    fc.constantFrom('2026-01', '1999-12'),
    digits(5000).map(String),
  );

  test.each(LANGUAGES)('reads back what was written in %s', async (language) => {
    const property = fc.asyncProperty(fc.array(row, { minLength: 1 }), async (written) => {
      const { rows, errors } = await read(await write(table(written, language)));
      expect(errors).toEqual([]);
      expect(rows.map(({ values }) => Object.values(values).map(String))).toEqual(written);
    });
    await fc.assert(property, { seed: 2, numRuns: 40 });
  });

  test('gives only results or worded errors for damaged files', async () => {
    const file = await write(table(await fc.sample(row, { seed: 3, numRuns: 5 }), 'de'));
    const property = fc.asyncProperty(damaged(file), async (bytes) => {
      const refusal = await refusalOf(() => read(bytes));
      expect(refusal?.wording.de ?? '').not.toMatch(/undefined|NaN/);
    });
    await fc.assert(property, { seed: 4, numRuns: 300 });
  });
});
