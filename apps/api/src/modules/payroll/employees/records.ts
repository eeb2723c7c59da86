// Reads an employee whole: the person, the employments and their terms.

import type { Employee, EmploymentRecord, Terms } from '@kontor/contracts/payroll';
import { monthOf, type Month } from '@kontor/domain/calendar';
import { COMMUTER_KINDS, EMPLOYEE_GROUPS } from '@kontor/domain/payroll';
import type { Context } from '#platform/context';
import { readAmount, readChoice, readDate } from '#platform/database';
import { found } from '#platform/errors';
import type { Prisma } from '#prisma';

const WHOLE = {
  employments: {
    orderBy: { entryDate: 'asc' },
    include: {
      terms: { orderBy: { from: 'asc' }, include: { children: { orderBy: { position: 'asc' } } } },
    },
  },
} as const;

type EmploymentRow = Prisma.EmployeeGetPayload<{ include: typeof WHOLE }>['employments'][number];

const byNumber = new Intl.Collator('de', { numeric: true });

/** In the order of their numbers. */
export async function findEmployees(
  { db, companyId }: Context,
  where: Prisma.EmployeeWhereInput = {},
): Promise<Employee[]> {
  const rows = await db.employee.findMany({ where: { ...where, companyId }, include: WHOLE });
  return rows
    .map((row) => ({
      ...row,
      birthDate: readDate(row.birthDate),
      employments: row.employments.map(toEmployment),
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

function toEmployment(row: EmploymentRow): EmploymentRecord {
  return {
    id: row.id,
    entryDate: readDate(row.entryDate),
    exitDate: readDate(row.exitDate),
    severanceFundFrom: readDate(row.severanceFundFrom),
    priorThrough: row.priorThrough,
    priorRegularPay: readAmount(row.priorRegularPay),
    priorRegularSv: readAmount(row.priorRegularSv),
    priorSpecialPay: readAmount(row.priorSpecialPay),
    priorSpecialSv: readAmount(row.priorSpecialSv),
    priorWageTax: readAmount(row.priorWageTax),
    terms: row.terms.map(toTerms),
  };
}

function toTerms(row: EmploymentRow['terms'][number]): Terms {
  return {
    ...row,
    group: readChoice(EMPLOYEE_GROUPS, row.group),
    monthlyPay: readAmount(row.monthlyPay),
    benefitInKind: readAmount(row.benefitInKind),
    commuterKind: row.commuterKind === null ? null : readChoice(COMMUTER_KINDS, row.commuterKind),
    monthlyTaxAllowance: readAmount(row.monthlyTaxAllowance),
    pensionEntitledFrom: readDate(row.pensionEntitledFrom),
    children: row.children.map(({ name, birthDate, familyBonusPercent }) => ({
      name,
      birthDate: readDate(birthDate),
      familyBonusPercent,
    })),
  };
}
