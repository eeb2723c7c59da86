// What is due. Nothing of this is stored, so no way of changing the data can forget its report.

import type { Employee, ReportKind } from '@kontor/contracts/payroll';
import { eachMonth, monthFrom, yearOf, type Month } from '@kontor/domain/calendar';
import type { Context } from '#platform/context';
import type { Prisma } from '#prisma';
import { findAllEmployees } from '../../employees/records.ts';
import { loadEmployer, type Employer } from '../employer.ts';
import { findLeaves } from '../leaves.ts';
import { wantedContributions } from '../reports/contributions.ts';
import { heavyWorkOf } from '../reports/heavy-work.ts';
import { addressReportOf, careLeavesOf, numberRequestOf } from '../reports/persons.ts';
import { isRegistered, registrationsOf } from '../reports/registrations.ts';
import type { NumberRequests } from '../reports/wanted.ts';
import { loadStatements } from '../wage-statements/statements.ts';
import { draftsOf, isHeld, type Draft } from './drafts.ts';
import { findFiled, inMode, latestOf, type Filed } from './filed.ts';
import { withoutPurgedPeriods, withoutPurgedPersons } from './purged.ts';

/** What every kind of report starts from. */
export interface Desk {
  readonly context: Context;
  readonly employer: Employer;
  readonly employees: readonly Employee[];
  readonly numberDrafts: readonly Draft[];
  readonly numberRequests: NumberRequests;
  filed(where: Prisma.FiledReportWhereInput): Promise<Filed[]>;
}

const ON_PERSONS: ReportKind[] = ['entry', 'change', 'exit', 'address', 'care-leave'];

export async function openDesk(context: Context, employeeId?: string): Promise<Desk> {
  const employer = await loadEmployer(context);
  const employees = await findAllEmployees(context, { id: employeeId });
  const filed: Desk['filed'] = (where) =>
    findFiled(context, { ...where, ...inMode(employer.setup.main.eldaTest), employeeId });

  const requested = await filed({ kind: 'number-request' });
  const wanted = employees.flatMap((employee) => numberRequestOf(employer, employee));
  const numberDrafts = draftsOf(context, employer, wanted, requested);
  const quotable = [
    ...latestOf(requested).values(),
    ...numberDrafts.filter((each) => !isHeld(each)),
  ];
  const numberRequests = new Map(
    quotable.map((each) => [each.employeeId, each.standing?.[0]?.REFW ?? '']),
  );
  return { context, employer, employees, numberDrafts, numberRequests, filed };
}

/** All reports on persons, and the monthly and yearly ones from the year before through the month. */
export async function findDue(
  context: Context,
  month: Month,
  employeeId?: string,
): Promise<Draft[]> {
  const desk = await openDesk(context, employeeId);
  const year = yearOf(month);
  return [
    ...(await dueOnPersons(desk)),
    ...(await dueContributions(desk, eachMonth(monthFrom(year - 1, 1), month))),
    ...(await dueHeavyWork(desk, year - 1, true)),
    ...(await dueHeavyWork(desk, year, false)),
    ...(await dueStatements(desk, year - 1)),
    ...(await dueStatements(desk, year)),
  ];
}

export async function findDueOnPersons(context: Context): Promise<Draft[]> {
  return dueOnPersons(await openDesk(context));
}

export async function dueContributions(desk: Desk, months: readonly Month[]): Promise<Draft[]> {
  const { context, employer, employees, numberRequests } = desk;
  const wanted = await wantedContributions(context, employer, employees, months, numberRequests);
  const filed = await withoutPurgedPeriods(
    context,
    await desk.filed({ kind: 'mbgm', period: { in: [...months] } }),
  );
  return draftsOf(context, employer, wanted, filed).sort((a, b) =>
    a.period.localeCompare(b.period),
  );
}

async function dueOnPersons(desk: Desk): Promise<Draft[]> {
  const { context, employer, employees, numberRequests } = desk;
  const filed = await withoutPurgedPersons(
    context,
    employees,
    await desk.filed({ kind: { in: ON_PERSONS } }),
  );
  const changes = [...latestOf(filed).values()].filter(({ kind }) => kind === 'change');
  const requested = latestOf(await desk.filed({ kind: 'number-request' }));
  const leaves = Map.groupBy(await findLeaves(context), ({ employmentId }) => employmentId);

  const wanted = employees.flatMap((employee) => [
    ...employee.employments.filter(isRegistered).flatMap((employment) => {
      const insured = {
        employer,
        employee,
        employment,
        leaves: leaves.get(employment.id) ?? [],
        numberRequest: numberRequests.get(employee.id),
      };
      const changedOn = changes
        .filter(({ subject }) => subject.includes(employment.id))
        .map(({ period }) => period);
      return [...registrationsOf(insured, changedOn), ...careLeavesOf(insured)];
    }),
    ...addressReportOf(
      employer,
      employee,
      requested.get(`number-request ${employee.id}`)?.standing?.[0],
    ),
  ]);
  const drafts = draftsOf(context, employer, wanted, filed);
  // An exit is cancelled before its entry; everything else goes in the order in which it happened.
  const cancelled = drafts
    .filter(({ wanted: report }) => !report)
    .sort((a, b) => b.period.localeCompare(a.period));
  const others = drafts
    .filter(({ wanted: report }) => report)
    .sort((a, b) => a.period.localeCompare(b.period));
  return [...desk.numberDrafts, ...cancelled, ...others];
}

async function dueStatements(desk: Desk, year: number): Promise<Draft[]> {
  const { context, employer, employees } = desk;
  const statements = await loadStatements(context, employer, employees, year);
  const wanted = statements.map(({ wanted: each, isComplete }) => ({
    ...each,
    onlyAsCorrection: !isComplete,
  }));
  return draftsOf(
    context,
    employer,
    wanted,
    await withoutPurgedPeriods(context, await desk.filed({ kind: 'l16', period: String(year) })),
  );
}

/** It is reported once its year is over. */
async function dueHeavyWork(desk: Desk, year: number, isOver: boolean): Promise<Draft[]> {
  const { context, employer, employees } = desk;
  const wanted = employees
    .flatMap((employee) => heavyWorkOf(employer, employee, year))
    .map((each) => ({ ...each, onlyAsCorrection: !isOver }));
  return draftsOf(
    context,
    employer,
    wanted,
    await desk.filed({ kind: 'heavy-work', period: String(year) }),
  );
}
