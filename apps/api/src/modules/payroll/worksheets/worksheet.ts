// Everything that settling one person's month needs, loaded for many at once.

import {
  ENTRY_FIELDS,
  ENTRY_LINE_FIELDS,
  type Employee,
  type Entered,
} from '@kontor/contracts/payroll';
import { monthFrom, shiftMonth, yearOf, type Month } from '@kontor/domain/calendar';
import { mapValues, type YearToDate } from '@kontor/domain/payroll';
import type { Context } from '#platform/context';
import { found } from '#platform/errors';
import { loadAbsences, type StoredAbsence } from '../absences/absences.ts';
import { coversMonth, findEmployees } from '../employees/records.ts';
import type { EmploymentKey } from '../employees/terms.ts';
import { loadCarries, type Carry } from '../recalculation/carries.ts';
import { fromRow } from '../records/rows.ts';
import { loadSetup, type Setup } from '../settings/setup.ts';
import {
  findSettlements,
  loadTotalsBefore,
  type Settled,
  type StoredSettlement,
} from '../settlements/stored.ts';
import { PROPOSED_ORIGINS } from './origins.ts';

interface Entry extends Entered, EmploymentKey {
  readonly month: Month;
}

export interface Worksheet {
  readonly setup: Setup;
  readonly employee: Employee;
  /** Entered for this month and the later ones that were loaded. */
  readonly entries: readonly Entry[];
  /** As the latest earlier settlement of the year left them. */
  readonly totals: YearToDate | null;
  /** The standing settlements of the same months, oldest first. */
  readonly current: readonly StoredSettlement[];
  /** What recalculations have left to these months. */
  readonly carried: readonly Carry[];
  /** The rest is loaded only for those whose formulas, claims or exit need it. */
  readonly past: readonly Settled[];
  /** The first versions of the months in `past` that have been settled again. */
  readonly originals: readonly Settled[];
  readonly absences: readonly StoredAbsence[];
}

/** Formulas can look so far back. Claims always see all that was withheld. */
const MONTHS_OF_HISTORY = 37;

/** Of the people with an employment in the month, or with one of those named. */
export async function loadWorksheets(
  context: Context,
  month: Month,
  employmentIds?: string[],
): Promise<Worksheet[]> {
  const setup = await loadSetup(context);
  const named = employmentIds?.map((id) => id.toLowerCase());
  const employees = (
    await findEmployees(context, { employments: { some: { id: { in: named } } } })
  ).filter(({ employments }) =>
    employments.some((each) => coversMonth(each, month) && (named?.includes(each.id) ?? true)),
  );
  const sheets = await loadFor(context, setup, employees, month);
  return withHistory(context, sheets, month, named?.length === 1 ? () => true : needsHistory);
}

/** For settling these people from one month through another, which may lie in a later year. */
export async function loadSheetsThrough(
  context: Context,
  setup: Setup,
  employees: readonly Employee[],
  from: Month,
  through: Month,
  needs = needsHistory,
): Promise<Worksheet[]> {
  return withHistory(context, await loadFor(context, setup, employees, from, through), from, needs);
}

export async function loadWholeSheet(
  context: Context,
  employee: Employee,
  month: Month,
): Promise<Worksheet> {
  const sheets = await loadFor(context, await loadSetup(context), [employee], month);
  return found((await withHistory(context, sheets, month, () => true))[0]);
}

export function settledIn(
  { current }: Worksheet,
  employmentId: string,
  month: Month,
): StoredSettlement | undefined {
  return current.find((each) => each.month === month && each.employmentId === employmentId);
}

export function enteredIn({ entries }: Worksheet, employmentId: string, month: Month): Entered {
  return (
    entries.find((each) => each.month === month && each.employmentId === employmentId) ??
    NOTHING_ENTERED
  );
}

const NOTHING_ENTERED: Entered = {
  lines: [],
  parameters: fromRow(
    ENTRY_FIELDS,
    mapValues(ENTRY_FIELDS, () => null),
  ),
};

async function loadFor(
  context: Context,
  setup: Setup,
  employees: readonly Employee[],
  month: Month,
  through: Month = month,
): Promise<Worksheet[]> {
  const ids = employees.map(({ id }) => id);
  const where = {
    employeeId: { in: ids },
    month: { gte: month, lte: monthFrom(yearOf(through), 12) },
  };
  const current = byPerson(await findSettlements(context, { ...where, standing: true }));
  const rows = await context.db.payEntry.findMany({
    where: { ...where, companyId: context.companyId },
    include: { lines: { orderBy: { position: 'asc' } } },
  });
  const entries = byPerson(
    rows.map((row) => ({
      employeeId: row.employeeId,
      employmentId: row.employmentId,
      month: row.month,
      parameters: fromRow(ENTRY_FIELDS, row),
      lines: row.lines.map((line) => fromRow(ENTRY_LINE_FIELDS, line)),
    })),
  );
  const carried = byPerson(
    await loadCarries(context, { employeeId: where.employeeId, recalculatedIn: where.month }),
  );
  const totals = await loadTotalsBefore(context, ids, month);
  return employees.map((employee) => ({
    setup,
    employee,
    entries: entries(employee),
    totals: totals.get(employee.id) ?? null,
    current: current(employee),
    carried: carried(employee),
    past: [],
    originals: [],
    absences: [],
  }));
}

async function withHistory(
  context: Context,
  sheets: Worksheet[],
  month: Month,
  needs: (sheet: Worksheet) => boolean,
): Promise<Worksheet[]> {
  const employees = sheets.filter(needs).map(({ employee }) => employee);
  if (employees.length === 0) return sheets;
  const ids = employees.map(({ id }) => id);
  const debtors = employees.filter(({ claims }) => claims.length > 0).map(({ id }) => id);
  const recent = { employeeId: { in: ids }, month: { gte: shiftMonth(month, -MONTHS_OF_HISTORY) } };
  const past = byPerson(
    await findSettlements(context, {
      standing: true,
      OR: [recent, { employeeId: { in: debtors } }],
    }),
  );
  const originals = byPerson(
    await findSettlements(context, { ...recent, standing: false, version: 1 }),
  );
  const absences = byPerson(await loadAbsences(context, ids));
  return sheets.map((sheet) => ({
    ...sheet,
    past: past(sheet.employee),
    originals: originals(sheet.employee),
    absences: absences(sheet.employee),
  }));
}

export function needsHistory({
  setup,
  employee: { claims, employments },
  entries,
}: Worksheet): boolean {
  const reads = (formula: string | null): boolean => {
    const compiled = setup.formulas.get(formula ?? '')?.compiled;
    return compiled !== undefined && 'readsHistory' in compiled && compiled.readsHistory;
  };
  function looksBack(number: string | null): boolean {
    const type = setup.wageTypes.get(number ?? '');
    if (!type) return false;
    return (
      type.scheme === 'voluntarySeverance' ||
      [
        type.lineFormula,
        type.documentFormula,
        type.importLineFormula,
        type.importDocumentFormula,
      ].some(reads) ||
      looksBack(type.followOn)
    );
  }
  const lines = [
    ...entries.flatMap((entry) => entry.lines),
    ...employments.flatMap(({ standingLines }) => standingLines),
  ];
  return (
    claims.length > 0 ||
    employments.some(({ terms }) => terms.some(({ shortTime }) => shortTime)) ||
    [...lines.map(({ wageType }) => wageType), ...proposableTypes(setup)].some(looksBack)
  );
}

/** The wage types that terms can propose by themselves. */
function proposableTypes({ wageTypes }: Setup): string[] {
  return [...wageTypes.values()]
    .filter(({ origin }) => PROPOSED_ORIGINS.some((each) => each === origin))
    .map(({ number }) => number);
}

function byPerson<Row extends { employeeId: string }>(
  rows: readonly Row[],
): (employee: Employee) => Row[] {
  const groups = Map.groupBy(rows, ({ employeeId }) => employeeId);
  return ({ id }) => groups.get(id) ?? [];
}
