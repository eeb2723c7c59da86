import { monthOf, type Month } from '@kontor/domain/calendar';
import { z } from 'zod';
import { date, endpoint, id, masterData, month, text, version } from '../../endpoint/index.ts';
import { inputShapeOf, recordNumber, shapeOf } from '../records/field.ts';
import { EMPLOYMENT_FIELDS } from './employment.ts';
import { PERSON_FIELDS } from './person.ts';
import { TERMS_FIELDS } from './terms.ts';

const person = z.strictObject(shapeOf(PERSON_FIELDS));
const employmentFields = z.strictObject(shapeOf(EMPLOYMENT_FIELDS));
const termsFields = z.strictObject(inputShapeOf(TERMS_FIELDS));

const terms = z.object({ from: month, ...shapeOf(TERMS_FIELDS) });
export type Terms = z.output<typeof terms>;

const employment = z.object({ id, ...employmentFields.shape, terms: z.array(terms) });
export type EmploymentRecord = z.output<typeof employment>;

const employee = z.object({
  id,
  ...person.shape,
  hasPayslipPassword: z.boolean(),
  employments: z.array(employment),
  version,
});
export type Employee = z.output<typeof employee>;

export function nameOf(who: Pick<Employee, 'firstName' | 'familyName'>): string {
  return `${who.firstName} ${who.familyName}`;
}

/** The first terms reach back to the entry, should that have been moved. */
export function termsIn({ terms: dated }: EmploymentRecord, when: Month): Terms {
  const inForce = dated.findLast(({ from }) => from <= when) ?? dated[0];
  if (!inForce) throw new RangeError('An employment needs terms');
  return inForce;
}

/** The employment that the month falls in, or else the latest before it, or else the first. */
export function employmentIn({ employments }: Employee, when: Month): EmploymentRecord {
  const current =
    employments.findLast(({ entryDate }) => monthOf(entryDate) <= when) ?? employments[0];
  if (!current) throw new RangeError('An employee needs an employment');
  return current;
}

/** A month that only settles back pay is no employment in this sense. */
export function realEmployments({
  employments,
}: Pick<Employee, 'employments'>): EmploymentRecord[] {
  return employments.filter(({ backPayOnly }) => !backPayOnly);
}

const hiring = termsFields.extend({
  ...inputShapeOf(EMPLOYMENT_FIELDS),
  severanceFundFrom: date
    .nullable()
    .optional()
    .describe('Left out, as the law has it; null under the old severance system'),
});
export type Hiring = z.output<typeof hiring>;

export const employeeApi = masterData({
  path: '/companies/:companyId/employees',
  key: 'employeeId',
  noun: ['an employee', 'employees'],
  read: 'payroll:read',
  write: 'payroll:write',
  item: employee,
  create: hiring.extend({
    ...inputShapeOf(PERSON_FIELDS),
    number: recordNumber.optional().describe('Left out, the next free one'),
  }),
  update: person.partial().extend({ version }),
});
export type NewEmployee = z.output<typeof employeeApi.create.body>;

/** Each change carries the employee's version and answers with the whole employee. */
export const employmentApi = {
  create: endpoint({
    method: 'POST',
    path: '/companies/:companyId/employees/:employeeId/employments',
    summary: 'Employ a person again',
    access: 'payroll:write',
    body: hiring.extend({ version }),
    response: employee,
    status: 201,
  }),
  update: endpoint({
    method: 'PATCH',
    path: '/companies/:companyId/employees/:employeeId/employments/:employmentId',
    summary: 'Change an employment; fields left out stay as they are',
    access: 'payroll:write',
    body: employmentFields.partial().extend({ version }),
    response: employee,
  }),
  remove: endpoint({
    method: 'DELETE',
    path: '/companies/:companyId/employees/:employeeId/employments/:employmentId',
    summary: 'Delete a further employment that was never settled',
    access: 'payroll:write',
  }),
  setTerms: endpoint({
    method: 'PUT',
    path: '/companies/:companyId/employees/:employeeId/employments/:employmentId/terms',
    summary: 'Set the terms from a month on; earlier months keep theirs',
    access: 'payroll:write',
    body: termsFields.extend({ from: month, version }),
    response: employee,
  }),
  removeTerms: endpoint({
    method: 'DELETE',
    path: '/companies/:companyId/employees/:employeeId/employments/:employmentId/terms/:from',
    summary: 'Delete later terms, so that those before them go on',
    access: 'payroll:write',
  }),
};

/** It is never read back. */
export const payslipPasswordApi = {
  set: endpoint({
    method: 'PUT',
    path: '/companies/:companyId/employees/:employeeId/payslip-password',
    summary: 'Set the password with which payslips are encrypted for e-mail',
    access: 'payroll:write',
    body: z.strictObject({ password: text(60).min(8) }),
    secret: true,
  }),
  remove: endpoint({
    method: 'DELETE',
    path: '/companies/:companyId/employees/:employeeId/payslip-password',
    summary: 'Delete the password, so that no more payslips are mailed',
    access: 'payroll:write',
  }),
};

const PHOTO = '/companies/:companyId/employees/:employeeId/photo';

export const employeePhotoApi = {
  get: endpoint({
    method: 'GET',
    path: PHOTO,
    summary: 'Download the photo of an employee',
    access: 'payroll:read',
    response: 'download',
  }),
  set: endpoint({
    method: 'PUT',
    path: PHOTO,
    summary: 'Store a JPEG or PNG as the photo of an employee',
    access: 'payroll:write',
    body: 'upload',
    megabytes: 5,
  }),
  remove: endpoint({
    method: 'DELETE',
    path: PHOTO,
    summary: 'Delete the photo of an employee',
    access: 'payroll:write',
  }),
};
