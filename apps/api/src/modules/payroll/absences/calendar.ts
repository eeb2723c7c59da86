import {
  absenceApi,
  nameOf,
  termsIn,
  type CalendarRow,
  type Employee,
} from '@kontor/contracts/payroll';
import {
  eachMonth,
  firstDayOf,
  lastDayOf,
  monthsBetween,
  type Month,
} from '@kontor/domain/calendar';
import { defineError } from '@kontor/domain/errors';
import { mapValues, touches, workingDays } from '@kontor/domain/payroll';
import type { Context } from '#platform/context';
import { pageAmong } from '#platform/database';
import { route } from '#platform/http';
import { coversMonth, findEmployees } from '../employees/records.ts';
import { loadSetup, type Setup } from '../settings/setup.ts';
import { leaveOf, loadAbsences, weekOf, type StoredAbsence } from './absences.ts';

const MOST_MONTHS = 12;

const tooLong = defineError('calendar-too-long', () => ({
  de: 'Der Kalender zeigt einen bis zwölf Monate.',
  en: 'The calendar shows one to twelve months.',
}));

export const calendarRoutes = [
  route(absenceApi.calendar, async (context, { query }) => {
    const { from, to, employeeId } = query;
    if (to < from || monthsBetween(from, to) >= MOST_MONTHS) throw tooLong().at('to');
    const employees = await findEmployees(context, { id: employeeId });
    return pageAmong(await loadCalendar(context, employees, eachMonth(from, to)), query);
  }),
];

/** By person, then by month. */
export async function loadCalendar(
  context: Context,
  employees: readonly Employee[],
  months: readonly Month[],
): Promise<CalendarRow[]> {
  const setup = await loadSetup(context);
  const ofPerson = Map.groupBy(
    await loadAbsences(
      context,
      employees.map(({ id }) => id),
    ),
    ({ employeeId }) => employeeId,
  );
  return employees.flatMap((employee) =>
    months.flatMap((month) => rowsOf(employee, month, ofPerson.get(employee.id) ?? [], setup)),
  );
}

function rowsOf(
  employee: Employee,
  month: Month,
  absences: readonly StoredAbsence[],
  setup: Setup,
): CalendarRow[] {
  return employee.employments
    .filter((each) => coversMonth({ ...each, priorThrough: null }, month))
    .map((employment) => {
      const { id, entryDate, exitDate, leaveEntitlements, leaveOpening } = employment;
      const [first, last] = [firstDayOf(month), lastDayOf(month)];
      const { carriedForward, entitlement, remainder } = leaveOf(
        employment,
        absences,
        setup,
        month,
      );
      return {
        employeeId: employee.id,
        employmentId: id,
        name: nameOf(employee),
        month,
        leave:
          leaveEntitlements.length > 0 || leaveOpening !== null
            ? mapValues({ carriedForward, entitlement, remainder }, (days) => days.toFixed())
            : null,
        workingDays: workingDays(weekOf(setup, termsIn(employment, month)), first, last)
          .map(({ date }) => date)
          .filter((date) => entryDate <= date && date <= (exitDate ?? date)),
        absences: absences.filter(
          (absence) =>
            absence.employmentId === id &&
            touches(absence, first, last) &&
            !setup.absenceTypes.get(absence.type)?.hidden,
        ),
      };
    });
}
