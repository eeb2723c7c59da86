import {
  absenceApi,
  nameOf,
  termsIn,
  type CalendarRow,
  type Employee,
} from '@kontor/contracts/payroll';
import { firstDayOf, lastDayOf, yearOf, type Month } from '@kontor/domain/calendar';
import { workingDays } from '@kontor/domain/payroll';
import { pageAmong } from '#platform/database';
import { route } from '#platform/http';
import { leaveOf, loadAbsences, touches, weekOf, type StoredAbsence } from './absences.ts';
import { coversMonth, findEmployees } from '../employees/records.ts';
import { monthsOfYear } from '../reports/columns.ts';
import { loadSetup, type Setup } from '../settings/setup.ts';

export const calendarRoutes = [
  route(absenceApi.calendar, async (context, { query }) => {
    const { month, employeeId } = query;
    const setup = await loadSetup(context);
    const months = employeeId ? monthsOfYear(yearOf(month)) : [month];
    const employees = await findEmployees(context, { id: employeeId });
    const ofPerson = Map.groupBy(
      await loadAbsences(
        context,
        employees.map(({ id }) => id),
      ),
      (absence) => absence.employeeId,
    );
    return pageAmong(
      months.flatMap((each) =>
        employees.flatMap((employee) =>
          rowsOf(employee, each, ofPerson.get(employee.id) ?? [], setup),
        ),
      ),
      query,
    );
  }),
];

function rowsOf(
  employee: Employee,
  month: Month,
  absences: readonly StoredAbsence[],
  setup: Setup,
): CalendarRow[] {
  return employee.employments
    .filter((each) => coversMonth({ ...each, priorThrough: null }, month))
    .map((employment) => {
      const { id, entryDate, exitDate } = employment;
      const [first, last] = [firstDayOf(month), lastDayOf(month)];
      return {
        employeeId: employee.id,
        employmentId: id,
        name: nameOf(employee),
        month,
        leaveLeft:
          employment.leaveEntitlements.length > 0 || employment.leaveOpening !== null
            ? leaveOf(employment, absences, setup, month).remainder.toFixed()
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
