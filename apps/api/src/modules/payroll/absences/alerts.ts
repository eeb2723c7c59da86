import { nameOf, type PayrollMonth } from '@kontor/contracts/payroll';
import { daysBetween, firstDayOf, lastDayOf, type Month } from '@kontor/domain/calendar';
import { endOfAbsence, touches } from '@kontor/domain/payroll';
import type { Context } from '#platform/context';
import type { Worksheet } from '../worksheets/worksheet.ts';
import { loadAbsences } from './absences.ts';

/** Those of the month that last longer than their type allows, as when continued pay runs out. */
export async function findLongAbsences(
  context: Context,
  sheets: readonly Worksheet[],
  month: Month,
): Promise<PayrollMonth['longAbsences']> {
  const types = sheets[0]?.setup.absenceTypes;
  if (!types?.values().some(({ alertAfterDays }) => alertAfterDays !== null)) return [];
  const staff = new Map(sheets.map(({ employee }) => [employee.id, employee]));
  const [first, last] = [firstDayOf(month), lastDayOf(month)];

  return (await loadAbsences(context, [...staff.keys()])).flatMap((absence) => {
    const { employeeId, from } = absence;
    const [type, employee] = [types.get(absence.type), staff.get(employeeId)];
    if (!employee || !type?.alertAfterDays || !touches(absence, first, last)) return [];
    const end = endOfAbsence(absence) ?? last;
    const days = daysBetween(from, end < last ? end : last) + 1;
    return days > type.alertAfterDays
      ? { employeeId, name: nameOf(employee), type: type.name, from }
      : [];
  });
}
