// Lines from a time-recording system. The same file is never taken twice.

import { field, inputShapeOf, needed, QUICK_LINE_FIELDS } from '@kontor/contracts/payroll';
import { monthFrom } from '@kontor/domain/calendar';
import { wording } from '@kontor/domain/wording';
import type { ColumnSpec } from '@kontor/formats/tables';
import { z } from 'zod';
import {
  convertRows,
  defineTableImporter,
  parseRow,
  sampleOf,
  type Importer,
} from '#platform/imports';
import { monthInHand } from '../closing/open-month.ts';
import { plainCells, tableColumnsOf } from '../records/table-columns.ts';
import { holdPayroll } from '../settings/establishment.ts';
import { addLines, loadPlacing, STAFF_NUMBER_HEADINGS } from './lines.ts';
import { shown } from './shown-columns.ts';

const LINE_FIELDS = { ...QUICK_LINE_FIELDS, month: field.month('Monat', 'Month') };
/** Some systems give the month as a number, and the year in a column of its own. */
const SPLIT_FIELDS = {
  ...QUICK_LINE_FIELDS,
  month: needed(field.integer('Monat', 'Month', 1, 12)),
  year: needed(field.integer('Jahr', 'Year', 1990, 2999)),
};

const ALIASES = { employee: STAFF_NUMBER_HEADINGS, quantity: ['Stunden', 'Hours', 'Anzahl'] };
const LINE_COLUMNS = tableColumnsOf(LINE_FIELDS, ALIASES);
const SPLIT_COLUMNS = tableColumnsOf(SPLIT_FIELDS, ALIASES);

const lineRow = z.object(inputShapeOf(LINE_FIELDS));
const splitRow = z.object(inputShapeOf(SPLIT_FIELDS));

const importerOf = (columns: readonly ColumnSpec[]): Importer =>
  defineTableImporter({
    format: 'pay-entry-table',
    title: wording('Erfassungszeilen', 'Pay entry lines'),
    right: 'payroll:write',
    readRight: 'payroll-all:read',
    columns,
    inspect: () => ({}),
    async preview(context, content) {
      await holdPayroll(context);
      const usual = await monthInHand(context);
      const place = await loadPlacing(context);
      const { rows, faults } = convertRows(content.rows, ({ line, values }) => {
        const { month, ...entered } = toLine(plainCells(values));
        const placed = place(entered, month ?? usual);
        return { line, placed, values: { ...entered, month: placed.month } };
      });
      return {
        faults,
        sample: sampleOf(
          rows,
          shown(LINE_FIELDS, 'employee', 'month', 'wageType', 'quantity', 'rate', 'amount'),
        ),
        async run() {
          await addLines(
            context,
            rows.map(({ placed }) => placed),
          );
          return {
            links: [
              {
                label: wording('Monatsabrechnung', 'Payroll month'),
                link: { target: 'payroll-month', key: rows[0]?.placed.month ?? usual },
              },
            ],
          };
        },
      };
    },
  });

const [plain, split] = [importerOf(LINE_COLUMNS), importerOf(SPLIT_COLUMNS)];

export const entryLineTable: Importer = {
  ...plain,
  async read(upload, today) {
    const isSplit = (await split.recognise(upload)) > (await plain.recognise(upload));
    return (isSplit ? split : plain).read(upload, today);
  },
};

function toLine(cells: Record<string, unknown>): z.output<typeof lineRow> {
  if (!('year' in cells)) return parseRow(lineRow, cells, LINE_COLUMNS);
  const { month, year, ...line } = parseRow(splitRow, cells, SPLIT_COLUMNS);
  return { ...line, month: monthFrom(year, month) };
}
