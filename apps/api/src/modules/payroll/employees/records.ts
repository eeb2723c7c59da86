// Reads an employee whole: the person, the employments and their terms.

import {
  EMPLOYMENT_FIELDS,
  PERSON_FIELDS,
  TERMS_FIELDS,
  type Employee,
  type EmploymentRecord,
} from '@kontor/contracts/payroll';
import { firstDayOf, monthOf, type Month } from '@kontor/domain/calendar';
import type { Context } from '#platform/context';
import { found } from '#platform/errors';
import type { Prisma } from '#prisma';
import { loadCatalogue, numbered } from '../catalogues/store.ts';
import { byNumber, fromRow } from '../records/rows.ts';

const WHOLE = {
  employments: { orderBy: { entryDate: 'asc' }, include: { terms: { orderBy: { from: 'asc' } } } },
} as const;

/** Those whom the user may see, in the order of their numbers. */
export async function findEmployees(
  context: Context,
  where: Prisma.EmployeeWhereInput = {},
): Promise<Employee[]> {
  const employees = await findAllEmployees(context, where);
  if (context.rights.includes('payroll-all:read')) return employees;

  const { email } = await context.db.user.findUniqueOrThrow({ where: { id: context.user.id } });
  const granted = (await loadCatalogue(context, 'employee-access-profiles')).filter(({ users }) =>
    users.some((user) => user.email === email),
  );
  const establishments = numbered(await loadCatalogue(context, 'establishments'));
  const allows = (profile: string | null | undefined): boolean =>
    !profile || granted.some(({ number }) => number === profile);
  return employees.filter(
    ({ accessProfile, employments }) =>
      allows(accessProfile) &&
      allows(
        establishments.get(employments.at(-1)?.terms.at(-1)?.establishment ?? '')?.accessProfile,
      ),
  );
}

/** Whatever their access profiles. For totals and checks, which show no person. */
export async function findAllEmployees(
  { db, companyId }: Context,
  where: Prisma.EmployeeWhereInput = {},
): Promise<Employee[]> {
  const rows = await db.employee.findMany({ where: { ...where, companyId }, include: WHOLE });
  return rows
    .map((row) => ({
      ...fromRow(PERSON_FIELDS, row),
      id: row.id,
      version: row.version,
      hasPayslipPassword: row.payslipPassword !== null,
      employments: row.employments.map((each) => ({
        ...fromRow(EMPLOYMENT_FIELDS, each),
        id: each.id,
        terms: each.terms.map((terms) => ({ ...fromRow(TERMS_FIELDS, terms), from: terms.from })),
      })),
    }))
    .sort((a, b) => byNumber.compare(a.number, b.number));
}

export async function getEmployee(context: Context, id: string): Promise<Employee> {
  return found((await findEmployees(context, { id }))[0]);
}

export function employmentOf({ employments }: Employee, id: string): EmploymentRecord {
  return found(employments.find((employment) => employment.id === id.toLowerCase()));
}

/** Whether Kontor settles this month of the employment. */
export function coversMonth(
  { entryDate, exitDate, priorThrough }: Omit<EmploymentRecord, 'id' | 'terms'>,
  month: Month,
): boolean {
  if (priorThrough !== null && month <= priorThrough) return false;
  return monthOf(entryDate) <= month && (exitDate === null || month <= monthOf(exitDate));
}

/** Such a person is settled only when named. */
export function isExcluded({ inactiveSince, notSettledSince }: Employee, month: Month): boolean {
  return [inactiveSince, notSettledSince].some(
    (since) => since !== null && since <= firstDayOf(month),
  );
}

export function isActive(employee: Employee, month: Month): boolean {
  return (
    !isExcluded(employee, month) && employee.employments.some((each) => coversMonth(each, month))
  );
}
