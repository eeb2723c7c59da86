// Absences, and the leave that they use up.

import {
  ABSENCE_FIELDS,
  termsIn,
  type Absence,
  type EmploymentRecord,
  type Terms,
} from '@kontor/contracts/payroll';
import { lastDayOf, type CalendarDate, type Month } from '@kontor/domain/calendar';
import { decimal, Decimal } from '@kontor/domain/money';
import {
  leaveBalance,
  lengthOfAbsence,
  type LeaveBalance,
  type Week,
} from '@kontor/domain/payroll';
import type { Context } from '#platform/context';
import { fromRow } from '../records/rows.ts';
import type { Setup } from '../settings/setup.ts';
import type { EmploymentKey } from '../employees/terms.ts';

export type StoredAbsence = Absence & EmploymentKey & { readonly id: string };

const USUAL_WEEK = ['8', '8', '8', '8', '8', '0', '0'];

export async function loadAbsences(
  { db, companyId }: Context,
  employeeIds: readonly string[],
): Promise<StoredAbsence[]> {
  const rows = await db.absence.findMany({
    where: { companyId, employeeId: { in: [...employeeIds] } },
    orderBy: [{ from: 'asc' }, { fromTime: 'asc' }],
  });
  return rows.map((row) => ({ ...row, ...fromRow(ABSENCE_FIELDS, row) }));
}

/** Without a model, the weekly hours are spread from Monday to Friday. */
export function weekOf({ models }: Setup, { workingTimeModel, weeklyHours }: Terms): Week {
  const model = models.get(workingTimeModel ?? '');
  if (!model)
    return USUAL_WEEK.map((hours) => decimal(hours).times(weeklyHours).dividedBy(40).toFixed());
  return [
    model.monday,
    model.tuesday,
    model.wednesday,
    model.thursday,
    model.friday,
    model.saturday,
    model.sunday,
  ];
}

export function daysAWeek(setup: Setup, terms: Terms): number {
  return weekOf(setup, terms).filter((hours) => !decimal(hours).isZero()).length || 5;
}

/** In the unit of its type, between two days. One without an end stops at the exit. */
export function lengthOf(
  absence: StoredAbsence,
  employment: EmploymentRecord,
  setup: Setup,
  first: CalendarDate,
  last: CalendarDate,
): Decimal {
  const { exitDate } = employment;
  return lengthOfAbsence(
    absence,
    setup.absenceTypes.get(absence.type)?.unit ?? 'days',
    (month) => weekOf(setup, termsIn(employment, month)),
    first,
    exitDate && exitDate < last ? exitDate : last,
  );
}

export function leaveOf(
  employment: EmploymentRecord,
  absences: readonly StoredAbsence[],
  setup: Setup,
  month: Month,
): LeaveBalance {
  const { id, entryDate, exitDate, leaveAnniversary, leaveOpening, leaveEntitlements } = employment;
  const leave = absences.filter(
    ({ employmentId, type }) =>
      employmentId === id && setup.absenceTypes.get(type)?.kind === 'leave',
  );
  const end = lastDayOf(month);
  return leaveBalance(
    {
      anniversary: leaveAnniversary ?? entryDate,
      entitlements: leaveEntitlements.toSorted((a, b) => a.fromYear - b.fromYear),
      opening: leaveOpening ?? '0',
      taken: (first, last) =>
        Decimal.sum(0, ...leave.map((each) => lengthOf(each, employment, setup, first, last))),
    },
    exitDate && exitDate < end ? exitDate : end,
  );
}
