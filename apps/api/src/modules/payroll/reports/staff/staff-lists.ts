// Lists of employees from their master data.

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
  wordField,
  type Employee,
  type EmploymentRecord,
  type Field,
  type Terms,
} from '@kontor/contracts/payroll';
import { firstDayOf, monthOf, type Month } from '@kontor/domain/calendar';
import { isFreeContract, mapValues, wholeYearsBetween } from '@kontor/domain/payroll';
import { wording, type Wording } from '@kontor/domain/wording';
import { defineReport, parameter, type Cells, type Column } from '#platform/reports';
import { leaveOf, loadAbsences } from '../../absences/absences.ts';
import { coversMonth, findEmployees } from '../../employees/records.ts';
import { reportCellsOf, reportColumnsOf } from '../../records/listing.ts';
import { getEstablishment } from '../../settings/establishment.ts';
import { loadSetup } from '../../settings/setup.ts';

type Facts = Employee & EmploymentRecord & Terms & { age: number };
type FactName = keyof typeof FACT_FIELDS;

interface StaffList {
  readonly title: Wording;
  readonly columns: readonly FactName[];
  readonly has?: (facts: Facts) => unknown;
  readonly order?: (facts: Facts) => string;
}

const FACT_FIELDS = {
  ...PERSON_FIELDS,
  ...EMPLOYMENT_FIELDS,
  ...TERMS_FIELDS,
  age: field.integer('Alter', 'Age', 0, 150),
};
const list = (
  de: string,
  en: string,
  columns: FactName[],
  has?: StaffList['has'],
  order?: StaffList['order'],
): StaffList => ({ title: wording(de, en), columns, has, order });

const LISTS = {
  overview: list('Übersicht', 'Overview', [
    'svNumber',
    'entryDate',
    'exitDate',
    'monthlyPay',
    'group',
  ]),
  birthdays: list(
    'Geburtstage und Alter',
    'Birthdays and ages',
    ['birthDate', 'age'],
    undefined,
    ({ birthDate }) => birthDate.slice(5),
  ),
  entries: list(
    'Eintritte',
    'Entries',
    ['entryDate', 'seniorityDate', 'exitDate', 'exitReason'],
    undefined,
    ({ entryDate }) => String(99_999_999 - Number(entryDate.replaceAll('-', ''))),
  ),
  addresses: list('Anschriften', 'Addresses', ['street', 'postcode', 'town', 'phone', 'email']),
  banks: list('Bankverbindungen', 'Bank accounts', ['iban', 'bic', 'paymentMethod']),
  groups: list(
    'Gruppen und Betriebe',
    'Groups and establishments',
    ['staffGroup', 'establishment', 'occupation'],
    undefined,
    ({ staffGroup }) => staffGroup ?? '',
  ),
  allowances: list(
    'Freibeträge',
    'Tax allowances',
    ['monthlyTaxAllowance', 'allowanceYear'],
    (each) => each.monthlyTaxAllowance,
  ),
  families: list(
    'Kinder und Alleinverdiener',
    'Children and sole earners',
    ['soleEarner', 'children'],
    (each) => each.children.length,
  ),
  commuters: list(
    'Pendler',
    'Commuters',
    ['commuterKind', 'commuterKm', 'commuterDays'],
    (each) => each.commuterKind,
  ),
  marginal: list('Geringfügige', 'Marginal staff', ['group', 'monthlyPay'], (each) =>
    each.group.endsWith('marginal'),
  ),
  contractors: list(
    'Leistungen nach § 109a',
    'Services under § 109a',
    ['serviceKind', 'taxNumber'],
    (each) => each.serviceKind ?? isFreeContract(each.group),
  ),
  fund: list(
    'Betriebliche Vorsorge',
    'Severance fund',
    ['severanceFundFrom', 'fundRate'],
    (each) => each.severanceFundFrom,
  ),
  claims: list(
    'Pfändungen',
    'Garnishments',
    ['dependants', 'claims'],
    (each) => each.claims.length,
  ),
  standing: list(
    'Fixe Lohnarten und Konstanten',
    'Standing wage types and constants',
    ['standingLines', 'constants'],
    (each) => each.standingLines.length + each.constants.length,
  ),
  costs: list('Kostenaufteilung', 'Cost split', ['costCentre', 'costObject', 'costKeys']),
  ownFields: list('Zusatzfelder', 'Own fields', ['ownFields'], (each) => each.ownFields.length),
  excluded: list(
    'Inaktiv oder nicht abzurechnen',
    'Inactive or not to be settled',
    ['inactiveSince', 'notSettledSince'],
    (each) => each.inactiveSince ?? each.notSettledSince,
  ),
};

const LISTED = Object.fromEntries(
  Object.values(LISTS).flatMap(({ columns }) => columns.map((name) => [name, FACT_FIELDS[name]])),
);
export const IN_MONTH = parameter.month(wording('Monat', 'Month'), ({ today }) => monthOf(today));
const ACTIVE = parameter.choice(
  wording('Personen', 'People'),
  labels({
    all: ['Alle', 'All'],
    active: ['Aktive', 'Active'],
    inactive: ['Inaktive', 'Inactive'],
  }),
);
const PERSON_COLUMNS = {
  number: {
    label: wording('Nr.', 'No.'),
    type: 'text',
    width: 6,
    link: ({ id }) => ({ target: 'employee', key: typeof id === 'string' ? id : '' }),
  },
  name: { label: wording('Name', 'Name'), type: 'text' },
} satisfies Record<string, Column<Cells>>;

export const employeeReport = defineReport({
  key: 'employees',
  title: wording('Dienstnehmer', 'Employees'),
  description: wording(
    'Stammlisten, von Geburtstagen bis zur Kostenaufteilung',
    'Lists from birthdays to the cost split',
  ),
  section: 'payroll',
  right: 'payroll:read',
  parameters: {
    list: parameter.choice(
      wording('Liste', 'List'),
      mapValues(LISTS, ({ title }) => title),
    ),
    month: IN_MONTH,
    people: ACTIVE,
    establishment: parameter.text(ESTABLISHMENTS.one),
    search: parameter.text(wording('Suche', 'Search')),
  },
  headings: async (_context, { list: chosen }) =>
    mapValues(LISTED, ({ label }, name) =>
      LISTS[chosen].columns.some((each) => each === name) ? label : null,
    ),
  async rows(context, { list: chosen, month, people, establishment, search = '' }) {
    await getEstablishment(context);
    const { has = () => true, order = () => '' } = LISTS[chosen];
    return (await findEmployees(context))
      .map((employee) => factsOf(employee, month))
      .filter(
        (each) =>
          has(each) &&
          (people === 'all' || (people === 'active') === (each.inactiveSince === null)) &&
          each.establishment === (establishment ?? each.establishment),
      )
      .sort((a, b) => order(a).localeCompare(order(b)))
      .map((each): Cells => ({
        ...reportCellsOf(LISTED, each, context.language),
        id: each.id,
        number: each.number,
        name: nameOf(each),
      }))
      .filter((row) =>
        JSON.stringify(Object.values(row)).toLowerCase().includes(search.toLowerCase()),
      );
  },
  columns: { ...PERSON_COLUMNS, ...reportColumnsOf(LISTED) },
});

export const masterSheet = defineReport({
  key: 'employee-master-sheet',
  title: wording('Stammblatt', 'Master sheet'),
  description: wording('Alle Stammdaten einer Person', 'All master data of a person'),
  section: 'payroll',
  right: 'payroll:read',
  parameters: { employee: parameter.text(PERSON_FIELDS.number.label), month: IN_MONTH },
  async rows(context, { employee, month }) {
    const { language } = context;
    await getEstablishment(context);
    return (await findEmployees(context, { number: employee?.toUpperCase() })).flatMap((each) => {
      const facts = factsOf(each, month);
      return Object.entries<Field>(FACT_FIELDS).flatMap(([name, described]) => {
        const value: unknown = Object(facts)[name];
        const parts = Array.isArray(value)
          ? value.map((row) => [row])
          : value === false || value === null
            ? []
            : [value];
        return parts.map((part) => ({
          person: `${each.number} ${nameOf(each)}`,
          field: described.label[language],
          value: wordField(described, part, language),
        }));
      });
    });
  },
  group: ({ person }) => person,
  columns: {
    field: { label: wording('Feld', 'Field'), type: 'text', width: 30 },
    value: { label: wording('Wert', 'Value'), type: 'text', width: 70 },
  },
});

const days = (de: string, en: string): Column<Cells> => ({
  label: wording(de, en),
  type: 'number',
  width: 12,
});

export const leaveList = defineReport({
  key: 'leave-list',
  title: wording('Urlaubsliste', 'Leave list'),
  description: wording(
    'Anspruch, Verbrauch und Rest seit dem Stichtag',
    'Entitlement, use and remainder since the anniversary',
  ),
  section: 'payroll',
  right: 'payroll:read',
  parameters: { month: IN_MONTH },
  async rows(context, { month }) {
    const setup = await loadSetup(context);
    const employees = await findEmployees(context);
    const absences = Map.groupBy(
      await loadAbsences(
        context,
        employees.map(({ id }) => id),
      ),
      ({ employeeId }) => employeeId,
    );
    return employees.flatMap((employee): Cells[] => {
      const employment = employmentIn(employee, month);
      const { since = null, ...leave } = leaveOf(
        employment,
        absences.get(employee.id) ?? [],
        setup,
        month,
      );
      return coversMonth(employment, month)
        ? [
            {
              id: employee.id,
              number: employee.number,
              name: nameOf(employee),
              since,
              ...mapValues(leave, (each) => each.toFixed()),
            },
          ]
        : [];
    });
  },
  columns: {
    ...PERSON_COLUMNS,
    since: { label: wording('Stichtag', 'Since'), type: 'date' },
    entitlement: days('Anspruch', 'Entitlement'),
    carriedForward: days('Vortrag', 'Carried'),
    taken: days('Verbraucht', 'Taken'),
    remainder: days('Rest', 'Remainder'),
  },
});

function factsOf(employee: Employee, month: Month): Facts {
  const employment = employmentIn(employee, month);
  return {
    ...termsIn(employment, month),
    ...employment,
    ...employee,
    age: wholeYearsBetween(employee.birthDate, firstDayOf(month)),
  };
}
