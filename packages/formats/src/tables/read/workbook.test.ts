import { wording } from '@kontor/domain/wording';
import { expect, test } from 'vitest';
import writeExcelFile, { type Row } from 'write-excel-file/node';
import { located, refusalOf } from '../../testing/index.ts';
import { openTable, readTable, type ColumnSpec } from '../index.ts';
import { unzip, zip } from '../../zip/index.ts';

const COLUMNS = [
  { key: 'account', label: wording('Konto', 'Account'), type: 'identifier', required: true },
  { key: 'amount', label: wording('Betrag', 'Amount'), type: 'money' },
  { key: 'rate', label: wording('Satz', 'Rate'), type: 'percent' },
] as const satisfies readonly ColumnSpec[];

function workbook(...rows: Row[]): Promise<Buffer> {
  return writeExcelFile([['Konto', 'Betrag', 'Satz'], ...rows]).toBuffer();
}

async function read(bytes: Uint8Array) {
  return readTable(await openTable(bytes), COLUMNS, { today: '2026-06-15' });
}

async function workbookWithRow(xml: string): Promise<Buffer> {
  const parts = unzip(await workbook(), () => true).map(({ name, content }) => ({
    name,
    content: Buffer.from(content.toString().replace('</sheetData>', `${xml}</sheetData>`)),
  }));
  return zip(parts);
}

test('reads cells as the user sees them', async () => {
  const { rows } = await read(
    await workbook(
      [{ value: 400, format: '0000' }, 1234.6 - 1234.5, { value: 0.01125, format: '0.000%' }],
      [],
      [4000, '1.234,50', 1.125],
    ),
  );
  expect(rows.map(({ line, values }) => [line, ...Object.values(values).map(String)])).toEqual([
    [2, '0400', '0.10', '1.125'],
    [4, '4000', '1234.50', '1.125'],
  ]);
});

test('refuses what Excel has mangled or not rounded', async () => {
  const date = { value: new Date('2026-02-01'), format: 'dd.mm.yyyy' };
  const { errors } = await read(await workbook([1234567890123450, 10 / 3], [date, date]));
  expect(located(errors)).toEqual([
    '2 account cell-identifier-mangled',
    '2 amount cell-invalid',
    '3 account cell-identifier-mangled',
    '3 amount cell-invalid',
  ]);
});

test('takes the result of a formula, and never a failed one for an empty cell', async () => {
  const { errors } = await read(
    await workbookWithRow(
      '<row r="2"><c r="A2"><f>1+1</f><v>2</v></c><c r="B2" t="e"><f>1/0</f><v>#DIV/0!</v></c>' +
        '<c r="C2"><f>A2</f><v></v></c></row>',
    ),
  );
  expect(located(errors)).toEqual(['2 amount cell-formula-failed', '2 rate cell-formula-failed']);
});

test('finds the sheet that fits and names the others', async () => {
  const sheets = [
    { sheet: 'Hinweise', data: [['Bitte ausfüllen']] },
    { sheet: 'Salden', data: [['Konto'], ['4000']] },
  ];
  const { rows, warnings } = await read(await writeExcelFile(sheets).toBuffer());
  expect(rows.map(({ values }) => values.account)).toEqual(['4000']);
  expect(warnings.map(({ message }) => message)).toEqual([expect.stringContaining('Hinweise')]);
});

test.each([
  ['a far cell', '<row r="200000"><c r="ZZ200000"><v>1</v></c></row>'],
  ['a far row', '<row r="999999999"/>'],
])('refuses %s before allocating the sheet', async (_, xml) => {
  const bytes = await workbookWithRow(xml);
  expect((await refusalOf(() => openTable(bytes)))?.code).toBe('file-too-many-cells');
});

test.each([
  ['more than the limit', 2 ** 30, 'file-too-large'],
  ['less than it holds', 10, 'workbook-unreadable'],
])('refuses an archive whose part claims %s', async (_, size, code) => {
  const bytes = await workbook(['4000']);
  const directoryEntry = bytes.lastIndexOf('xl/worksheets/sheet1.xml') - 46;
  bytes.writeUInt32LE(size, directoryEntry + 24);
  expect((await refusalOf(() => openTable(bytes)))?.code).toBe(code);
});

test.each([
  ['another archive', zip([{ name: 'camt.xml', content: Buffer.from('<Document/>') }])],
  ['an old .xls file', Buffer.from('d0cf11e0a1b11ae1', 'hex')],
])('refuses %s', async (_, bytes) => {
  expect((await refusalOf(() => openTable(bytes)))?.code).toBe('workbook-unreadable');
});
