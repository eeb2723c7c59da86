// Entering lines and absences across the staff.

import { z } from 'zod';
import { date, endpoint, id, month, pageOf, pageQuery } from '../endpoint/index.ts';
import { ABSENCE_FIELDS } from './employees/actions.ts';
import { PERSON_FIELDS } from './employees/person.ts';
import { ENTRY_LINE_FIELDS } from './entries.ts';
import { person } from './months.ts';
import { inputShapeOf, shapeOf, type ValuesOf } from './records/field.ts';

export const QUICK_LINE_FIELDS = { employee: PERSON_FIELDS.number, ...ENTRY_LINE_FIELDS };
export type QuickLine = ValuesOf<typeof QUICK_LINE_FIELDS>;

export const quickEntryApi = {
  add: endpoint({
    method: 'POST',
    path: '/companies/:companyId/payroll-months/:month/entry-lines',
    summary: 'Add lines to the entries of many employees, who go by their staff numbers',
    access: 'payroll:write',
    body: z.strictObject({
      lines: z
        .array(z.strictObject(inputShapeOf(QUICK_LINE_FIELDS)))
        .min(1)
        .max(5000),
    }),
    response: z.object({ added: z.int() }),
  }),
};

const calendarRow = person.extend({
  employmentId: id,
  month,
  leaveLeft: z.string().nullable().describe('At the end of the month; null without an entitlement'),
  workingDays: z.array(date),
  absences: z.array(z.object({ id, ...shapeOf(ABSENCE_FIELDS) })),
});
export type CalendarRow = z.output<typeof calendarRow>;

export const absenceApi = {
  calendar: endpoint({
    method: 'GET',
    path: '/companies/:companyId/absence-calendar',
    summary: 'Read everyone’s absences in a month, or one person’s in its year',
    access: 'payroll:read',
    query: pageQuery.extend({ month, employeeId: id.optional() }),
    response: pageOf(calendarRow),
  }),
  replace: endpoint({
    method: 'PUT',
    path: '/companies/:companyId/employees/:employeeId/employments/:employmentId/absences/:absenceId',
    summary: 'Change an absence, such as to give it an end',
    access: 'payroll:write',
    body: z.strictObject(inputShapeOf(ABSENCE_FIELDS)),
  }),
};
