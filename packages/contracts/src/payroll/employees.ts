import type { Month } from '@kontor/domain/calendar';
import { compact, isSvNumber } from '@kontor/domain/identifiers';
import { COMMUTER_KINDS, EMPLOYEE_GROUPS } from '@kontor/domain/payroll';
import { z } from 'zod';
import {
  address,
  bic,
  code,
  date,
  endpoint,
  iban,
  id,
  masterData,
  month,
  refusal,
  text,
  unsignedAmount,
  version,
} from '../endpoint/index.ts';

const svNumber = z
  .string()
  .overwrite(compact)
  .refine(
    isSvNumber,
    refusal(
      'sv-number-invalid',
      'Diese Versicherungsnummer ist ungültig: Sie hat zehn Ziffern, und die vierte ist eine Prüfziffer.',
      'This SV number is not valid: it has ten digits, and the fourth is a check digit.',
    ),
  );

const personName = text(70).min(1);
const optionalAmount = unsignedAmount.nullable();

const person = z.strictObject({
  number: code.describe('Left out, the next free one'),
  firstName: personName,
  familyName: personName,
  birthDate: date,
  svNumber: svNumber.nullable(),
  ...address,
  iban: iban.nullable(),
  bic: bic.nullable(),
});

const employmentFields = z.strictObject({
  entryDate: date,
  exitDate: date.nullable(),
  severanceFundFrom: date
    .nullable()
    .describe('Left out, as the law has it; null under the old severance system'),
  priorThrough: month
    .nullable()
    .describe('The last month that another program settled. The totals are those of its year.'),
  priorRegularPay: optionalAmount,
  priorRegularSv: optionalAmount,
  priorSpecialPay: optionalAmount,
  priorSpecialSv: optionalAmount,
  priorWageTax: optionalAmount,
});

const child = z.strictObject({
  name: personName,
  birthDate: date,
  familyBonusPercent: z.int().min(0).max(100).multipleOf(25),
});

const termsFields = z.strictObject({
  group: z.enum(EMPLOYEE_GROUPS),
  monthlyPay: unsignedAmount.describe('Gross, for a full month'),
  occupation: text(70).nullable().default(null),
  specialPayments: z.boolean().default(true).describe('Holiday and Christmas pay are proposed'),
  benefitInKind: optionalAmount.default(null),
  companyCar: z.boolean().default(false),
  soleEarner: z.boolean().default(false).describe('Or single parent'),
  children: z.array(child).max(20).default([]).describe('Those with family allowance'),
  commuterKind: z.enum(COMMUTER_KINDS).nullable().default(null),
  commuterKm: z.int().min(1).max(999).nullable().default(null).describe('One way'),
  commuterDays: z.int().min(0).max(31).nullable().default(null).describe('In a month'),
  monthlyTaxAllowance: optionalAmount.default(null),
  viennaLevyExempt: z.boolean().default(false),
  pensionEntitledFrom: date.nullable().default(null),
});

const terms = z.object({ from: month, ...termsFields.shape });
export type Terms = z.output<typeof terms>;

const employment = z.object({ id, ...employmentFields.shape, terms: z.array(terms) });
export type EmploymentRecord = z.output<typeof employment>;

const employee = z.object({ id, ...person.shape, employments: z.array(employment), version });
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

const hiring = employmentFields.partial().extend({ entryDate: date, ...termsFields.shape });
export type Hiring = z.output<typeof hiring>;

export const employeeApi = masterData({
  path: '/companies/:companyId/employees',
  key: 'employeeId',
  noun: ['an employee', 'employees'],
  read: 'payroll:read',
  write: 'payroll:write',
  item: employee,
  create: person
    .partial()
    .required({ firstName: true, familyName: true, birthDate: true })
    .extend(hiring.shape),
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
    summary: 'Change the dates of an employment, or its totals from another program',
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
