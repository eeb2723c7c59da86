import { z } from 'zod';
import {
  created,
  date,
  endpoint,
  id,
  month,
  pageOf,
  pageQuery,
  refusal,
  text,
} from '../endpoint/index.ts';
import { person } from './months.ts';
import { field, inputShapeOf, needed, shapeOf, type ValuesOf } from './records/field.ts';

const TYPED_TIME = /^(\d\d?)(?:[:.]?(\d\d)(?::00)?)?$/;

/** Takes `8`, `830`, `8.30` and `08:30:00` too. */
const timeOfDay = text(8)
  .overwrite((typed) =>
    typed.replace(
      TYPED_TIME,
      (_, hour: string, minute = '00') => `${hour.padStart(2, '0')}:${minute}`,
    ),
  )
  .refine(
    (time) => /^(([01]\d|2[0-3]):[0-5]\d|24:00)$/.test(time),
    refusal('time-invalid', 'Geben Sie eine Uhrzeit wie 8:30 an.', 'Enter a time such as 8:30.'),
  );

export const ABSENCE_FIELDS = {
  type: needed(field.reference('Art', 'Type', 'absence-types')),
  from: needed(field.date('Von', 'From')),
  to: field.date('Bis', 'To'),
  units: field.number('Dauer, wenn nicht laut Modell', 'Length, if not by the model'),
  fromTime: field.text('Uhrzeit von', 'Time from', timeOfDay),
  toTime: field.text('Uhrzeit bis', 'Time to', timeOfDay),
  note: field.text('Notiz', 'Note', text(200)),
};
export type Absence = ValuesOf<typeof ABSENCE_FIELDS>;

const entered = z.strictObject(inputShapeOf(ABSENCE_FIELDS));

const calendarRow = person.extend({
  employmentId: id,
  month,
  leave: z
    .object({ carriedForward: z.string(), entitlement: z.string(), remainder: z.string() })
    .nullable()
    .describe('At the end of the month; null without an entitlement'),
  workingDays: z.array(date),
  absences: z.array(z.object({ id, ...shapeOf(ABSENCE_FIELDS) })),
});
export type CalendarRow = z.output<typeof calendarRow>;

const sharedAbsence = z.object({
  added: z.int(),
  skipped: z.array(person.extend({ detail: z.string() })),
});
export type SharedAbsence = z.output<typeof sharedAbsence>;

const ABSENCES = '/companies/:companyId/employees/:employeeId/employments/:employmentId/absences';

export const absenceApi = {
  calendar: endpoint({
    method: 'GET',
    path: '/companies/:companyId/absence-calendar',
    summary: 'Read the working days and absences of each employment in up to twelve months',
    access: 'payroll:read',
    query: pageQuery.extend({ from: month, to: month, employeeId: id.optional() }),
    response: pageOf(calendarRow),
  }),
  create: endpoint({
    method: 'POST',
    path: ABSENCES,
    summary: 'Record an absence',
    access: 'payroll:write',
    body: entered,
    response: created,
    status: 201,
  }),
  createForMany: endpoint({
    method: 'POST',
    path: '/companies/:companyId/absences',
    summary: 'Record the same absence for many; whom it does not fit is skipped with the reason',
    access: 'payroll:write',
    body: entered.extend({
      employeeIds: z.array(id).min(1).optional().describe('Left out, everyone who is active then'),
    }),
    response: sharedAbsence,
  }),
  replace: endpoint({
    method: 'PUT',
    path: `${ABSENCES}/:absenceId`,
    summary: 'Change an absence, such as to give it an end',
    access: 'payroll:write',
    body: entered,
  }),
  remove: endpoint({
    method: 'DELETE',
    path: `${ABSENCES}/:absenceId`,
    summary: 'Delete an absence',
    access: 'payroll:write',
  }),
};
