// Adds lines to many entries at once, from the grid and from a table.

import {
  employmentIn,
  ENTRY_LINE_FIELDS,
  MOST_ENTRY_LINES,
  nameOf,
  type Employee,
  type EnteredLine,
  type QuickLine,
} from '@kontor/contracts/payroll';
import { formatMonth, type Month } from '@kontor/domain/calendar';
import { defineError } from '@kontor/domain/errors';
import type { Context } from '#platform/context';
import { insertRows } from '#platform/database';
import { NEXT_VERSION } from '#platform/errors';
import { numbered } from '../catalogues/store.ts';
import { findOpenMonth, monthClosed } from '../closing/open-month.ts';
import { coversMonth, findEmployees } from '../employees/records.ts';
import type { EmploymentKey } from '../employees/terms.ts';
import { loadReferenceCheck } from '../records/references.ts';
import { notInMonth } from '../settlements/settle.ts';

export type PlacedLine = EnteredLine & EmploymentKey & { readonly month: Month };

export const STAFF_NUMBER_HEADINGS = ['Pers.Nr.', 'Personalnr.', 'Dienstnehmer', 'Employee'];

const staffUnknown = defineError('employee-unknown', (p: { number: string }) => ({
  de: `Die Personalnummer „${p.number}“ gibt es nicht.`,
  en: `There is no staff number “${p.number}”.`,
}));

const alreadySettled = defineError('already-settled', (p: { name: string; month: Month }) => ({
  de: `${p.name} ist im ${formatMonth(p.month, 'de')} schon abgerechnet. Nehmen Sie die Abrechnung zurück, oder erfassen Sie bei der Person.`,
  en: `${p.name} is already settled in ${formatMonth(p.month, 'en')}. Withdraw the settlement, or enter the line with the person.`,
}));

const tooManyLines = defineError('entry-too-long', (p: { name: string }) => ({
  de: `${p.name} hätte in diesem Monat mehr als ${MOST_ENTRY_LINES} Zeilen. Fassen Sie gleiche Lohnarten zusammen.`,
  en: `${p.name} would have more than ${MOST_ENTRY_LINES} lines in this month. Sum up equal wage types.`,
}));

/** The answer finds an employee by their staff number, or refuses. */
export function staffFinder(employees: readonly Employee[]): (number: string) => Employee {
  const staff = numbered(employees);
  return (number) => {
    const employee = staff.get(number);
    if (!employee) throw staffUnknown({ number }).at('employee');
    return employee;
  };
}

/** The answer finds the entry that a line belongs to, or refuses. */
export async function loadPlacing(
  context: Context,
): Promise<(line: QuickLine, month: Month) => PlacedLine> {
  const { db, companyId } = context;
  const find = staffFinder(await findEmployees(context));
  const check = await loadReferenceCheck(context, ENTRY_LINE_FIELDS);
  const openMonth = (await findOpenMonth(context)) ?? '';
  const settled = await db.settlement.findMany({
    where: { companyId, standing: true, month: { gte: openMonth } },
    select: { employmentId: true, month: true },
  });
  const isSettled = new Set(settled.map(({ employmentId, month }) => employmentId + month));
  const entered = await db.payEntryLine.groupBy({
    where: { companyId, month: { gte: openMonth } },
    by: ['employmentId', 'month'],
    _count: true,
  });
  const counts = new Map(entered.map((each) => [each.employmentId + each.month, each._count]));

  return ({ employee: number, ...line }, month) => {
    const employee = find(number);
    const employment = employmentIn(employee, month);
    if (month < openMonth) throw monthClosed({ month }).at('month');
    if (!coversMonth(employment, month)) throw notInMonth({ month }).at('employee');
    if (isSettled.has(employment.id + month))
      throw alreadySettled({ name: nameOf(employee), month }).at('employee');
    check(line);
    const count = (counts.get(employment.id + month) ?? 0) + 1;
    if (count > MOST_ENTRY_LINES) throw tooManyLines({ name: nameOf(employee) }).at('employee');
    counts.set(employment.id + month, count);
    return { ...line, employeeId: employee.id, employmentId: employment.id, month };
  };
}

export async function addLines(
  { db, companyId }: Context,
  lines: readonly PlacedLine[],
): Promise<void> {
  for (const [month, own] of Map.groupBy(lines, (line) => line.month)) {
    const where = {
      companyId,
      month,
      employmentId: { in: [...new Set(own.map((line) => line.employmentId))] },
    };
    await db.payEntry.updateMany({ where, data: NEXT_VERSION });
    await db.payEntry.createMany({
      data: own.map(({ employeeId, employmentId }) => ({
        companyId,
        employeeId,
        employmentId,
        month,
      })),
      skipDuplicates: true,
    });
    const counts = await db.payEntryLine.groupBy({ where, by: ['employmentId'], _count: true });
    const taken = new Map(counts.map(({ employmentId, _count }) => [employmentId, _count]));
    const rows = [...Map.groupBy(own, (line) => line.employmentId)].flatMap(([id, added]) =>
      added.map((line, at) => ({ ...line, companyId, position: (taken.get(id) ?? 0) + at })),
    );
    await insertRows(db, 'PayEntryLine', rows);
  }
}
