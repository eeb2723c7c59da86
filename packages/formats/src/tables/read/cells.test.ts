import { wording } from '@kontor/domain/wording';
import { expect, test } from 'vitest';
import { openTable, readTable, type ColumnSpec } from '../index.ts';

const choices = [
  { key: 'customer', label: wording('Kunde', 'Customer'), aliases: ['Debitor'] },
  { key: 'reduced', label: wording('5,5 %', '5.5 %') },
];

/** For each cell its value, or the code of its error. */
async function readColumn(type: ColumnSpec['type'], cells: string[]): Promise<string[]> {
  const column = { key: 'value', label: wording('Wert', 'Value'), type, choices };
  const file = await openTable(Buffer.from(['sep=;', 'Wert', ...cells].join('\n')));
  const { rows, errors } = readTable(file, [column], { today: '2026-06-15' });
  return cells.map(
    (_, index) =>
      errors.find(({ path }) => path[0] === index + 3)?.code ??
      String(rows.find(({ line }) => line === index + 3)?.values.value),
  );
}

test.each<[ColumnSpec['type'], string, string]>([
  ['money', '1.234,56', '1234.56'],
  ['money', '1,234.56', '1234.56'],
  ['money', '1 234,5 €', '1234.50'],
  ['money', "EUR 1'234.50", '1234.50'],
  ['money', '12,50-', '-12.50'],
  ['money', '(12.50)', '-12.50'],
  ['money', '−12', '-12.00'],
  ['money', '12,-', '12.00'],
  ['money', '1.234.567', '1234567.00'],
  ['money', '1.234', 'cell-number-ambiguous'],
  ['money', '0,125', 'cell-invalid'],
  ['money', '12 34', 'cell-invalid'],
  ['money', '31.03.2026', 'cell-invalid'],
  ['money', '#BEZUG!', 'cell-formula-failed'],
  ['integer', '12,0', '12'],
  ['integer', '12,5', 'cell-invalid'],
  ['number', '0,125', '0.125'],
  ['number', '20 %', 'cell-invalid'],
  ['percent', '12,5 %', '12.5'],
  ['date', '1.3.26', '2026-03-01'],
  ['date', '01.03.68', '1968-03-01'],
  ['date', '2026/3/1', '2026-03-01'],
  ['date', '2026-03-01T00:00:00', '2026-03-01'],
  ['date', '01.03.2026 14:30', '2026-03-01'],
  ['date', '20260301', '2026-03-01'],
  ['date', '01032026', '2026-03-01'],
  ['date', '5. Jänner 2026', '2026-01-05'],
  ['date', '05-Mar-26', '2026-03-05'],
  ['date', 'June 5, 2026', '2026-06-05'],
  ['date', '03/03/26', '2026-03-03'],
  ['date', '03/04/26', 'cell-date-ambiguous'],
  ['date', '26-03-15', 'cell-date-ambiguous'],
  ['date', '30.02.2026', 'cell-invalid'],
  ['date', '15.03.', 'cell-invalid'],
  ['date', '46112', 'cell-format-lost'],
  ['money', '1,2E+06', 'cell-format-lost'],
  ['month', '2026-03', '2026-03'],
  ['month', '3/2026', '2026-03'],
  ['month', '202603', '2026-03'],
  ['month', 'Mrz 26', '2026-03'],
  ['month', '01.03.2026', '2026-03'],
  ['month', '13.2026', 'cell-invalid'],
  ['boolean', 'Ja', 'true'],
  ['boolean', 'FALSCH', 'false'],
  ['boolean', 'vielleicht', 'cell-invalid'],
  ['choice', 'KUNDE', 'customer'],
  ['choice', 'Customer', 'customer'],
  ['choice', 'debitor', 'customer'],
  ['choice', '5,5%', 'reduced'],
  ['choice', '55 %', 'cell-invalid'],
  ['identifier', '="0400"', '0400'],
  ['identifier', '1,23457E+15', 'cell-identifier-mangled'],
  ['text', "'+43 1 234", '+43 1 234'],
  ['text', "'t\u00a0Hoo\u200bft\u00a0", "'t Hooft"],
])('%s: %s gives %s', async (type, cell, expected) => {
  expect(await readColumn(type, [cell])).toEqual([expected]);
});

test.each<[ColumnSpec['type'], string[], string]>([
  ['money', ['1.234', '12,50'], '1234.00'],
  ['money', ['1,234', '12.50'], '1234.00'],
  ['number', ['1.234', '12.5'], '1.234'],
  ['number', ['1.234', '12'], 'cell-number-ambiguous'],
  ['number', ['1.234', '12.5', '12,5'], 'cell-number-ambiguous'],
  ['date', ['03/04/26', '13/04/26'], '2026-04-03'],
  ['date', ['03/04/26', '04/13/26'], '2026-03-04'],
  ['date', ['03/04/26', '13/04/26', '04/13/26'], 'cell-date-ambiguous'],
])('the %s column %j makes its first cell %s', async (type, cells, expected) => {
  expect((await readColumn(type, cells))[0]).toBe(expected);
});
