import { z } from 'zod';
import { date, endpoint, month, pageOf, pageQuery, text } from '../endpoint/index.ts';

const cell = z.strictObject({
  path: text(80).describe('Such as `2.upTo`; empty for a single value'),
  value: text(40),
});

const lawValue = z.object({
  key: z.string(),
  label: z.string(),
  statute: z.string(),
  validFrom: date.nullable().describe('Null where no value is known'),
  provisional: z.boolean(),
  own: month.nullable().describe('The month from which the company has set it'),
  cells: z.array(cell),
});
export type LawItem = z.output<typeof lawValue>;

const OWN_VALUE = '/companies/:companyId/payroll-law-values/:lawKey/:from';

export const payrollLawApi = {
  list: endpoint({
    method: 'GET',
    path: '/companies/:companyId/payroll-law-values',
    summary: 'List the legal values of a month with their statutes',
    access: 'payroll:read',
    query: pageQuery.extend({ month }),
    response: pageOf(lawValue),
  }),
  set: endpoint({
    method: 'PUT',
    path: OWN_VALUE,
    summary: 'Replace a legal value from a month to the end of that year',
    access: 'payroll:write',
    body: z.strictObject({
      cells: z.array(cell).max(200),
      provisional: z.boolean().default(false),
    }),
    response: lawValue,
  }),
  remove: endpoint({
    method: 'DELETE',
    path: OWN_VALUE,
    summary: 'Return to the shipped value',
    access: 'payroll:write',
  }),
  carryForward: endpoint({
    method: 'POST',
    path: '/companies/:companyId/payroll-years/:year/carry-law-forward',
    summary: 'Give a year the values of the one before wherever it has none, marked as provisional',
    access: 'payroll:write',

    response: z.object({ carried: z.int() }),
  }),
};
