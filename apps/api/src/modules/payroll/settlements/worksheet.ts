// Everything that settling a month needs, loaded at once.

import type {
  Employee,
  EmploymentRecord,
  EnteredLine,
  Establishment,
} from '@kontor/contracts/payroll';
import { monthFrom, yearOf, type Month } from '@kontor/domain/calendar';
import type { Context } from '#platform/context';
import { readAmount, readRate } from '#platform/database';
import { coversMonth, findEmployees } from '../employees/records.ts';
import { getEstablishment } from '../settings/establishment.ts';
import { loadWageTypes, type StoredWageType } from '../settings/wage-types.ts';
import { findSettlements, type Settled, type StoredSettlement } from './stored.ts';

export interface Line extends EnteredLine {
  readonly employmentId: string;
  readonly month: Month;
}

/** One employment, with its person's year. */
export interface Worksheet<Kept extends Settled = Settled> {
  readonly establishment: Establishment;
  readonly wageTypes: readonly StoredWageType[];
  readonly employee: Employee;
  readonly employment: EmploymentRecord;
  /** Entered for this month and the later ones of its year. */
  readonly lines: readonly Line[];
  /** The standing settlements of the year, oldest first. */
  readonly year: readonly Kept[];
}

/** Of the employments that cover the month, or of those named among them. */
export async function loadWorksheets(
  context: Context,
  month: Month,
  employmentIds?: string[],
): Promise<Worksheet<StoredSettlement>[]> {
  const establishment = await getEstablishment(context);
  const wageTypes = await loadWageTypes(context);
  const named = employmentIds?.map((id) => id.toLowerCase());
  const employees = await findEmployees(context, { employments: { some: { id: { in: named } } } });
  const employeeId = named && { in: employees.map(({ id }) => id) };
  const december = monthFrom(yearOf(month), 12);
  const settlements = await findSettlements(context, {
    employeeId,
    standing: true,
    month: { gte: monthFrom(yearOf(month), 1), lte: december },
  });
  const lines = await context.db.payEntryLine.findMany({
    where: { companyId: context.companyId, employeeId, month: { gte: month, lte: december } },
    orderBy: { position: 'asc' },
  });

  const yearOfPerson = Map.groupBy(settlements, (settlement) => settlement.employeeId);
  const linesOfPerson = Map.groupBy(lines, (line) => line.employeeId);
  return employees.flatMap((employee) =>
    employee.employments
      .filter((each) => coversMonth(each, month) && (named?.includes(each.id) ?? true))
      .map((employment) => ({
        establishment,
        wageTypes,
        employee,
        employment,
        year: yearOfPerson.get(employee.id) ?? [],
        lines: (linesOfPerson.get(employee.id) ?? []).map((line) => ({
          ...line,
          amount: readAmount(line.amount),
          hours: readRate(line.hours),
          premiumPercent: readRate(line.premiumPercent),
        })),
      })),
  );
}

export function settledIn<Kept extends Settled>(
  { year }: Worksheet<Kept>,
  month: Month,
): Kept | undefined {
  return year.find((settlement) => settlement.month === month);
}

export function enteredIn({ lines, employment }: Worksheet, month: Month): Line[] {
  return lines.filter((line) => line.month === month && line.employmentId === employment.id);
}
