// Absences from a time-recording system.

import { ABSENCE_FIELDS, inputShapeOf, PERSON_FIELDS } from '@kontor/contracts/payroll';
import { wording } from '@kontor/domain/wording';
import { z } from 'zod';
import { convertRows, defineTableImporter, parseRow, sampleOf } from '#platform/imports';
import { reportLink } from '#platform/reports';
import { findEmployees } from '../employees/records.ts';
import { shown } from '../quick-entry/shown-columns.ts';
import { loadReferenceCheck } from '../records/references.ts';
import { plainCells, tableColumnsOf } from '../records/table-columns.ts';
import { holdPayroll } from '../settings/establishment.ts';
import { STAFF_NUMBER_HEADINGS, staffFinder } from '../quick-entry/lines.ts';
import { employmentOn, loadAdmission, storeAbsences } from './recording.ts';

const ROW_FIELDS = { employee: PERSON_FIELDS.number, ...ABSENCE_FIELDS };
const COLUMNS = tableColumnsOf(ROW_FIELDS, {
  employee: STAFF_NUMBER_HEADINGS,
  type: ['Fehlzeitart', 'Absence type'],
  units: ['Dauer', 'Length'],
  fromTime: ['Von Uhrzeit', 'Zeit von', 'Beginnzeit', 'From time', 'Start time'],
  toTime: ['Bis Uhrzeit', 'Zeit bis', 'Endzeit', 'To time', 'End time'],
});
const absenceRow = z.object(inputShapeOf(ROW_FIELDS));

export const absenceTable = defineTableImporter({
  format: 'absence-table',
  title: wording('Fehlzeiten', 'Absences'),
  right: 'payroll:write',
  readRight: 'payroll-all:read',
  columns: COLUMNS,
  inspect: () => ({}),
  async preview(context, content) {
    await holdPayroll(context);
    const staff = await findEmployees(context);
    const find = staffFinder(staff);
    const check = await loadReferenceCheck(context, ABSENCE_FIELDS);
    const admit = await loadAdmission(context, staff);
    const { rows, faults } = convertRows(content.rows, ({ line, values: cells }) => {
      const values = parseRow(absenceRow, plainCells(cells), COLUMNS);
      const { employee: number, ...absence } = values;
      const employee = find(number);
      check(absence);
      return {
        line,
        values,
        stored: admit(employee, employmentOn(employee, absence.from), absence),
      };
    });
    return {
      faults,
      sample: sampleOf(
        rows,
        shown(ROW_FIELDS, 'employee', 'type', 'from', 'to', 'fromTime', 'toTime', 'units'),
      ),
      async run() {
        await storeAbsences(
          context,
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
