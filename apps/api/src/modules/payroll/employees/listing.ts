// How employees appear in the export, the search and the change log.

import {
  COMMUTER_LABELS,
  EMPLOYEE_FIELDS as FIELDS,
  EMPLOYEE_GROUP_LABELS,
  nameOf,
  termsIn,
} from '@kontor/contracts/payroll';
import { monthOf } from '@kontor/domain/calendar';
import { wording, type Wording } from '@kontor/domain/wording';
import type { ChangeField, ChangeSubject } from '#platform/changes';
import type { UserContext } from '#platform/context';
import { defineReport, parameter } from '#platform/reports';
import type { Search } from '#platform/search';
import { getEstablishment } from '../settings/establishment.ts';
import { findEmployees } from './records.ts';

const EMPLOYEE = wording('Dienstnehmer', 'Employee');
const MONTH = wording('Monat', 'Month');

const AMOUNTS = [
  'monthlyPay',
  'benefitInKind',
  'monthlyTaxAllowance',
  'priorRegularPay',
  'priorRegularSv',
  'priorSpecialPay',
  'priorSpecialSv',
  'priorWageTax',
] as const;

export const employeeReport = defineReport({
  key: 'employees',
  title: wording('Dienstnehmer', 'Employees'),
  description: wording(
    'Alle Dienstverhältnisse mit ihren Bezügen',
    'All employments and their pay',
  ),
  section: 'payroll',
  right: 'payroll:read',
  parameters: {
    month: parameter.month(wording('Bezüge im', 'Pay in'), ({ today }) => monthOf(today)),
  },
  async rows(context, { month }) {
    await getEstablishment(context);
    return (await findEmployees(context)).flatMap(({ employments, ...person }) =>
      employments.map((employment) => {
        const { entryDate, exitDate } = employment;
        const { group, monthlyPay } = termsIn(employment, month);
        const label = EMPLOYEE_GROUP_LABELS[group][context.language];
        return { ...person, name: nameOf(person), entryDate, exitDate, group: label, monthlyPay };
      }),
    );
  },
  columns: {
    number: {
      label: wording('Nr.', 'No.'),
      type: 'text',
      width: 5,
      link: ({ id }) => ({ target: 'employee', key: id }),
    },
    name: { label: wording('Name', 'Name'), type: 'text' },
    svNumber: { label: FIELDS.svNumber, type: 'text', width: 11 },
    birthDate: { label: wording('Geboren', 'Born'), type: 'date' },
    group: { label: FIELDS.group, type: 'text', width: 22 },
    entryDate: { label: FIELDS.entryDate, type: 'date' },
    exitDate: { label: FIELDS.exitDate, type: 'date' },
    monthlyPay: { label: wording('Monatsbezug', 'Monthly pay'), type: 'money' },
    iban: { label: FIELDS.iban, type: 'text' },
  },
});

export const employeeSearch: Search = {
  right: 'payroll:read',
  async find({ db, companyId, language }, { text, anywhere, take }) {
    const inName = anywhere.contains.split(/\s+/).map((contains) => ({
      OR: [{ firstName: { ...anywhere, contains } }, { familyName: { ...anywhere, contains } }],
    }));
    const employees = await db.employee.findMany({
      where: { companyId, OR: [{ number: text }, { svNumber: text }, { AND: inName }] },
      orderBy: { familyName: 'asc' },
      take,
    });
    return employees.map((employee) => ({
      title: `${employee.number} ${nameOf(employee)}`,
      description: EMPLOYEE[language],
      link: { target: 'employee', key: employee.id },
    }));
  },
};

export const employeeSubjects: ChangeSubject[] = [
  {
    key: 'employee',
    label: EMPLOYEE,
    right: 'payroll:read',
    title: namesById,
    fields: {
      ...FIELDS,
      ...Object.fromEntries(AMOUNTS.map((field) => [field, amount(FIELDS[field])])),
      name: wording('Kind', 'Child'),
      group: { label: FIELDS.group, choices: EMPLOYEE_GROUP_LABELS },
      commuterKind: { label: FIELDS.commuterKind, choices: COMMUTER_LABELS },
    },
  },
  {
    key: 'pay-entry',
    label: wording('Erfassungszeile', 'Entered line'),
    right: 'payroll:read',
    title: namesById,
    fields: {
      month: MONTH,
      wageType: wording('Lohnart', 'Wage type'),
      amount: amount(wording('Betrag', 'Amount')),
      hours: { label: wording('Stunden', 'Hours'), type: 'number' },
      premiumPercent: { label: wording('Zuschlag %', 'Premium %'), type: 'number' },
    },
  },
  {
    key: 'settlement',
    label: wording('Abrechnung', 'Settlement'),
    right: 'payroll:read',
    title: namesById,
    fields: {
      month: MONTH,
      number: wording('Version', 'Version'),
      payout: amount(wording('Auszahlung', 'Payout')),
    },
  },
];

function amount(label: Wording): ChangeField {
  return { label, type: 'money' };
}

async function namesById({ db }: UserContext, ids: string[]): Promise<Map<string, string>> {
  const employees = await db.employee.findMany({ where: { id: { in: ids } } });
  return new Map(employees.map((each) => [each.id, `${each.number} ${nameOf(each)}`]));
}
