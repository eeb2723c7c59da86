// Changes to many employees at once. A raise never overwrites: it begins in its month.

import { required } from '@kontor/contracts/endpoint';
import {
  employmentIn,
  isInStaffGroup,
  nameOf,
  RAISE_FIELDS,
  staffApi,
  termsIn,
  type EmploymentRecord,
  type RaiseOrder,
  type RaiseRow,
} from '@kontor/contracts/payroll';
import { shiftMonth, type Month } from '@kontor/domain/calendar';
import { atPath, defineError } from '@kontor/domain/errors';
import { decimal } from '@kontor/domain/money';
import { isValidIn, raised } from '@kontor/domain/payroll';
import type { Context } from '#platform/context';
import { found, NEXT_VERSION } from '#platform/errors';
import { route } from '#platform/http';
import { loadCatalogue, numbered } from '../catalogues/store.ts';
import { checkReferences } from '../records/references.ts';
import { updateRows } from '../records/rows.ts';
import { getEstablishment, holdPayroll } from '../settings/establishment.ts';
import { coversMonth, findEmployees } from './records.ts';
import { checkTermsMonth, storeTerms } from './terms.ts';

type Target = Pick<RaiseOrder, 'target' | 'constant' | 'from'>;

const tooPrecise = defineError('amount-invalid', () => ({
  de: 'Bitte einen Wert ab null eingeben, beim Monatsbezug mit höchstens zwei Nachkommastellen.',
  en: 'Please enter a value from zero on, with at most two decimals for monthly pay.',
}));

export const raiseRoutes = [
  route(staffApi.previewRaise, async (context, { body }) => ({
    rows: await previewRaise(context, body),
  })),
  route(staffApi.raise, (context, { body: { rows, ...target } }) =>
    applyRaise(context, target, rows),
  ),
  route(staffApi.reassign, async (context, { params, body: { employeeIds } }) => {
    const staffGroup = params.number.toUpperCase();
    await holdPayroll(context);
    found(numbered(await loadCatalogue(context, 'staff-groups')).get(staffGroup));
    const ids = (await findEmployees(context, { id: { in: employeeIds } })).map(({ id }) => id);
    const { count } = await context.db.employee.updateMany({
      where: { companyId: context.companyId, id: { in: ids } },
      data: { staffGroup, ...NEXT_VERSION },
    });
    return { changed: count };
  }),
];

export async function previewRaise(context: Context, order: RaiseOrder): Promise<RaiseRow[]> {
  await getEstablishment(context);
  await checkTarget(context, order);
  const { from, staffGroup, establishment, leastOld, mostOld, withMissing } = order;
  const decimals = Math.min(order.decimals, order.target === 'monthlyPay' ? 2 : 4);
  const raise = { ...order, roundTo: decimal(10).pow(-decimals).toFixed() };
  const groups = await loadCatalogue(context, 'staff-groups');

  return (await findEmployees(context, { inactiveSince: null })).flatMap((employee) => {
    const employment = employmentIn(employee, from);
    const { value, hasLater } = valueIn(employment, order);
    const old = decimal(value ?? 0);
    const qualifies =
      (value !== undefined || withMissing) &&
      !old.lessThan(leastOld ?? old) &&
      !old.greaterThan(mostOld ?? old);
    if (
      !qualifies ||
      !coversMonth(employment, from) ||
      (staffGroup && !isInStaffGroup(groups, employee, staffGroup)) ||
      (establishment && termsIn(employment, from).establishment !== establishment)
    )
      return [];
    const caveat = value === undefined ? 'missing' : hasLater ? 'later-value' : null;
    return {
      employeeId: employee.id,
      number: employee.number,
      name: nameOf(employee),
      old: old.toFixed(),
      value: raised(old.toFixed(), raise).toFixed(),
      caveat,
    } as const;
  });
}

export async function applyRaise(
  context: Context,
  order: Target,
  rows: readonly { employeeId: string; value: string }[],
): Promise<{ changed: number }> {
  const { db, companyId } = context;
  const { target, constant, from } = order;
  await holdPayroll(context);
  await checkTarget(context, order);
  const ids = rows.map(({ employeeId }) => employeeId.toLowerCase());
  const employees = new Map(
    (await findEmployees(context, { id: { in: ids } })).map((each) => [each.id, each]),
  );

  for (const [at, { value }] of rows.entries()) {
    const employee = found(employees.get(ids[at] ?? ''));
    const employment = employmentIn(employee, from);
    atPath(['rows', at], () => checkTermsMonth(employment, from));
    if (target === 'constant') {
      const constants = withConstant(employment.constants, constant ?? '', from, value);
      await updateRows(
        db,
        'Employment',
        ['companyId', 'id'],
        [{ companyId, id: employment.id, constants }],
      );
      continue;
    }
    if (value.startsWith('-') || (target === 'monthlyPay' && decimal(value).decimalPlaces() > 2))
      throw tooPrecise().at('rows', at, 'value');
    await storeTerms(
      context,
      { employeeId: employee.id, employmentId: employment.id },
      { ...termsIn(employment, from), from, [target]: value },
    );
  }
  await db.employee.updateMany({ where: { companyId, id: { in: ids } }, data: NEXT_VERSION });
  return { changed: rows.length };
}

async function checkTarget(context: Context, order: Target): Promise<void> {
  if (order.target === 'constant' && !order.constant) throw required().at('constant');
  await checkReferences(context, RAISE_FIELDS, order);
}

function valueIn(
  employment: EmploymentRecord,
  { target, constant, from }: Target,
): { value: string | undefined; hasLater: boolean } {
  if (target === 'constant') {
    const rows = employment.constants.filter((row) => row.constant === constant);
    return {
      value: rows.find((row) => isValidIn(row, from))?.value,
      hasLater: rows.some((row) => (row.from ?? '') >= from),
    };
  }
  const value = termsIn(employment, from)[target] ?? '0';
  return {
    value: decimal(value).isZero() ? undefined : value,
    hasLater: employment.terms.some((terms) => terms.from >= from),
  };
}

/** The value in force ends a month earlier, and the new one runs until the next begins. */
function withConstant(
  rows: EmploymentRecord['constants'],
  constant: string,
  from: Month,
  value: string,
): EmploymentRecord['constants'] {
  const next = rows
    .flatMap((row) => (row.constant === constant && row.from && row.from > from ? row.from : []))
    .sort()[0];
  const kept = rows.flatMap((row) => {
    if (row.constant !== constant || (row.from ?? '') > from || (row.to ?? from) < from) return row;
    return row.from === from ? [] : { ...row, to: shiftMonth(from, -1) };
  });
  return [...kept, { constant, value, from, to: next ? shiftMonth(next, -1) : null, onlyIn: null }];
}
