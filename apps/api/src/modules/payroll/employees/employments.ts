import { employmentApi, type Employee, type Hiring } from '@kontor/contracts/payroll';
import { addMonths, monthOf, type CalendarDate } from '@kontor/domain/calendar';
import { defineError } from '@kontor/domain/errors';
import { severanceFundStart } from '@kontor/domain/payroll';
import type { Context } from '#platform/context';
import { dateColumn } from '#platform/database';
import { checkUpdated, NEXT_VERSION } from '#platform/errors';
import { route } from '#platform/http';
import { holdPayroll } from '../settings/establishment.ts';
import {
  checkEmployment,
  checkNeverSettled,
  checkSettledMonthsCovered,
  type EmploymentFacts,
} from './checks.ts';
import { employmentOf, getEmployee } from './records.ts';
import { checkTermsMonth, removeTerms, storeTerms } from './terms.ts';

type Person = Pick<Employee, 'id' | 'birthDate' | 'employments'>;

/** § 6 (1) BMSVG: who returns within so many months gets no second free month. */
const REHIRED_WITHIN_MONTHS = 12;

const onlyEmployment = defineError(
  'only-employment',
  () => ({
    de: 'Das ist das einzige Dienstverhältnis dieser Person. Löschen Sie stattdessen die Person.',
    en: 'This is the person’s only employment. Delete the person instead.',
  }),
  'conflict',
);

export const employmentRoutes = [
  route(employmentApi.create, async (context, { params, body: { version, ...hiring } }) => {
    const establishment = await holdPayroll(context);
    const employee = await beginChange(context, params.employeeId, version);
    await hire(context, establishment.id, employee, hiring);
    return getEmployee(context, employee.id);
  }),

  route(employmentApi.update, async (context, { params, body: { version, ...fields } }) => {
    const { db, companyId } = context;
    const employee = await beginChange(context, params.employeeId, version);
    const { id, terms: _terms, ...before } = employmentOf(employee, params.employmentId);
    const facts = { ...before, ...fields };
    const employments = employee.employments.filter((other) => other.id !== id);
    checkEmployment(facts, { ...employee, employments });
    await checkSettledMonthsCovered(context, id, facts);
    await db.employment.updateMany({
      where: { companyId, id },
      data: { ...facts, ...datesOf(facts) },
    });
    return getEmployee(context, employee.id);
  }),

  route(employmentApi.remove, async (context, { params }) => {
    const employee = await beginChange(context, params.employeeId);
    const { id } = employmentOf(employee, params.employmentId);
    if (employee.employments.length === 1) throw onlyEmployment();
    await checkNeverSettled(context, { employeeId: employee.id, employmentId: id });
    await context.db.employment.deleteMany({ where: { companyId: context.companyId, id } });
  }),

  route(employmentApi.setTerms, async (context, { params, body: { version, ...terms } }) => {
    const employee = await beginChange(context, params.employeeId, version);
    const employment = employmentOf(employee, params.employmentId);
    checkTermsMonth(employment, terms.from);
    await storeTerms(context, { employeeId: employee.id, employmentId: employment.id }, terms);
    return getEmployee(context, employee.id);
  }),

  route(employmentApi.removeTerms, async (context, { params }) => {
    const employee = await beginChange(context, params.employeeId);
    await removeTerms(context, employmentOf(employee, params.employmentId), params.from);
  }),
];

/** Adds an employment with its first terms. */
export async function hire(
  context: Context,
  establishmentId: string,
  person: Person,
  hiring: Hiring,
): Promise<void> {
  const {
    entryDate,
    exitDate = null,
    severanceFundFrom = usualFundStart(entryDate, person),
    priorThrough = null,
    priorRegularPay = null,
    priorRegularSv = null,
    priorSpecialPay = null,
    priorSpecialSv = null,
    priorWageTax = null,
    ...terms
  } = hiring;
  const totals = { priorRegularPay, priorRegularSv, priorSpecialPay, priorSpecialSv, priorWageTax };
  const facts = { entryDate, exitDate, severanceFundFrom, priorThrough, ...totals };
  checkEmployment(facts, person);

  const { db, companyId } = context;
  const employeeId = person.id;
  const { id } = await db.employment.create({
    data: { ...facts, ...datesOf(facts), companyId, employeeId, establishmentId },
  });
  await storeTerms(
    context,
    { employeeId, employmentId: id },
    { ...terms, from: monthOf(entryDate) },
  );
}

function usualFundStart(entryDate: CalendarDate, { employments }: Person): CalendarDate | null {
  const isRehired = employments.some(
    ({ exitDate }) =>
      exitDate !== null &&
      exitDate < entryDate &&
      entryDate <= addMonths(exitDate, REHIRED_WITHIN_MONTHS),
  );
  const start = severanceFundStart(entryDate);
  return start !== null && isRehired ? entryDate : start;
}

function datesOf({ entryDate, exitDate, severanceFundFrom }: EmploymentFacts): {
  entryDate: Date;
  exitDate: Date | null;
  severanceFundFrom: Date | null;
} {
  return {
    entryDate: dateColumn(entryDate),
    exitDate: dateColumn(exitDate),
    severanceFundFrom: dateColumn(severanceFundFrom),
  };
}

/** Moves the employee's version on, refusing a stale one. */
async function beginChange(context: Context, id: string, version?: number): Promise<Employee> {
  const { db, companyId } = context;
  await holdPayroll(context);
  const employee = await getEmployee(context, id);
  checkUpdated(
    await db.employee.updateMany({ where: { companyId, id, version }, data: NEXT_VERSION }),
  );
  return employee;
}
