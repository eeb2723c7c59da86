// Runs a report that the user has put together from columns.

import {
  EMPLOYEE_GROUP_LABELS,
  employmentIn,
  labels,
  termsIn,
  type Employee,
} from '@kontor/contracts/payroll';
import type { Month } from '@kontor/domain/calendar';
import { Decimal, Money } from '@kontor/domain/money';
import { inEachLanguage, wording } from '@kontor/domain/wording';
import type { Context } from '#platform/context';
import { found } from '#platform/errors';
import { defineReport, parameter, type Cells, type CellValue } from '#platform/reports';
import { loadCatalogue, numbered } from '../../catalogues/store.ts';
import { isActive } from '../../employees/records.ts';
import { loadSetup } from '../../settings/setup.ts';
import { loadSheetsThrough } from '../../worksheets/worksheet.ts';
import { textColumn } from '../columns.ts';
import {
  grouped,
  isAmong,
  loadCostCentreNames,
  loadEstablishmentNames,
  MONTHS,
  ORIGINAL,
  PAYROLL_LIST,
  personOf,
  select,
  selectStaff,
  settlementsOf,
  STAFF,
  type Selection,
} from '../selection.ts';
import { isFigure, layOut, type Definition, type ShownColumn } from './layout.ts';
import { NEEDS_HISTORY, valueOf } from './values.ts';

const ROWS_BY = labels({
  person: ['Dienstnehmer', 'Employee'],
  establishment: ['Betrieb', 'Establishment'],
  costCentre: ['Kostenstelle', 'Cost centre'],
  staffGroup: ['Dienstnehmergruppe', 'Staff group'],
  group: ['Beschäftigtengruppe', 'Employee group'],
});
type RowsBy = keyof typeof ROWS_BY;

interface Options extends Selection {
  readonly report?: string | undefined;
  readonly by: RowsBy;
  readonly spread?: string | undefined;
}

type Row = Cells & { employeeId?: string };

export const ownReport = defineReport({
  key: 'own-payroll-report',
  title: wording('Eigene Lohnauswertung', 'Own payroll report'),
  description: wording(
    'Mit den Spalten, die Sie unter „Eigene Auswertungen“ wählen',
    'With the columns that you choose under “Own reports”',
  ),
  ...PAYROLL_LIST,
  parameters: {
    report: parameter.text(wording('Auswertung Nr.', 'Report no.')),
    ...MONTHS,
    ...STAFF,
    by: parameter.choice(wording('Zeilen nach', 'Rows by'), ROWS_BY),
    spread: parameter.text(wording('Spalte Nr. je Monat', 'Column no. by month')),
    ...ORIGINAL,
  },
  async notes(context, { report }) {
    const definition = await findDefinition(context, report);
    return [
      definition
        ? inEachLanguage(() => [definition.name, definition.description].filter(Boolean).join(': '))
        : wording(
            'Eine solche Auswertung ist noch nicht angelegt. Das geht unter „Betriebe und Listen“, „Eigene Auswertungen“.',
            'No such report has been defined yet. Define it under “Establishments and lists”, “Own reports”.',
          ),
    ];
  },
  async rows(context, options): Promise<Row[]> {
    const definition = await findDefinition(context, options.report);
    if (!definition) return [];
    const columns = columnsOf(definition, options);
    const people = await evaluate(context, definition, columns, options);
    const { by, to } = options;
    if (by === 'person')
      return people.map(({ employee, cells }) => {
        const { employeeId, person } = personOf(employee);
        return { employeeId, name: person, ...cells };
      });

    const groupOf = await loadGrouping(context, by, to);
    return grouped(people, ({ employee }) => groupOf(employee)).map(([name, own]) => ({
      name,
      heads: own.length,
      ...Object.fromEntries(
        columns.map(({ key, type }) => {
          const total = Decimal.sum(...own.map(({ cells }) => String(cells[key] ?? 0)));
          return [key, type === 'money' ? Money.of(total) : total.toFixed()];
        }),
      ),
    }));
  },
  headings: async (_, { by }) => ({ name: ROWS_BY[by], ...(by === 'person' && { heads: null }) }),
  columns: {
    name: {
      ...textColumn('Name', 'Name'),
      link: ({ employeeId }) => (employeeId ? { target: 'employee', key: employeeId } : undefined),
    },
    heads: { label: wording('Köpfe', 'Heads'), type: 'integer', total: true },
  },
  async moreColumns(context, options) {
    const definition = await findDefinition(context, options.report);
    return Object.fromEntries(
      (definition ? columnsOf(definition, options) : []).map(({ key, label, type }) => [
        key,
        {
          label,
          type,
          width: Math.max(type === 'text' ? 20 : 10, label[context.language].length),
          ...(type === 'money' && { total: true }),
        },
      ]),
    );
  },
});

async function findDefinition(
  context: Context,
  number: string | undefined,
): Promise<Definition | undefined> {
  return (await loadCatalogue(context, 'payroll-report-definitions')).find((each) =>
    isAmong(each.number, number),
  );
}

/** Rows that stand for several people have only what can be summed. */
function columnsOf(definition: Definition, { from, to, by, spread }: Options): ShownColumn[] {
  return layOut(definition, { from, to }, spread).filter(
    (each) => by === 'person' || isFigure(each),
  );
}

async function evaluate(
  context: Context,
  { staff }: Definition,
  columns: readonly ShownColumn[],
  { to, employee: wanted, original }: Selection,
): Promise<{ employee: Employee; cells: Record<string, CellValue> }[]> {
  const employees = (await selectStaff(context, wanted)).filter(
    (employee) => staff === 'all' || isActive(employee, to) === (staff === 'active'),
  );
  const sheets = await loadSheetsThrough(context, await loadSetup(context), employees, to, to, () =>
    columns.some(({ defined }) => NEEDS_HISTORY.includes(defined.source)),
  );
  const people = sheets.map((sheet) => ({ sheet, cells: new Map<string, CellValue>() }));

  const alike = Map.groupBy(columns, (column) =>
    [column.from, column.to, column.defined.original].join(),
  );
  for (const own of alike.values()) {
    const { defined, ...months } = found(own[0]);
    const selection = { ...months, employee: wanted, original: original || defined.original };
    const ofPerson = Map.groupBy(await select(context, selection), ({ employee }) => employee.id);
    for (const { sheet, cells } of people) {
      const settlements = settlementsOf(ofPerson.get(sheet.employee.id) ?? []);
      for (const column of own)
        cells.set(column.key, valueOf(column, sheet, settlements, context.language));
    }
  }
  return people.map(({ sheet, cells }) => ({
    employee: sheet.employee,
    cells: Object.fromEntries(cells),
  }));
}

/** By the master data of the month. */
async function loadGrouping(
  context: Context,
  by: Exclude<RowsBy, 'person'>,
  month: Month,
): Promise<(employee: Employee) => string> {
  const named = await loadEstablishmentNames(context);
  const centreNamed = await loadCostCentreNames(context);
  const staffGroups = numbered(await loadCatalogue(context, 'staff-groups'));
  return (employee) => {
    const { establishment, costCentre, group } = termsIn(employmentIn(employee, month), month);
    const staffGroup = staffGroups.get(employee.staffGroup ?? '');
    return {
      establishment: named(establishment ?? ''),
      costCentre: centreNamed(costCentre),
      staffGroup: staffGroup ? `${staffGroup.number} ${staffGroup.name}` : '–',
      group: EMPLOYEE_GROUP_LABELS[group][context.language],
    }[by];
  };
}
