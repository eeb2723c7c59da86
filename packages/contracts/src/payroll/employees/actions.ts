// What is done with employees beyond editing them.

import { z } from 'zod';
import { date, endpoint, id, money, month, quantity, timestamp } from '../../endpoint/index.ts';
import { ABSENCE_FIELDS } from '../absences.ts';
import {
  field,
  inputShapeOf,
  labels,
  needed,
  opening,
  preset,
  shapeOf,
  type ValuesOf,
} from '../records/field.ts';
import { issuedCertificate } from './certificates.ts';
import { ORGANISATION_FIELDS } from './person.ts';
import { TERMS_FROM } from './terms.ts';

const EMPLOYEE = '/companies/:companyId/employees/:employeeId';
const EMPLOYMENT = `${EMPLOYEE}/employments/:employmentId` as const;
const employeeIds = z.array(id).min(1).max(10_000);

export const RAISE_FIELDS = {
  target: preset(
    field.choice(
      'Erhöht wird',
      'What is raised',
      labels({
        monthlyPay: ['Monatsbezug', 'Monthly pay'],
        hourlyRate: ['Stundenlohn', 'Hourly wage'],
        constant: ['Konstante', 'A constant'],
      }),
    ),
    'monthlyPay',
  ),
  constant: field.reference('Konstante', 'Constant', 'employee-constants'),
  from: TERMS_FROM,
  percent: needed(field.signedNumber('Prozent', 'Percent')),
  leastIncrease: opening(
    'Grenzen, Rundung und Auswahl',
    'Limits, rounding and selection',
    field.number('Erhöhung mindestens', 'Increase at least'),
  ),
  mostIncrease: field.number('Erhöhung höchstens', 'Increase at most'),
  leastOld: field.number('Alter Wert ab', 'Old value from'),
  mostOld: field.number('Alter Wert bis', 'Old value up to'),
  decimals: preset(field.integer('Nachkommastellen (−1: Zehner)', 'Decimals (−1: tens)', -3, 4), 2),
  rounding: preset(
    field.choice(
      'Rundung',
      'Rounding',
      labels({
        commercial: ['Kaufmännisch', 'Commercial'],
        up: ['Aufrunden', 'Up'],
        down: ['Abrunden', 'Down'],
      }),
    ),
    'commercial',
  ),
  staffGroup: ORGANISATION_FIELDS.staffGroup,
  establishment: field.reference('Betrieb', 'Establishment', 'establishments'),
  withMissing: field.flag('Auch Personen ohne Wert', 'Also people without a value'),
};
export type RaiseOrder = ValuesOf<typeof RAISE_FIELDS>;

const raiseRow = z.object({
  employeeId: id,
  number: z.string(),
  name: z.string(),
  old: z.string(),
  value: z.string(),
  caveat: z.enum(['missing', 'later-value']).nullable(),
});
export type RaiseRow = z.output<typeof raiseRow>;

const absence = z.object({ id, ...shapeOf(ABSENCE_FIELDS), length: z.string() });
export type AbsenceRecord = z.output<typeof absence>;

const status = z.object({
  insuranceEnds: date.nullable(),
  taxEnds: date.nullable(),
  leave: z.object({
    since: date.nullable(),
    entitlement: z.string(),
    carriedForward: z.string(),
    taken: z.string(),
    remainder: z.string(),
  }),
  absences: z.array(absence),
  months: z.array(
    z.object({
      month,
      enteredLines: z.int(),
      standingLines: z.int(),
      settlementId: id.nullable(),
      settledAt: timestamp.nullable(),
      payout: money.nullable(),
    }),
  ),
  averages: z.array(z.object({ average: z.string(), month, amount: money, quantity: z.string() })),
  claims: z.array(
    z.object({
      fileNumber: z.string(),
      creditor: z.string(),
      withheld: money,
      open: money,
      payments: z.array(z.object({ month, amount: money })).describe('The latest first'),
    }),
  ),
  exitSteps: z.array(
    z.object({
      step: z.string(),
      title: z.string(),
      state: z
        .enum(['open', 'unsent', 'done'])
        .describe('`unsent`: its file is written but not marked as sent'),
      manual: z.boolean().describe('Ticked by hand, in `exitSteps` of the employment'),
    }),
  ),
  certificates: z.array(issuedCertificate),
  photoSha256: z.string().nullable().describe('Null if the person has no photo'),
});
export type EmploymentStatus = z.output<typeof status>;

export const staffApi = {
  status: endpoint({
    method: 'GET',
    path: `${EMPLOYMENT}/status`,
    summary:
      'Read where an employment stands in a month: leave, absences, claims, the year and the exit',
    access: 'payroll:read',
    query: z.strictObject({ month }),
    response: status,
  }),
  previewRaise: endpoint({
    method: 'POST',
    path: '/companies/:companyId/pay-raises/preview',
    summary: 'Calculate a raise for everyone it applies to; nothing is stored',
    access: 'payroll:write',
    body: z.strictObject(inputShapeOf(RAISE_FIELDS)),
    response: z.object({ rows: z.array(raiseRow) }),
  }),
  raise: endpoint({
    method: 'POST',
    path: '/companies/:companyId/pay-raises',
    summary: 'Give these employees new values from a month on; earlier months keep theirs',
    access: 'payroll:write',
    body: z.strictObject({
      ...inputShapeOf({
        target: RAISE_FIELDS.target,
        constant: RAISE_FIELDS.constant,
        from: TERMS_FROM,
      }),
      rows: z
        .array(z.strictObject({ employeeId: id, value: quantity }))
        .min(1)
        .max(10_000),
    }),
    response: z.object({ changed: z.int() }),
  }),
  reassign: endpoint({
    method: 'POST',
    path: '/companies/:companyId/staff-groups/:number/assign',
    summary: 'Move employees to a staff group',
    access: 'payroll:write',
    body: z.strictObject({ employeeIds }),
    response: z.object({ changed: z.int() }),
  }),
};
