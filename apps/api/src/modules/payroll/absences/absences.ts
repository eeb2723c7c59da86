// Absences, and the leave that they use up.

import {
  ABSENCE_FIELDS,
  absenceApi,
  staffApi,
  termsIn,
  type EmploymentRecord,
  type Terms,
  type ValuesOf,
} from '@kontor/contracts/payroll';
import { lastDayOf, monthOf, type CalendarDate, type Month } from '@kontor/domain/calendar';
import { defineError } from '@kontor/domain/errors';
import { decimal, Decimal } from '@kontor/domain/money';
import { leaveBalance, workingDays, type LeaveBalance, type Week } from '@kontor/domain/payroll';
import { v7 as uuid } from 'uuid';
import type { Context } from '#platform/context';
import { insertRows } from '#platform/database';
import { checkDeleted, found } from '#platform/errors';
import { route } from '#platform/http';
import { checkReferences } from '../records/references.ts';
import { fromRow, updateRows } from '../records/rows.ts';
import { holdPayroll } from '../settings/establishment.ts';
import type { Setup } from '../settings/setup.ts';
import { employmentOf, getEmployee } from '../employees/records.ts';
import type { EmploymentKey } from '../employees/terms.ts';

export type StoredAbsence = ValuesOf<typeof ABSENCE_FIELDS> &
  EmploymentKey & { readonly id: string };

const MINUTES = 60;
const USUAL_WEEK = ['8', '8', '8', '8', '8', '0', '0'];

const outside = defineError('absence-outside', () => ({
  de: 'Die Fehlzeit muss im Dienstverhältnis liegen und darf nicht vor ihrem Beginn enden.',
  en: 'The absence must lie within the employment and must not end before it begins.',
}));

export const absenceRoutes = [
  route(staffApi.addAbsence, (context, { params, body }) => addAbsence(context, params, body)),
  route(absenceApi.replace, async (context, { params, body }) => {
    await holdPayroll(context);
    const employee = await getEmployee(context, params.employeeId);
    const employment = employmentOf(employee, params.employmentId);
    const old = found(
      (await loadAbsences(context, [employee.id])).find(
        ({ id, employmentId }) => id === params.absenceId && employmentId === employment.id,
      ),
    );
    checkAbsence(employment, body);
    await checkReferences(context, ABSENCE_FIELDS, body, old);
    await updateRows(
      context.db,
      'Absence',
      ['companyId', 'id'],
      [{ ...body, companyId: context.companyId, id: old.id }],
    );
  }),
  route(staffApi.removeAbsence, async (context, { params }) => {
    await holdPayroll(context);
    const { id: employeeId } = await getEmployee(context, params.employeeId);
    checkDeleted(
      await context.db.absence.deleteMany({
        where: { companyId: context.companyId, employeeId, id: params.absenceId },
      }),
    );
  }),
];

export async function addAbsence(
  context: Context,
  key: EmploymentKey,
  absence: ValuesOf<typeof ABSENCE_FIELDS>,
): Promise<{ id: string }> {
  await holdPayroll(context);
  const employee = await getEmployee(context, key.employeeId);
  const employment = employmentOf(employee, key.employmentId);
  checkAbsence(employment, absence);
  await checkReferences(context, ABSENCE_FIELDS, absence);
  const id = uuid();
  await insertRows(context.db, 'Absence', [
    {
      ...absence,
      id,
      companyId: context.companyId,
      employeeId: employee.id,
      employmentId: employment.id,
    },
  ]);
  return { id };
}

export function checkAbsence(
  { entryDate, exitDate }: EmploymentRecord,
  { from, to }: Pick<StoredAbsence, 'from' | 'to'>,
): void {
  const last = to ?? from;
  if (from < entryDate) throw outside().at('from');
  if (last < from || last > (exitDate ?? last)) throw outside().at('to');
}

/** One without an end goes on, unless its length was entered. */
export function touches(
  { from, to, units }: StoredAbsence,
  first: CalendarDate,
  last: CalendarDate,
): boolean {
  return from <= last && first <= (to ?? (units === null ? last : from));
}

export async function loadAbsences(
  { db, companyId }: Context,
  employeeIds: readonly string[],
): Promise<StoredAbsence[]> {
  const rows = await db.absence.findMany({
    where: { companyId, employeeId: { in: [...employeeIds] } },
    orderBy: { from: 'asc' },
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

/** In the unit of its type, between two days. A length that was entered counts on the first day. */
export function lengthOf(
  absence: StoredAbsence,
  employment: EmploymentRecord,
  setup: Setup,
  first: CalendarDate,
  last: CalendarDate,
): Decimal {
  const { from, to, units, type } = absence;
  if (units !== null) return decimal(first <= from && from <= last ? units : 0);
  const days = workingDays(
    weekOf(setup, termsIn(employment, monthOf(from))),
    from > first ? from : first,
    to && to < last ? to : last,
  );
  const unit = setup.absenceTypes.get(type)?.unit;
  return unit === 'days'
    ? decimal(days.length)
    : Decimal.sum(0, ...days.map(({ hours }) => hours)).times(unit === 'minutes' ? MINUTES : 1);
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
