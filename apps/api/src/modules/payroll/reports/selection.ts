// Which settlements a list covers.

import { nameOf, type Employee } from '@kontor/contracts/payroll';
import { monthFrom, yearOf, type Month } from '@kontor/domain/calendar';
import { wording } from '@kontor/domain/wording';
import type { Context } from '#platform/context';
import { parameter } from '#platform/reports';
import { loadCatalogue, numbered } from '../catalogues/store.ts';
import { latestSettledMonth, monthInHand } from '../closing/open-month.ts';
import { findEmployees } from '../employees/records.ts';
import { byNumber } from '../records/rows.ts';
import { getEstablishment } from '../settings/establishment.ts';
import { findSettlements, type StoredSettlement } from '../settlements/stored.ts';

export interface Selected {
  readonly employee: Employee;
  readonly settlement: StoredSettlement;
}

export interface Selection {
  readonly from: Month;
  readonly to: Month;
  readonly employee?: string | undefined;
  readonly establishment?: string | undefined;
  readonly original?: boolean;
}

export const PAYROLL_LIST = { section: 'payroll', right: 'payroll:read' } as const;
/** For totals, which would be wrong without the people whom a restricted clerk cannot see. */
export const COMPANY_LIST = { section: 'payroll', right: 'payroll-all:read' } as const;

export const MONTH = wording('Monat', 'Month');
export const ONE_MONTH = { month: parameter.month(MONTH, latestSettledMonth) };
export const YEAR_THROUGH = {
  to: parameter.month(wording('Jahr bis', 'Year through'), latestSettledMonth),
};
export const MONTHS = monthsThrough(latestSettledMonth);
/** For what is entered ahead of settling. */
export const MONTHS_IN_HAND = monthsThrough(monthInHand);
export const STAFF = {
  employee: parameter.text(wording('Personalnr. (1, 4..7)', 'Staff no. (1, 4..7)')),
};
export const PEOPLE = {
  ...STAFF,
  establishment: parameter.text(wording('Betrieb', 'Establishment')),
};
export const WAGE_TYPES_ASKED = { wageTypes: parameter.text(wording('Lohnarten', 'Wage types')) };
export const ORIGINAL = {
  original: parameter.flag(wording('Werte vor Aufrollungen', 'Before recalculations')),
};

function monthsThrough(
  last: (context: Context) => Promise<Month>,
): Record<'from' | 'to', ReturnType<typeof parameter.month>> {
  return {
    from: parameter.month(wording('Von', 'From'), async (context, { to }) =>
      januaryOf(to ?? (await last(context))),
    ),
    to: parameter.month(wording('Bis', 'To'), last),
  };
}

export function januaryOf(month: Month): Month {
  return monthFrom(yearOf(month), 1);
}

/** `wanted` lists numbers and ranges such as `1, 4..7`. Left empty, it takes all. */
export function isAmong(number: string, wanted: string | undefined): boolean {
  if (!wanted?.trim()) return true;
  return wanted
    .toUpperCase()
    .split(/[,;]/)
    .some((range) => {
      const [first = '', last = first] = range.split('..').map((each) => each.trim());
      return byNumber.compare(first, number) <= 0 && byNumber.compare(number, last) <= 0;
    });
}

export async function selectStaff(
  context: Context,
  wanted: string | undefined,
): Promise<Employee[]> {
  await getEstablishment(context);
  return (await findEmployees(context)).filter(({ number }) => isAmong(number, wanted));
}

/** By staff number, then by month. */
export async function select(
  context: Context,
  { from, to, employee: wanted, establishment, original }: Selection,
): Promise<Selected[]> {
  const employees = await selectStaff(context, wanted);
  const where = {
    month: { gte: from, lte: to },
    employeeId: { in: employees.map(({ id }) => id) },
  };
  const standing = await findSettlements(context, { ...where, standing: true });
  const settlements = original ? await originalsOf(context, standing) : standing;
  const ofPerson = Map.groupBy(settlements, ({ employeeId }) => employeeId);
  return employees.flatMap((employee) =>
    (ofPerson.get(employee.id) ?? [])
      .filter(({ input }) => isAmong(input.assignment.establishment, establishment))
      .map((settlement) => ({ employee, settlement })),
  );
}

/** The versions with which the months were closed. */
async function originalsOf(
  context: Context,
  standing: readonly StoredSettlement[],
): Promise<StoredSettlement[]> {
  const recalculated = standing.filter(({ recalculatedIn }) => recalculatedIn);
  const earlier = await findSettlements(context, {
    recalculatedIn: null,
    employeeId: { in: [...new Set(recalculated.map(({ employeeId }) => employeeId))] },
    month: { in: [...new Set(recalculated.map(({ month }) => month))] },
  });
  const closedWith = new Map(earlier.map((each) => [each.employmentId + each.month, each]));
  return standing.flatMap((each) =>
    each.recalculatedIn ? (closedWith.get(each.employmentId + each.month) ?? []) : each,
  );
}

export function personOf(employee: Employee): { employeeId: string; person: string } {
  return { employeeId: employee.id, person: `${employee.number} ${nameOf(employee)}` };
}

export function settlementsOf(rows: readonly Selected[]): StoredSettlement[] {
  return rows.map(({ settlement }) => settlement);
}

/** The groups in the order of their names, numbers as numbers. */
export function grouped<Item>(
  items: readonly Item[],
  nameOfItem: (item: Item) => string,
): [string, Item[]][] {
  return [...Map.groupBy(items, nameOfItem)].sort(([a], [b]) => byNumber.compare(a, b));
}

export async function loadEstablishmentNames(
  context: Context,
): Promise<
  (number: string, as?: 'name' | 'municipalityName' | 'insurerName' | 'taxOfficeName') => string
> {
  const establishments = numbered(await loadCatalogue(context, 'establishments'));
  return (number, as = 'name') => `${number} ${establishments.get(number)?.[as] ?? ''}`.trim();
}

export async function loadCostCentreNames({
  db,
  companyId,
  language,
}: Context): Promise<(code: string | null) => string> {
  const centres = await db.dimension.findMany({ where: { companyId, kind: 'costCentre' } });
  const names = new Map(centres.map(({ code, name }) => [code, name]));
  return (code) =>
    code
      ? `${code} ${names.get(code) ?? ''}`
      : wording('Ohne Kostenstelle', 'No cost centre')[language];
}
