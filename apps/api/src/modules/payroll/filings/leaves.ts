import {
  employeeFilingApi,
  REPORTED_LEAVE_FIELDS,
  type ReportedLeave,
} from '@kontor/contracts/payroll';
import { defineError } from '@kontor/domain/errors';
import { wording } from '@kontor/domain/wording';
import { v7 as uuid } from 'uuid';
import type { Context } from '#platform/context';
import { dateColumn, pageAmong } from '#platform/database';
import { found } from '#platform/errors';
import { route } from '#platform/http';
import type { Prisma } from '#prisma';
import { employeeSubject } from '../employees/listing.ts';
import { employmentOf, getEmployee } from '../employees/records.ts';
import { changeFieldsOf } from '../records/listing.ts';
import { fromRow } from '../records/rows.ts';
import { holdPayroll } from '../settings/establishment.ts';

interface Path {
  readonly employeeId: string;
  readonly employmentId: string;
}

const outsideEmployment = defineError('leave-outside-employment', () => ({
  de: 'Die Karenz muss nach dem Eintritt und spätestens am Tag des Austritts beginnen.',
  en: 'The leave must begin after the entry and no later than the exit.',
}));

const endsBeforeStart = defineError('leave-ends-before-start', () => ({
  de: 'Der letzte Tag darf nicht vor dem ersten liegen.',
  en: 'The last day must not be before the first.',
}));

const overlaps = defineError('leave-overlaps', () => ({
  de: 'Für diese Zeit ist schon eine Karenz erfasst. Beenden Sie zuerst diese.',
  en: 'Another leave is recorded for this time. End that one first.',
}));

export const leaveSubject = employeeSubject(
  'reported-leave',
  wording('Karenz', 'Reported leave'),
  changeFieldsOf(REPORTED_LEAVE_FIELDS),
);

export const leaveRoutes = [
  route(employeeFilingApi.leaves, async (context, { params, query }) =>
    pageAmong(await leavesAt(context, params), query),
  ),

  route(employeeFilingApi.addLeave, (context, { params, body }) =>
    saveLeave(context, params, uuid(), body),
  ),

  route(employeeFilingApi.changeLeave, async (context, { params, body }) =>
    saveLeave(context, params, await leaveIdAt(context, params), body),
  ),

  route(employeeFilingApi.removeLeave, async (context, { params }) => {
    await holdPayroll(context);
    const id = await leaveIdAt(context, params);
    await context.db.reportedLeave.deleteMany({ where: { companyId: context.companyId, id } });
  }),
];

export async function findLeaves(
  { db, companyId }: Context,
  where: Prisma.ReportedLeaveWhereInput = {},
): Promise<ReportedLeave[]> {
  const rows = await db.reportedLeave.findMany({
    where: { ...where, companyId },
    orderBy: { from: 'asc' },
  });
  return rows.map((row) => ({
    ...fromRow(REPORTED_LEAVE_FIELDS, row),
    id: row.id,
    employmentId: row.employmentId,
  }));
}

async function leavesAt(
  context: Context,
  { employeeId, employmentId }: Path,
): Promise<ReportedLeave[]> {
  const { id } = employmentOf(await getEmployee(context, employeeId), employmentId);
  return findLeaves(context, { employmentId: id });
}

async function leaveIdAt(context: Context, path: Path & { leaveId: string }): Promise<string> {
  return found((await leavesAt(context, path)).find(({ id }) => id === path.leaveId.toLowerCase()))
    .id;
}

async function saveLeave(
  context: Context,
  path: Path,
  id: string,
  leave: Omit<ReportedLeave, 'id' | 'employmentId'>,
): Promise<ReportedLeave> {
  const { db, companyId } = context;
  await holdPayroll(context);
  const employee = await getEmployee(context, path.employeeId);
  const { id: employmentId, entryDate, exitDate } = employmentOf(employee, path.employmentId);
  const { from, to } = leave;
  if (from <= entryDate || from > (exitDate ?? from)) throw outsideEmployment().at('from');
  if (to !== null && to < from) throw endsBeforeStart().at('to');
  const others = await findLeaves(context, { employmentId, id: { not: id } });
  if (others.some((other) => other.from <= (to ?? other.from) && from <= (other.to ?? from)))
    throw overlaps().at('from');

  const data = { ...leave, from: dateColumn(from), to: dateColumn(to) };
  await db.reportedLeave.upsert({
    where: { companyId_id: { companyId, id } },
    create: { ...data, companyId, id, employeeId: employee.id, employmentId },
    update: data,
  });
  return { ...leave, id, employmentId };
}
