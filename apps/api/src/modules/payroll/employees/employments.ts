import {
  EMPLOYMENT_FIELDS,
  employmentApi,
  pickFields,
  realEmployments,
  TERMS_FIELDS,
  termsIn,
  type Employee,
  type Establishment,
  type Hiring,
  type Terms,
} from '@kontor/contracts/payroll';
import { addMonths, monthOf, type CalendarDate } from '@kontor/domain/calendar';
import { defineError } from '@kontor/domain/errors';
import { severanceFundStart } from '@kontor/domain/payroll';
import { v7 as uuid } from 'uuid';
import type { Context } from '#platform/context';
import { insertRows } from '#platform/database';
import { checkUpdated, NEXT_VERSION } from '#platform/errors';
import { route } from '#platform/http';
import { checkReferences } from '../records/references.ts';
import { updateRows } from '../records/rows.ts';
import { getEstablishment, holdPayroll } from '../settings/establishment.ts';
import {
  checkEmployment,
  checkNeverSettled,
  checkSettledMonthsCovered,
  type EmploymentFacts,
} from './checks.ts';
import { employmentOf, getEmployee } from './records.ts';
import { checkTermsMonth, completeTerms, removeTerms, storeTerms } from './terms.ts';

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
    await checkReferences(context, { ...EMPLOYMENT_FIELDS, ...TERMS_FIELDS }, hiring);
    await storeHires(context, [newHire(employee, hiring, establishment)]);
    return getEmployee(context, employee.id);
  }),

  route(employmentApi.update, async (context, { params, body: { version, ...fields } }) => {
    const { db, companyId } = context;
    const employee = await beginChange(context, params.employeeId, version);
    const { id, terms: _terms, ...before } = employmentOf(employee, params.employmentId);
    const employments = employee.employments.filter((other) => other.id !== id);
    const changes = withFundMoved(before, fields, { ...employee, employments });
    const facts = { ...before, ...changes };
    checkEmployment(facts, { ...employee, employments });
    await checkSettledMonthsCovered(context, id, facts);
    await checkReferences(context, EMPLOYMENT_FIELDS, fields, before);
    await updateRows(db, 'Employment', ['companyId', 'id'], [{ ...changes, companyId, id }]);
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
    await checkReferences(context, TERMS_FIELDS, terms, termsIn(employment, terms.from));
    const main = await getEstablishment(context);
    await storeTerms(
      context,
      { employeeId: employee.id, employmentId: employment.id },
      completeTerms(terms, main),
    );
    return getEmployee(context, employee.id);
  }),

  route(employmentApi.removeTerms, async (context, { params }) => {
    const employee = await beginChange(context, params.employeeId);
    await removeTerms(context, employmentOf(employee, params.employmentId), params.from);
  }),
];

export interface Hire {
  readonly employeeId: string;
  readonly facts: EmploymentFacts;
  readonly terms: Terms;
}

/** An employment with its first terms, checked. */
export function newHire(person: Person, hiring: Hiring, main: Establishment): Hire {
  const { entryDate, severanceFundFrom = usualFundStart(entryDate, person) } = hiring;
  const isOutsideFund = hiring.group === 'shareholder-director' || hiring.group === 'pensioner';
  const facts = pickFields(EMPLOYMENT_FIELDS, {
    ...hiring,
    severanceFundFrom: isOutsideFund ? (hiring.severanceFundFrom ?? null) : severanceFundFrom,
  });
  checkEmployment(facts, person);
  return {
    employeeId: person.id,
    facts,
    terms: completeTerms({ ...pickFields(TERMS_FIELDS, hiring), from: monthOf(entryDate) }, main),
  };
}

/** Answers with the employments' ids. */
export async function storeHires(
  { db, companyId }: Context,
  hires: readonly Hire[],
): Promise<string[]> {
  const rows = hires.map((hire) => ({ ...hire, id: uuid() }));
  await insertRows(
    db,
    'Employment',
    rows.map(({ employeeId, id, facts }) => ({ ...facts, companyId, employeeId, id })),
  );
  await insertRows(
    db,
    'Terms',
    rows.map(({ employeeId, id, terms }) => ({
      ...terms,
      companyId,
      employeeId,
      employmentId: id,
    })),
  );
  return rows.map(({ id }) => id);
}

/** A start of the severance fund that followed from the entry moves with it. */
function withFundMoved(
  { entryDate, severanceFundFrom }: EmploymentFacts,
  changes: Partial<EmploymentFacts>,
  person: Person,
): Partial<EmploymentFacts> {
  const { entryDate: entry = entryDate, severanceFundFrom: start = severanceFundFrom } = changes;
  const follows =
    start !== null && start === severanceFundFrom && start === usualFundStart(entryDate, person);
  return follows ? { ...changes, severanceFundFrom: usualFundStart(entry, person) } : changes;
}

function usualFundStart(entryDate: CalendarDate, person: Person): CalendarDate | null {
  const isRehired = realEmployments(person).some(
    ({ exitDate }) =>
      exitDate !== null &&
      exitDate < entryDate &&
      entryDate <= addMonths(exitDate, REHIRED_WITHIN_MONTHS),
  );
  const start = severanceFundStart(entryDate);
  return start !== null && isRehired ? entryDate : start;
}

/** Moves the employee's version on, refusing a stale one. */
export async function beginChange(
  context: Context,
  id: string,
  version?: number,
): Promise<Employee> {
  const { db, companyId } = context;
  await holdPayroll(context);
  const employee = await getEmployee(context, id);
  checkUpdated(
    await db.employee.updateMany({ where: { companyId, id, version }, data: NEXT_VERSION }),
  );
  return employee;
}
