// Lines and absences from a time-recording system. The same file is never taken twice.

import {
  ABSENCE_FIELDS,
  employmentIn,
  field,
  inputShapeOf,
  PERSON_FIELDS,
  QUICK_LINE_FIELDS,
  wordField,
  type Field,
  type Fields,
} from '@kontor/contracts/payroll';
import { monthOf } from '@kontor/domain/calendar';
import { wording } from '@kontor/domain/wording';
import { v7 as uuid } from 'uuid';
import { z } from 'zod';
import { insertRows } from '#platform/database';
import { found } from '#platform/errors';
import {
  convertRows,
  defineTableImporter,
  parseRow,
  sampleOf,
  type ShownColumn,
} from '#platform/imports';
import { reportLink } from '#platform/reports';
import { monthInHand } from '../closing/open-month.ts';
import { checkAbsence } from '../absences/absences.ts';
import { loadReferenceCheck } from '../records/references.ts';
import { plainCells, tableColumnsOf } from '../records/table-columns.ts';
import { holdPayroll } from '../settings/establishment.ts';
import { addLines, loadPlacing, loadStaffFinder } from './lines.ts';

const LINE_FIELDS = { ...QUICK_LINE_FIELDS, month: field.month('Monat', 'Month') };
const ABSENCE_ROW_FIELDS = { employee: PERSON_FIELDS.number, ...ABSENCE_FIELDS };

const ALIASES = {
  employee: ['Pers.Nr.', 'Personalnr.', 'Dienstnehmer', 'Employee'],
  quantity: ['Stunden', 'Hours', 'Anzahl'],
  type: ['Fehlzeitart', 'Absence type'],
  units: ['Dauer', 'Length'],
};
const LINE_COLUMNS = tableColumnsOf(LINE_FIELDS, ALIASES);
const ABSENCE_COLUMNS = tableColumnsOf(ABSENCE_ROW_FIELDS, ALIASES);

const lineRow = z.object(inputShapeOf(LINE_FIELDS));
const absenceRow = z.object(inputShapeOf(ABSENCE_ROW_FIELDS));

export const entryLineTable = defineTableImporter({
  format: 'pay-entry-table',
  title: wording('Erfassungszeilen', 'Pay entry lines'),
  right: 'payroll:write',
  readRight: 'payroll-all:read',
  columns: LINE_COLUMNS,
  inspect: () => ({}),
  async preview(context, content) {
    await holdPayroll(context);
    const usual = await monthInHand(context);
    const place = await loadPlacing(context);
    const { rows, faults } = convertRows(content.rows, ({ line, values }) => {
      const { month, ...entered } = parseRow(lineRow, plainCells(values), LINE_COLUMNS);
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

export const absenceTable = defineTableImporter({
  format: 'absence-table',
  title: wording('Fehlzeiten', 'Absences'),
  right: 'payroll:write',
  readRight: 'payroll-all:read',
  columns: ABSENCE_COLUMNS,
  inspect: () => ({}),
  async preview(context, content) {
    await holdPayroll(context);
    const find = await loadStaffFinder(context);
    const check = await loadReferenceCheck(context, ABSENCE_FIELDS);
    const { rows, faults } = convertRows(content.rows, ({ line, values: cells }) => {
      const values = parseRow(absenceRow, plainCells(cells), ABSENCE_COLUMNS);
      const { employee: number, ...absence } = values;
      const employee = find(number);
      const employment =
        employee.employments.findLast(({ entryDate }) => entryDate <= absence.from) ??
        employmentIn(employee, monthOf(absence.from));
      checkAbsence(employment, absence);
      check(absence);
      return {
        line,
        values,
        stored: {
          ...absence,
          id: uuid(),
          companyId: context.companyId,
          employeeId: employee.id,
          employmentId: employment.id,
        },
      };
    });
    return {
      faults,
      sample: sampleOf(rows, shown(ABSENCE_ROW_FIELDS, 'employee', 'type', 'from', 'to', 'units')),
      async run() {
        await insertRows(
          context.db,
          'Absence',
          rows.map(({ stored }) => stored),
        );
        return {
          links: [
            {
              label: wording('Fehlzeitenprotokoll', 'Absence log'),
              link: reportLink('absences', {}),
            },
          ],
        };
      },
    };
  },
});

function shown<Of extends Fields>(
  fields: Of,
  ...names: (keyof Of & string)[]
): ShownColumn<{ line: number; values: object }>[] {
  return names.map((name) => {
    const each: Field = found<Field>(fields[name]);
    return {
      label: each.label,
      value: ({ values }, language) => wordField(each, Object(values)[name], language),
    };
  });
}
