import { employeeApi, nameOf, type Employee, type NewEmployee } from '@kontor/contracts/payroll';
import { defineError } from '@kontor/domain/errors';
import type { Context } from '#platform/context';
import { dateColumn, wholePage } from '#platform/database';
import { alreadyTaken, checkUpdated, NEXT_VERSION } from '#platform/errors';
import { route } from '#platform/http';
import { getEstablishment, holdPayroll } from '../settings/establishment.ts';
import { checkBornBefore, checkNeverSettled } from './checks.ts';
import { hire } from './employments.ts';
import { findEmployees, getEmployee } from './records.ts';

const svNumberTaken = defineError(
  'sv-number-taken',
  (p: { name: string }) => ({
    de: `Diese SV-Nummer gehört zu ${p.name}. Erfassen Sie dort einen Wiedereintritt.`,
    en: `This SV number belongs to ${p.name}. Enter a re-entry there.`,
  }),
  'conflict',
);

export const employeeRoutes = [
  route(employeeApi.list, async (context) => {
    await getEstablishment(context);
    return wholePage(await findEmployees(context));
  }),

  route(employeeApi.create, (context, { body }) => createEmployee(context, body)),

  route(employeeApi.get, (context, { params }) => getEmployee(context, params.employeeId)),

  route(employeeApi.update, async (context, { params, body: { version, ...fields } }) => {
    const { db, companyId } = context;
    await holdPayroll(context);
    const { id, employments, ...before } = await getEmployee(context, params.employeeId);
    await checkUnique(context, { ...before, ...fields }, id);
    for (const { entryDate } of employments) {
      checkBornBefore(fields.birthDate ?? before.birthDate, entryDate, 'birthDate');
    }
    const data = { ...fields, birthDate: dateColumn(fields.birthDate), ...NEXT_VERSION };
    checkUpdated(await db.employee.updateMany({ where: { companyId, id, version }, data }));
    return getEmployee(context, id);
  }),

  route(employeeApi.remove, async (context, { params }) => {
    await holdPayroll(context);
    const { id } = await getEmployee(context, params.employeeId);
    await checkNeverSettled(context, { employeeId: id });
    await context.db.employee.deleteMany({ where: { companyId: context.companyId, id } });
  }),
];

export async function createEmployee(context: Context, fields: NewEmployee): Promise<Employee> {
  const establishment = await holdPayroll(context);
  const { number, firstName, familyName, birthDate, svNumber, ...others } = fields;
  const { street, postcode, town, iban, bic, ...hiring } = others;
  const person = { firstName, familyName, svNumber, street, postcode, town, iban, bic };
  const data = {
    ...person,
    companyId: context.companyId,
    number: number ?? (await nextNumber(context)),
    birthDate: dateColumn(birthDate),
  };
  await checkUnique(context, data);
  const { id } = await context.db.employee.create({ data });
  await hire(context, establishment.id, { id, birthDate, employments: [] }, hiring);
  return getEmployee(context, id);
}

async function nextNumber({ db, companyId }: Context): Promise<string> {
  const [row] = await db.$queryRaw<{ next: string }[]>`
    SELECT (coalesce(max(number::bigint), 0) + 1)::text AS next
    FROM "Employee" WHERE "companyId" = ${companyId}::uuid AND number ~ '^[0-9]{1,11}$'`;
  return row?.next ?? '1';
}

async function checkUnique(
  { db, companyId }: Context,
  { number, svNumber }: { number: string; svNumber?: string | null },
  ownId?: string,
): Promise<void> {
  const other = await db.employee.findFirst({
    where: { companyId, id: { not: ownId }, OR: [{ number }, ...(svNumber ? [{ svNumber }] : [])] },
  });
  if (other?.number === number) throw alreadyTaken({ value: number }).at('number');
  if (other) throw svNumberTaken({ name: nameOf(other) }).at('svNumber');
}
