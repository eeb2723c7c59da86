// Employees from a table. Those whose staff number or SV number is known stay as they are.

import {
  DATE_FIELDS,
  employeeApi,
  nameOf,
  PERSON_FIELDS,
  TERMS_FIELDS,
  wordField,
  type Employee,
  type NewEmployee,
} from '@kontor/contracts/payroll';
import { KontorError } from '@kontor/domain/errors';
import { wording } from '@kontor/domain/wording';
import {
  convertRows,
  defineTableImporter,
  parseRow,
  sampleOf,
  type ShownColumn,
} from '#platform/imports';
import { reportLink } from '#platform/reports';
import { checkReferences } from '../records/references.ts';
import { plainCells, tableColumnsOf } from '../records/table-columns.ts';
import { getEstablishment } from '../settings/establishment.ts';
import { checkUnique, createEmployees } from './employees.ts';
import { newHire } from './employments.ts';
import { findAllEmployees } from './records.ts';

const ALL = { ...PERSON_FIELDS, ...DATE_FIELDS, ...TERMS_FIELDS };
const ALIASES: Record<string, string[]> = {
  number: ['Nr.', 'No.', 'Pers.Nr.', 'Personalnr.'],
  familyName: ['Nachname', 'Surname', 'Last name'],
  birthDate: ['Geboren', 'Born'],
  svNumber: ['SVNR', 'Versicherungsnummer'],
  entryDate: ['Eintrittsdatum'],
  monthlyPay: ['Monatsbezug', 'Monthly pay', 'Brutto', 'Gehalt'],
  establishment: ['Betrieb'],
  severanceFundFrom: ['BV ab'],
};

const COLUMNS = tableColumnsOf(ALL, ALIASES);

const SHOWN = (
  ['number', 'firstName', 'familyName', 'birthDate', 'entryDate', 'group', 'monthlyPay'] as const
).map((name): ShownColumn<{ line: number; person: NewEmployee }> => ({
  label: ALL[name].label,
  value: ({ person }, language) => wordField(ALL[name], person[name], language),
}));

export const employeeTable = defineTableImporter({
  format: 'employee-table',
  title: wording('Dienstnehmertabelle', 'Employee table'),
  right: 'payroll:write',
  readRight: 'payroll-all:read',
  repeatable: true,
  columns: COLUMNS,
  inspect: () => ({}),
  async preview(context, { rows }) {
    const main = await getEstablishment(context);
    const known = await findAllEmployees(context);
    const seen: Pick<Employee, 'number' | 'svNumber'>[] = [];
    const { rows: parsed, faults } = convertRows(rows, ({ line, values }) => {
      const person = parseRow(employeeApi.create.body, plainCells(values), COLUMNS);
      if (known.some((other) => isSamePerson(person, other)))
        return { line, person, isKnown: true };
      checkUnique(person, [...known, ...seen]);
      newHire({ ...person, id: '', employments: [] }, person, main);
      seen.push({ ...person, number: person.number ?? `(${line})` });
      return { line, person, isKnown: false };
    });

    const fresh: typeof parsed = [];
    for (const row of parsed.filter(({ isKnown }) => !isKnown)) {
      await checkReferences(context, ALL, row.person).then(
        () => fresh.push(row),
        (error: unknown) => {
          if (!(error instanceof KontorError)) throw error;
          faults.push(error.at(row.line));
        },
      );
    }
    return {
      faults,
      unchanged: parsed.filter(({ isKnown }) => isKnown).length,
      sample: sampleOf(fresh, SHOWN),
      async run() {
        await createEmployees(
          context,
          fresh.map(({ person }) => person),
        );
        return {
          links: [
            { label: wording('Dienstnehmer', 'Employees'), link: reportLink('employees', {}) },
          ],
        };
      },
    };
  },
});

function isSamePerson(person: NewEmployee, other: Employee): boolean {
  return (
    person.birthDate === other.birthDate &&
    (person.svNumber ? person.svNumber === other.svNumber : nameOf(person) === nameOf(other))
  );
}
