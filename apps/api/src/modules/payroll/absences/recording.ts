// Recording, changing and deleting absences.

import {
  ABSENCE_FIELDS,
  absenceApi,
  employmentIn,
  nameOf,
  type Absence,
  type Employee,
  type EmploymentRecord,
  type SharedAbsence,
} from '@kontor/contracts/payroll';
import { formatDate, monthOf, type CalendarDate } from '@kontor/domain/calendar';
import { attempt, defineError, KontorError } from '@kontor/domain/errors';
import { coincide } from '@kontor/domain/payroll';
import { v7 as uuid } from 'uuid';
import type { Context } from '#platform/context';
import { insertRows } from '#platform/database';
import { checkDeleted, found, notFound } from '#platform/errors';
import { route } from '#platform/http';
import { loadCatalogue, numbered } from '../catalogues/store.ts';
import { employmentOf, findEmployees, getEmployee, isActive } from '../employees/records.ts';
import type { EmploymentKey } from '../employees/terms.ts';
import { checkReferences } from '../records/references.ts';
import { updateRows } from '../records/rows.ts';
import { holdPayroll } from '../settings/establishment.ts';
import { loadAbsences, type StoredAbsence } from './absences.ts';

const outside = defineError('absence-outside', () => ({
  de: 'Die Fehlzeit muss im Dienstverhältnis liegen und darf nicht vor ihrem Beginn enden.',
  en: 'The absence must lie within the employment and must not end before it begins.',
}));

const timesInvalid = defineError('absence-times-invalid', () => ({
  de: 'Uhrzeiten gelten für einen einzigen Tag: Geben Sie beide an, das Ende nach dem Beginn.',
  en: 'Times of day hold for a single day: enter both, the end after the start.',
}));

const wholeDaysOnly = defineError('absence-in-days', (p: { type: string }) => ({
  de: `„${p.type}“ zählt in Tagen. Erfassen Sie statt der Uhrzeiten eine Dauer, etwa 0,5.`,
  en: `“${p.type}” counts in days. In place of the times, enter a length such as 0.5.`,
}));

const overlapping = defineError('absence-overlaps', (p: { type: string; from: CalendarDate }) => ({
  de: `Für diese Zeit ist schon „${p.type}“ ab ${formatDate(p.from, 'de')} erfasst. Kürzen oder teilen Sie zuerst diese Fehlzeit.`,
  en: `“${p.type}” from ${formatDate(p.from, 'en')} is already recorded for this time. Shorten or split that absence first.`,
}));

export const absenceRoutes = [
  route(absenceApi.create, (context, { params, body }) => addAbsence(context, params, body)),

  route(absenceApi.createForMany, (context, { body: { employeeIds, ...absence } }) =>
    addForMany(context, employeeIds, absence),
  ),

  route(absenceApi.replace, async (context, { params, body }) => {
    await holdPayroll(context);
    const employee = await getEmployee(context, params.employeeId);
    const employment = employmentOf(employee, params.employmentId);
    const old = found(
      (await loadAbsences(context, [employee.id])).find(
        ({ id, employmentId }) => id === params.absenceId && employmentId === employment.id,
      ),
    );
    await checkReferences(context, ABSENCE_FIELDS, body, old);
    const admit = await loadAdmission(context, [employee]);
    const changed = { ...admit(employee, employment, body, old.id), companyId: context.companyId };
    await updateRows(context.db, 'Absence', ['companyId', 'id'], [changed]);
  }),

  route(absenceApi.remove, async (context, { params }) => {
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
  absence: Absence,
): Promise<{ id: string }> {
  await holdPayroll(context);
  const employee = await getEmployee(context, key.employeeId);
  await checkReferences(context, ABSENCE_FIELDS, absence);
  const admit = await loadAdmission(context, [employee]);
  const admitted = admit(employee, employmentOf(employee, key.employmentId), absence);
  await storeAbsences(context, [admitted]);
  return { id: admitted.id };
}

async function addForMany(
  context: Context,
  employeeIds: string[] | undefined,
  absence: Absence,
): Promise<SharedAbsence> {
  await holdPayroll(context);
  await checkReferences(context, ABSENCE_FIELDS, absence);
  const employees = (await findEmployees(context, { id: { in: employeeIds } })).filter(
    (employee) => employeeIds ?? isActive(employee, monthOf(absence.from)),
  );
  if (employees.length < new Set(employeeIds).size) throw notFound().at('employeeIds');
  const admit = await loadAdmission(context, employees);

  const admitted: StoredAbsence[] = [];
  const skipped: SharedAbsence['skipped'] = [];
  for (const employee of employees) {
    const outcome = attempt(() => admit(employee, employmentOn(employee, absence.from), absence));
    if (outcome instanceof KontorError) {
      const detail = outcome.wording[context.language];
      skipped.push({ employeeId: employee.id, name: nameOf(employee), detail });
    } else admitted.push(outcome);
  }
  await storeAbsences(context, admitted);
  return { added: admitted.length, skipped };
}

export function employmentOn(employee: Employee, date: CalendarDate): EmploymentRecord {
  return (
    employee.employments.findLast(({ entryDate }) => entryDate <= date) ??
    employmentIn(employee, monthOf(date))
  );
}

type Admit = (
  employee: Employee,
  employment: EmploymentRecord,
  absence: Absence,
  id?: string,
) => StoredAbsence;

/** The answer checks an absence against those stored and those it has admitted, or refuses. */
export async function loadAdmission(
  context: Context,
  employees: readonly Employee[],
): Promise<Admit> {
  const types = numbered(await loadCatalogue(context, 'absence-types'));
  const stored = await loadAbsences(
    context,
    employees.map(({ id }) => id),
  );
  const known = Map.groupBy(stored, ({ employmentId }) => employmentId);
  // A company's own types, such as telework, may well coincide with others.
  const excludeEachOther = (one: string, other: string): boolean =>
    one === other || [one, other].every((type) => types.get(type)?.kind);

  return (employee, employment, absence, id = uuid()) => {
    const type = found(types.get(absence.type));
    checkDates(employment, absence);
    checkTimes(absence);
    if (absence.fromTime && type.unit === 'days')
      throw wholeDaysOnly({ type: type.name }).at('fromTime');

    const others = (known.get(employment.id) ?? []).filter((other) => other.id !== id);
    const clash = others.find(
      (other) => excludeEachOther(absence.type, other.type) && coincide(absence, other),
    );
    if (clash)
      throw overlapping({ type: found(types.get(clash.type)).name, from: clash.from }).at('from');

    const admitted = { ...absence, id, employeeId: employee.id, employmentId: employment.id };
    known.set(employment.id, [...others, admitted]);
    return admitted;
  };
}

export function storeAbsences(
  { db, companyId }: Context,
  absences: readonly StoredAbsence[],
): Promise<void> {
  return insertRows(
    db,
    'Absence',
    absences.map((absence) => ({ ...absence, companyId })),
  );
}

function checkDates({ entryDate, exitDate }: EmploymentRecord, { from, to }: Absence): void {
  const last = to ?? from;
  if (from < entryDate) throw outside().at('from');
  if (last < from || last > (exitDate ?? last)) throw outside().at('to');
}

function checkTimes({ from, to, fromTime, toTime }: Absence): void {
  if (fromTime === null && toTime === null) return;
  if (fromTime === null) throw timesInvalid().at('fromTime');
  if (toTime === null || toTime <= fromTime) throw timesInvalid().at('toTime');
  if ((to ?? from) !== from) throw timesInvalid().at('to');
}
