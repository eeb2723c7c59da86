// Lists of employees from their master data.

import { isFreeContract, mapValues } from '@kontor/domain/payroll';
import { wording, type Wording } from '@kontor/domain/wording';
import { defineReport, parameter, type Cells } from '#platform/reports';
import { mentions, reportCellsOf, reportColumnsOf, SEARCH } from '../../records/listing.ts';
import { loadRecordNames } from '../../records/references.ts';
import { PAYROLL_LIST } from '../selection.ts';
import {
  FACT_FIELDS,
  listStaff,
  PERSON_COLUMNS,
  personCellsOf,
  STAFF_IN_MONTH,
  type Facts,
} from './listed-staff.ts';

type FactName = keyof typeof FACT_FIELDS;

interface StaffList {
  readonly title: Wording;
  readonly columns: readonly FactName[];
  readonly has?: (facts: Facts) => unknown;
  readonly order?: (facts: Facts) => string;
}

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
    'group',
    'monthlyPay',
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

export const employeeReport = defineReport({
  key: 'employees',
  title: wording('Dienstnehmer', 'Employees'),
  description: wording(
    'Stammlisten, von Geburtstagen bis zur Kostenaufteilung',
    'Lists from birthdays to the cost split',
  ),
  ...PAYROLL_LIST,
  parameters: {
    list: parameter.choice(
      wording('Liste', 'List'),
      mapValues(LISTS, ({ title }) => title),
    ),
    ...STAFF_IN_MONTH,
    search: SEARCH,
  },
  headings: async (_context, { list: chosen }) =>
    mapValues(LISTED, ({ label }, name) =>
      LISTS[chosen].columns.some((each) => each === name) ? label : null,
    ),
  async rows(context, { list: chosen, search, ...selection }) {
    const { has = () => true, order = () => '' } = LISTS[chosen];
    const staff = await listStaff(context, selection);
    const names = await loadRecordNames(context, LISTED);
    return staff
      .filter(has)
      .sort((a, b) => order(a).localeCompare(order(b)))
      .map((each): Cells => ({
        ...reportCellsOf(LISTED, each, context.language, names),
        ...personCellsOf(each),
      }))
      .filter(({ id: _id, ...row }) => mentions(row, search));
  },
  columns: { ...PERSON_COLUMNS, ...reportColumnsOf(LISTED) },
});
