import {
  ABSENCE_FIELDS,
  ABSENCE_TYPES,
  nameOf,
  wordField,
  type Employee,
  type EmploymentRecord,
} from '@kontor/contracts/payroll';
import { firstDayOf, lastDayOf, yearOf } from '@kontor/domain/calendar';
import { Decimal } from '@kontor/domain/money';
import { mapValues } from '@kontor/domain/payroll';
import { wording } from '@kontor/domain/wording';
import type { Context } from '#platform/context';
import { found } from '#platform/errors';
import { defineReport, parameter } from '#platform/reports';
import {
  leaveOf,
  lengthOf,
  loadAbsences,
  touches,
  type StoredAbsence,
} from '../../absences/absences.ts';
import { reportCellsOf, reportColumnsOf } from '../../records/listing.ts';
import { loadSetup } from '../../settings/setup.ts';
import { monthCells, monthColumns, numberColumn, PERSON_COLUMN, textColumn } from '../columns.ts';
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
  parameters: { ...MONTHS_IN_HAND, ...STAFF, ...TYPES },
  async rows(context, { from, to, employee: wanted, types }) {
    const setup = await loadSetup(context);
    const [first, last] = [firstDayOf(from), lastDayOf(to)];
    return (await loadStaffAbsences(context, wanted)).flatMap(
      ({ employee, employment, absences }) =>
        absences
          .filter((absence) => isAmong(absence.type, types) && touches(absence, first, last))
          .map((absence) => ({
            employee: employee.number,
            name: nameOf(employee),
            ...reportCellsOf(ABSENCE_FIELDS, absence, context.language),
            typeName: setup.absenceTypes.get(absence.type)?.name ?? null,
            counted: lengthOf(absence, employment, setup, first, last).toFixed(),
          })),
    );
  },
  columns: {
    employee: textColumn('Personalnummer', 'Staff number', 15),
    name: textColumn('Name', 'Name'),
    typeName: textColumn('Bezeichnung', 'Description'),
    ...reportColumnsOf({
      ...ABSENCE_FIELDS,
      units: { ...ABSENCE_FIELDS.units, label: wording('Dauer', 'Length') },
    }),
    counted: numberColumn('Gezählt', 'Counted'),
  },
});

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
    ...monthColumns({ type: 'number', width: 4 }),
    total: numberColumn('Summe', 'Total'),
    left: numberColumn('Rest', 'Left'),
  },
});
