import { z } from 'zod';
import { date, endpoint, id, money, month, timestamp } from '../../endpoint/index.ts';
import { ABSENCE_FIELDS } from '../absences.ts';
import { shapeOf } from '../records/field.ts';
import { issuedCertificate } from './certificates.ts';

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

export const employmentStatusApi = {
  get: endpoint({
    method: 'GET',
    path: '/companies/:companyId/employees/:employeeId/employments/:employmentId/status',
    summary:
      'Read where an employment stands in a month: leave, absences, claims, the year and the exit',
    access: 'payroll:read',
    query: z.strictObject({ month }),
    response: status,
  }),
};
