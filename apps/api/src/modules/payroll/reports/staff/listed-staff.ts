// The people that a list of master data covers, as they stand in a month.

import {
  EMPLOYMENT_FIELDS,
  employmentIn,
  ESTABLISHMENTS,
  field,
  labels,
  nameOf,
  PERSON_FIELDS,
  TERMS_FIELDS,
  termsIn,
  type Employee,
  type EmploymentRecord,
  type Terms,
} from '@kontor/contracts/payroll';
import { firstDayOf, monthOf, type Month } from '@kontor/domain/calendar';
import { wholeYearsBetween } from '@kontor/domain/payroll';
import { wording } from '@kontor/domain/wording';
import type { Context } from '#platform/context';
import { parameter, type Cells, type Column } from '#platform/reports';
import { isAmong, MONTH, selectStaff, STAFF } from '../selection.ts';

export type Facts = Employee &
  Omit<EmploymentRecord, 'id'> &
  Terms & { age: number; employment: EmploymentRecord };

export const FACT_FIELDS = {
  ...PERSON_FIELDS,
  ...EMPLOYMENT_FIELDS,
  ...TERMS_FIELDS,
  establishment: { ...TERMS_FIELDS.establishment, label: ESTABLISHMENTS.one },
  severanceFundFrom: field.date('Betriebliche Vorsorge ab', 'Severance fund from'),
  age: field.integer('Alter', 'Age', 0, 150),
};

export const STAFF_IN_MONTH = {
  month: parameter.month(MONTH, ({ today }) => monthOf(today)),
  ...STAFF,
  establishment: parameter.text(ESTABLISHMENTS.one),
  people: parameter.choice(
    wording('Personen', 'People'),
    labels({
      all: ['Alle', 'All'],
      active: ['Aktive', 'Active'],
      inactive: ['Inaktive', 'Inactive'],
    }),
  ),
};

interface Selection {
  readonly month: Month;
  readonly employee?: string | undefined;
  readonly establishment?: string | undefined;
  readonly people?: 'all' | 'active' | 'inactive';
}

export async function listStaff(
  context: Context,
  { month, employee: numbers, establishment, people = 'all' }: Selection,
): Promise<Facts[]> {
  return (await selectStaff(context, numbers))
    .map((employee) => {
      const employment = employmentIn(employee, month);
      const age = wholeYearsBetween(employee.birthDate, firstDayOf(month));
      return { ...termsIn(employment, month), ...employment, ...employee, employment, age };
    })
    .filter(
      (each) =>
        (people === 'all' || (people === 'active') === (each.inactiveSince === null)) &&
        isAmong(each.establishment ?? '', establishment),
    );
}

export function personCellsOf(person: Employee): Record<'id' | 'number' | 'name', string> {
  return { id: person.id, number: person.number, name: nameOf(person) };
}

export const PERSON_COLUMNS = {
  number: {
    label: wording('Nr.', 'No.'),
    type: 'text',
    width: 6,
    link: ({ id }) => ({ target: 'employee', key: typeof id === 'string' ? id : '' }),
  },
  name: { label: wording('Name', 'Name'), type: 'text' },
} satisfies Record<string, Column<Cells>>;
