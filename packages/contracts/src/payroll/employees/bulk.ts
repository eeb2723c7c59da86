// Changes to several employees at once.

import { z } from 'zod';
import { endpoint, id, quantity } from '../../endpoint/index.ts';
import {
  field,
  inputShapeOf,
  labels,
  needed,
  opening,
  preset,
  type ValuesOf,
} from '../records/field.ts';
import { ORGANISATION_FIELDS } from './person.ts';
import { TERMS_FROM } from './terms.ts';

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

export const staffApi = {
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
