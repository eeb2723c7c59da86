import {
  employeeApi,
  EMPLOYMENT_FIELDS,
  PERSON_FIELDS,
  pickFields,
  TERMS_FIELDS,
  type Employee,
  type NewEmployee,
} from '@kontor/contracts/payroll';
import { defineError } from '@kontor/domain/errors';
import { v7 as uuid } from 'uuid';
import { requireRight, type Context } from '#platform/context';
import { insertRows, pageAmong } from '#platform/database';
import { alreadyTaken, found } from '#platform/errors';
import { route } from '#platform/http';
import { loadCatalogue, numbered } from '../catalogues/store.ts';
import { checkReferences } from '../records/references.ts';
import { nextNumberAfter, updateRows } from '../records/rows.ts';
import { getEstablishment, holdPayroll } from '../settings/establishment.ts';
import { checkBornBefore, checkNeverSettled } from './checks.ts';
import { checkClaims, checkServedClaimsKept } from './claims.ts';
import { beginChange, newHire, storeHires } from './employments.ts';
import { findAllEmployees, findEmployees, getEmployee } from './records.ts';

const svNumberTaken = defineError(
  'sv-number-taken',
  (p: { number: string }) => ({
    de: `Diese SV-Nummer gehört zur Personalnummer ${p.number}. Erfassen Sie dort einen Wiedereintritt.`,
    en: `This SV number belongs to staff number ${p.number}. Enter a re-entry there.`,
  }),
  'conflict',
);

const valueNotListed = defineError('value-not-listed', (p: { values: string }) => ({
  de: `Erlaubt sind: ${p.values}.`,
  en: `Permitted values: ${p.values}.`,
}));

type Identity = Pick<Employee, 'number' | 'svNumber'>;

export const employeeRoutes = [
  route(employeeApi.list, async (context, { query }) => {
    await getEstablishment(context);
    return pageAmong(await findEmployees(context), query);
  }),

  route(employeeApi.create, async (context, { body }) => {
    await checkReferences(
      context,
      { ...PERSON_FIELDS, ...EMPLOYMENT_FIELDS, ...TERMS_FIELDS },
      body,
    );
    await checkOwnFields(context, body);
    const [id] = await createEmployees(context, [body]);
    return found((await findAllEmployees(context, { id }))[0]);
  }),

  route(employeeApi.get, (context, { params }) => getEmployee(context, params.employeeId)),

  route(employeeApi.update, async (context, { params, body: { version, ...fields } }) => {
    const { db, companyId } = context;
    const before = await beginChange(context, params.employeeId, version);
    const person = { ...before, ...fields };
    if (person.accessProfile !== before.accessProfile) requireRight(context, 'payroll-all:read');
    checkUnique(
      person,
      await db.employee.findMany({
        where: { companyId, id: { not: before.id } },
        select: { number: true, svNumber: true },
      }),
    );
    for (const { entryDate } of before.employments)
      checkBornBefore(person.birthDate, entryDate, 'birthDate');
    checkClaims(person);
    await checkServedClaimsKept(context, before, person);
    await checkReferences(context, PERSON_FIELDS, fields, before);
    await checkOwnFields(context, person);
    await updateRows(
      db,
      'Employee',
      ['companyId', 'id'],
      [{ ...fields, companyId, id: before.id }],
    );
    return getEmployee(context, before.id);
  }),

  route(employeeApi.remove, async (context, { params }) => {
    const { id } = await beginChange(context, params.employeeId);
    await checkNeverSettled(context, { employeeId: id });
    await context.db.employee.deleteMany({ where: { companyId: context.companyId, id } });
  }),
];

/** Answers with their ids. What their fields refer to must have been checked. */
export async function createEmployees(
  context: Context,
  people: readonly NewEmployee[],
): Promise<string[]> {
  const { db, companyId } = context;
  const main = await holdPayroll(context);
  const known: Identity[] = await db.employee.findMany({
    where: { companyId },
    select: { number: true, svNumber: true },
  });
  let free = Number(nextNumberAfter([...known, ...people].flatMap(({ number }) => number ?? [])));

  const hires = people.map((fields) => {
    const person = {
      ...pickFields(PERSON_FIELDS, { ...fields, number: fields.number ?? String(free++) }),
      companyId,
      id: uuid(),
    };
    checkUnique(person, known);
    checkClaims(person);
    known.push(person);
    return { person, hire: newHire({ ...person, employments: [] }, fields, main) };
  });
  await insertRows(
    db,
    'Employee',
    hires.map(({ person }) => person),
  );
  await storeHires(
    context,
    hires.map(({ hire }) => hire),
  );
  return hires.map(({ person }) => person.id);
}

export function checkUnique(
  { number, svNumber }: { number?: string; svNumber: string | null },
  others: readonly Identity[],
): void {
  const other = others.find(
    (each) => each.number === number || (svNumber !== null && each.svNumber === svNumber),
  );
  if (other)
    throw other.number === number
      ? alreadyTaken({ value: other.number }).at('number')
      : svNumberTaken(other).at('svNumber');
}

async function checkOwnFields(
  context: Context,
  { ownFields }: Pick<Employee, 'ownFields'>,
): Promise<void> {
  if (ownFields.length === 0) return;
  const defined = numbered(await loadCatalogue(context, 'employee-fields'));
  for (const [at, { field, value }] of ownFields.entries()) {
    const values = defined.get(field)?.choices.map((choice) => choice.value) ?? [];
    if (values.length > 0 && !values.includes(value))
      throw valueNotListed({ values: values.join(', ') }).at('ownFields', at, 'value');
  }
}
