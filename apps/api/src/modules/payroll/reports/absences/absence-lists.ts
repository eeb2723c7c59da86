import {
  ABSENCE_TYPES,
  labels,
  nameOf,
  wordField,
  type Employee,
  type EmploymentRecord,
} from '@kontor/contracts/payroll';
import { firstDayOf, lastDayOf, yearOf } from '@kontor/domain/calendar';
import { Decimal } from '@kontor/domain/money';
import { mapValues, touches } from '@kontor/domain/payroll';
import { wording } from '@kontor/domain/wording';
import type { Context } from '#platform/context';
import { found } from '#platform/errors';
import { defineReport, parameter, reportLink, type Column } from '#platform/reports';
import { leaveOf, lengthOf, loadAbsences, type StoredAbsence } from '../../absences/absences.ts';
import { loadSetup } from '../../settings/setup.ts';
import {
  dateColumn,
  monthCells,
  monthColumns,
  numberColumn,
  PERSON_COLUMN,
  textColumn,
} from '../columns.ts';
import {
  grouped,
  isAmong,
  MONTHS_IN_HAND,
  PAYROLL_LIST,
  personOf,
  selectStaff,
  STAFF,
} from '../selection.ts';

const TYPES = { types: parameter.text(wording('Fehlzeitarten', 'Absence types')) };
const UNTIL = { to: MONTHS_IN_HAND.to };

async function loadStaffAbsences(
  context: Context,
  wanted: string | undefined,
): Promise<{ employee: Employee; employment: EmploymentRecord; absences: StoredAbsence[] }[]> {
  const employees = await selectStaff(context, wanted);
  const all = Map.groupBy(
    await loadAbsences(
      context,
      employees.map(({ id }) => id),
    ),
    ({ employmentId }) => employmentId,
  );
  return employees.flatMap((employee) =>
    employee.employments.map((employment) => ({
      employee,
      employment,
      absences: all.get(employment.id) ?? [],
    })),
  );
}

export const absenceLog = defineReport({
  key: 'absences',
  title: wording('Fehlzeitenprotokoll', 'Absence log'),
  description: wording(
    'Jede Fehlzeit; als Tabelle wieder importierbar',
    'Every absence; as a table it can be imported again',
  ),
  ...PAYROLL_LIST,
  parameters: {
    ...MONTHS_IN_HAND,
    ...STAFF,
    ...TYPES,
    by: parameter.choice(
      wording('Zwischensummen', 'Subtotals'),
      labels({
        none: ['Keine', 'None'],
        person: ['Dienstnehmer', 'Employee'],
        type: ['Art', 'Type'],
        both: ['Dienstnehmer und Art', 'Employee and type'],
      }),
    ),
  },
  async rows(context, { from, to, employee: wanted, types, by }) {
    const setup = await loadSetup(context);
    const [first, last] = [firstDayOf(from), lastDayOf(to)];
    const rows = (await loadStaffAbsences(context, wanted)).flatMap(
      ({ employee, employment, absences }) =>
        absences
          .filter((absence) => isAmong(absence.type, types) && touches(absence, first, last))
          .map((absence) => {
            const { name: typeName, unit } = found(setup.absenceTypes.get(absence.type));
            const length = lengthOf(absence, employment, setup, first, last);
            const hours = length.dividedBy(unit === 'minutes' ? 60 : 1).toDecimalPlaces(2);
            const { person } = personOf(employee);
            return {
              ...absence,
              heading: { none: '', person, type: typeName, both: `${person} · ${typeName}` }[by],
              employee: employee.number,
              name: nameOf(employee),
              typeName,
              days: unit === 'days' ? length.toFixed() : null,
              hours: unit === 'days' ? null : hours.toFixed(),
            };
          }),
    );
    return grouped(rows, ({ heading }) => heading).flatMap(([, own]) => own);
  },
  group: ({ heading }) => heading,
  columns: {
    employee: textColumn('Pers.Nr.', 'Employee', 8),
    name: textColumn('Name', 'Name', 20),
    type: textColumn('Art', 'Type', 4),
    typeName: textColumn('Bezeichnung', 'Description', 17),
    from: dateColumn('Von', 'From'),
    to: dateColumn('Bis', 'To'),
    fromTime: textColumn('Zeit von', 'Time from', 8),
    toTime: textColumn('Zeit bis', 'Time to', 7),
    units: { ...numberColumn('Dauer', 'Length'), width: 6 },
    note: textColumn('Notiz', 'Note', 16),
    days: { ...numberColumn('Tage', 'Days'), width: 6, total: true },
    hours: { ...numberColumn('Stunden', 'Hours'), width: 8, total: true },
  },
});

/** A cell opens the absences that it counts. */
const MONTH_COLUMNS = mapValues(
  monthColumns({ type: 'number', width: 4 }),
  (column, key): Column<{ log: Record<string, string>; year: number }> => ({
    ...column,
    link({ log, year }) {
      const month = monthCells(year, String)[key];
      return reportLink('absences', { ...log, from: month, to: month });
    },
  }),
);

export const absenceOverview = defineReport({
  key: 'absence-overview',
  title: wording('Fehlzeitenübersicht', 'Absence overview'),
  description: wording(
    'Je Person und Art die Monate eines Jahres, mit dem Resturlaub',
    'The months of a year by person and type, with the leave left',
  ),
  ...PAYROLL_LIST,
  parameters: { ...UNTIL, ...STAFF, ...TYPES },
  async rows(context, { to, employee: wanted, types }) {
    const setup = await loadSetup(context);
    return (await loadStaffAbsences(context, wanted)).flatMap(
      ({ employee, employment, absences }) =>
        grouped(
          absences.filter(({ type }) => isAmong(type, types)),
          ({ type }) => type,
        ).flatMap(([number, own]) => {
          const { name, kind, unit } = found(setup.absenceTypes.get(number));
          const months = monthCells(yearOf(to), (month) =>
            Decimal.sum(
              0,
              ...(month > to ? [] : own).map((each) =>
                lengthOf(each, employment, setup, firstDayOf(month), lastDayOf(month)),
              ),
            ),
          );
          const total = Decimal.sum(...Object.values(months));
          if (total.isZero()) return [];
          return {
            ...personOf(employee),
            log: { employee: employee.number, types: number },
            year: yearOf(to),
            type: `${kind ? '§ ' : ''}${name} (${wordField(ABSENCE_TYPES.fields.unit, unit, context.language)})`,
            ...mapValues(months, (length) => (length.isZero() ? null : length.toFixed())),
            total: total.toFixed(),
            left:
              kind === 'leave'
                ? leaveOf(employment, absences, setup, to).remainder.toFixed()
                : null,
          };
        }),
    );
  },
  columns: {
    person: PERSON_COLUMN,
    type: textColumn('Art', 'Type'),
    ...MONTH_COLUMNS,
    total: numberColumn('Summe', 'Total'),
    left: numberColumn('Rest', 'Left'),
  },
});
