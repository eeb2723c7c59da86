// Runs a report that the user has put together from columns.

import {
  EMPLOYEE_GROUP_LABELS,
  employmentIn,
  MOST_REPORT_COLUMNS,
  OWN_REPORTS,
  REPORT_SOURCES,
  STAFF_COLUMNS,
  termsIn,
} from '@kontor/contracts/payroll';
import {
  eachMonth,
  firstDayOf,
  lastDayOf,
  monthFrom,
  shiftMonth,
  yearOf,
} from '@kontor/domain/calendar';
import { Decimal, Money } from '@kontor/domain/money';
import { isValidIn } from '@kontor/domain/payroll';
import { inEachLanguage, wording, type Language } from '@kontor/domain/wording';
import type { Context } from '#platform/context';
import {
  defineReport,
  parameter,
  type Cells,
  type CellValue,
  type Column,
} from '#platform/reports';
import { loadCatalogue, type Stored } from '../../catalogues/store.ts';
import { leaveOf, lengthOf } from '../../absences/absences.ts';
import { employmentOf, isActive } from '../../employees/records.ts';
import { loadSetup } from '../../settings/setup.ts';
import { totalOf, type Settled } from '../../settlements/stored.ts';
import { monthlyBasisOf } from '../../worksheets/employment.ts';
import { factsNear, valueOfExpression } from '../../worksheets/facts.ts';
import { averageIn } from '../../worksheets/history.ts';
import { loadSheetsThrough, type Worksheet } from '../../worksheets/worksheet.ts';
import { PERSON_COLUMN } from '../columns.ts';
import {
  isAmong,
  MONTHS,
  ORIGINAL,
  PAYROLL_LIST,
  personOf,
  select,
  selectStaff,
  settlementsOf,
  STAFF,
  type Selected,
  type Selection,
} from '../selection.ts';

type Definition = Stored<'payroll-report-definitions'>;
type OwnColumn = Definition['columns'][number];

const PLACES = Array.from({ length: MOST_REPORT_COLUMNS }, (_, at) => at);
/** A report's column types are fixed, so each place has one of each and shows the one it needs. */
const TYPES = ['text', 'date', 'number', 'money'] as const;

export const ownReport = defineReport({
  key: 'own-payroll-report',
  title: wording('Eigene Lohnauswertung', 'Own payroll report'),
  description: wording(
    'Mit den Spalten, die Sie unter „Eigene Auswertungen“ wählen',
    'With the columns that you choose under “Own reports”',
  ),
  ...PAYROLL_LIST,
  parameters: {
    report: parameter.text(wording('Nummer der Auswertung', 'Number of the report')),
    ...MONTHS,
    ...STAFF,
    ...ORIGINAL,
  },
  async notes(context, { report }) {
    const definition = await findDefinition(context, report);
    return [
      definition
        ? inEachLanguage(() => [definition.name, definition.description].filter(Boolean).join(': '))
        : wording(
            'Eine solche Auswertung ist noch nicht angelegt.',
            'No such report has been defined yet.',
          ),
    ];
  },
  async headings(context, { report }) {
    const columns = (await findDefinition(context, report))?.columns ?? [];
    return Object.fromEntries(
      PLACES.flatMap((at) =>
        TYPES.map((type) => {
          const column = columns[at];
          const isShown = column && typeOf(column) === type;
          return [
            type + at,
            isShown
              ? inEachLanguage(
                  (language) => column.heading ?? REPORT_SOURCES[column.source][language],
                )
              : null,
          ];
        }),
      ),
    );
  },
  async rows(context, { report, ...selection }): Promise<(Cells & { employeeId: string })[]> {
    const definition = await findDefinition(context, report);
    if (!definition) return [];
    const { to } = selection;
    const employees = (await selectStaff(context, selection.employee)).filter(
      (employee) =>
        definition.staff === 'all' || isActive(employee, to) === (definition.staff === 'active'),
    );
    const setup = await loadSetup(context);
    const sheets = await loadSheetsThrough(context, setup, employees, to, to, () =>
      definition.columns.some(({ source }) => NEEDS_HISTORY.includes(source)),
    );
    const loaded = new Map<string, Map<string, Selected[]>>();
    const cells: ((sheet: Worksheet) => [string, CellValue])[] = [];
    for (const [at, column] of definition.columns.entries()) {
      const wanted = {
        ...selection,
        ...periodFor(column, selection),
        original: selection.original || column.original,
      };
      const key = JSON.stringify(wanted);
      const ofPerson =
        loaded.get(key) ??
        Map.groupBy(await select(context, wanted), ({ employee }) => employee.id);
      loaded.set(key, ofPerson);
      cells.push((sheet) => [
        typeOf(column) + at,
        valueOf(
          column,
          sheet,
          settlementsOf(ofPerson.get(sheet.employee.id) ?? []),
          wanted,
          context.language,
        ),
      ]);
    }
    return sheets.map((sheet) => ({
      ...personOf(sheet.employee),
      ...Object.fromEntries(cells.map((cell) => cell(sheet))),
    }));
  },
  columns: {
    person: PERSON_COLUMN,
    ...Object.fromEntries(
      PLACES.flatMap((at) =>
        TYPES.map((type): [string, Column<object>] => [
          type + at,
          {
            label: wording('Spalte', 'Column'),
            type,
            width: type === 'text' ? 20 : 14,
            ...(type === 'money' && { total: true }),
          },
        ]),
      ),
    ),
  },
});

const NEEDS_HISTORY: readonly OwnColumn['source'][] = ['average', 'absence', 'formula', 'leave'];

async function findDefinition(
  context: Context,
  number: string | undefined,
): Promise<Definition | undefined> {
  return (await loadCatalogue(context, 'payroll-report-definitions')).find((each) =>
    isAmong(each.number, number),
  );
}

function typeOf({ source }: OwnColumn): (typeof TYPES)[number] {
  if (source.endsWith('Date')) return 'date';
  if (source in STAFF_COLUMNS) return 'text';
  return ['wageTypeQuantity', 'constant', 'absence', 'leave', 'svDays', 'taxDays'].includes(source)
    ? 'number'
    : 'money';
}

function periodFor(
  { period, months }: OwnColumn,
  { from, to }: Selection,
): Pick<Selection, 'from' | 'to'> {
  const whole = (year: number): Pick<Selection, 'from' | 'to'> => ({
    from: monthFrom(year, 1),
    to: monthFrom(year, 12),
  });
  return {
    list: { from, to },
    year: whole(yearOf(to)),
    lastYear: whole(yearOf(to) - 1),
    lastMonths: { from: shiftMonth(to, 1 - months), to },
  }[period];
}

function valueOf(
  column: OwnColumn,
  sheet: Worksheet,
  settlements: readonly Settled[],
  { from, to }: Selection,
  language: Language,
): CellValue {
  const { employee, setup, absences } = sheet;
  const employment = employmentIn(employee, to);
  const terms = termsIn(employment, to);
  const { source } = column;
  const number = column.key?.toUpperCase() ?? '';
  const lines = settlements
    .flatMap(({ result }) => result.lines)
    .filter(
      ({ wageType }) => (source === 'wageGroup' ? wageType.wageGroup : wageType.key) === number,
    );
  switch (source) {
    case 'svNumber':
    case 'birthDate':
    case 'iban':
      return employee[source];
    case 'address':
      return [employee.street, employee.postcode, employee.town].filter(Boolean).join(' ');
    case 'entryDate':
    case 'exitDate':
      return employment[source];
    case 'group':
      return EMPLOYEE_GROUP_LABELS[terms.group][language];
    case 'occupation':
    case 'establishment':
    case 'costCentre':
      return terms[source];
    case 'monthlyPay':
      return monthlyBasisOf(terms);
    case 'wageType':
    case 'wageGroup':
      return Money.sum(lines.map(({ amount }) => Money.of(amount)));
    case 'wageTypeQuantity':
      return Decimal.sum(0, ...lines.map(({ quantity }) => quantity ?? 0)).toFixed();
    case 'average':
      return Money.round(
        Decimal.sum(
          0,
          ...eachMonth(from, to).map((month) => averageIn(sheet, number, month).amount),
        ),
      );
    case 'constant':
      return (
        employment.constants.findLast((each) => each.constant === number && isValidIn(each, to))
          ?.value ?? null
      );
    case 'absence':
      return Decimal.sum(
        0,
        ...absences
          .filter(({ type }) => type === number)
          .map((each) =>
            lengthOf(
              each,
              employmentOf(employee, each.employmentId),
              setup,
              firstDayOf(from),
              lastDayOf(to),
            ),
          ),
      ).toFixed();
    case 'leave':
      return leaveOf(employment, absences, setup, to).remainder.toFixed();
    case 'formula':
      return valueOfExpression(
        column.key ?? '0',
        factsNear(sheet, employment, to),
        OWN_REPORTS.one,
      );
    case 'svDays':
    case 'taxDays':
      return totalOf(settlements, source).decimal.toFixed();
    default:
      return totalOf(settlements, source);
  }
}
