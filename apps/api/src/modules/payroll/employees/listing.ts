// How employees appear in the search and the change log.

import {
  ABSENCE_FIELDS,
  EMPLOYMENT_FIELDS,
  ENTRY_FIELDS,
  ENTRY_LINE_FIELDS,
  HEAD_FIELDS,
  nameOf,
  PERSON_FIELDS,
  TERMS_FIELDS,
  TERMS_FROM,
} from '@kontor/contracts/payroll';
import { formatMonth } from '@kontor/domain/calendar';
import { wording, type Wording } from '@kontor/domain/wording';
import type { ChangeSubject } from '#platform/changes';
import type { UserContext } from '#platform/context';
import type { Search } from '#platform/search';
import { changeFieldsOf } from '../records/listing.ts';
import { findEmployees } from './records.ts';

const EMPLOYEE = wording('Dienstnehmer', 'Employee');
const MONTH = wording('Monat', 'Month');

export const employeeSearch: Search = {
  right: 'payroll:read',
  async find(context, { text, anywhere, take }) {
    const inName = anywhere.contains.split(/\s+/).map((contains) => ({
      OR: [{ firstName: { ...anywhere, contains } }, { familyName: { ...anywhere, contains } }],
    }));
    const hits = await context.db.employee.findMany({
      where: {
        companyId: context.companyId,
        OR: [{ number: text }, { svNumber: text }, { AND: inName }],
      },
      select: { id: true },
      orderBy: { familyName: 'asc' },
      take,
    });
    return (await findEmployees(context, { id: { in: hits.map(({ id }) => id) } })).map(
      (employee) => ({
        title: `${employee.number} ${nameOf(employee)}`,
        description: EMPLOYEE[context.language],
        link: { target: 'employee', key: employee.id },
      }),
    );
  },
};

export const employeeSubjects: ChangeSubject[] = [
  subject(
    'employee',
    EMPLOYEE,
    changeFieldsOf({ from: TERMS_FROM, ...PERSON_FIELDS, ...EMPLOYMENT_FIELDS, ...TERMS_FIELDS }),
  ),
  subject('pay-entry', wording('Erfassung', 'Pay entry'), {
    month: MONTH,
    ...changeFieldsOf({ ...ENTRY_LINE_FIELDS, ...ENTRY_FIELDS }),
  }),
  subject('absence', wording('Fehlzeit', 'Absence'), changeFieldsOf(ABSENCE_FIELDS)),
  subject('employee-photo', wording('Foto', 'Photo'), { sha256: wording('Prüfsumme', 'Checksum') }),
  subject('certificate', wording('Bescheinigung', 'Certificate'), {
    title: HEAD_FIELDS.name.label,
  }),
  {
    key: 'payroll-payment',
    title: monthNames,
    right: 'payroll-all:read',
    label: wording('Zahlung der Personalverrechnung', 'Payroll payment'),
    fields: {
      month: MONTH,
      payee: wording('Empfänger', 'Payee'),
      amount: { label: wording('Betrag', 'Amount'), type: 'money' },
      paidOn: wording('Gezahlt am', 'Paid on'),
    },
  },
  {
    key: 'payroll-month',
    title: monthNames,
    right: 'payroll:read',
    label: wording('Abrechnungsmonat', 'Payroll month'),
    fields: { closedAt: { label: wording('Abgeschlossen', 'Closed'), type: 'moment' } },
  },
  subject('settlement', wording('Abrechnung', 'Settlement'), {
    month: MONTH,
    number: wording('Version', 'Version'),
    payout: { label: wording('Auszahlung', 'Payout'), type: 'money' },
  }),
];

export { subject as employeeSubject };

/** The log knows no access profiles, so it is for those who may see everyone. */
function subject(key: string, label: Wording, fields: ChangeSubject['fields']): ChangeSubject {
  return { key, label, right: 'payroll-all:read', title: namesById, fields };
}

async function namesById({ db }: UserContext, ids: string[]): Promise<Map<string, string>> {
  const employees = await db.employee.findMany({ where: { id: { in: ids } } });
  return new Map(employees.map((each) => [each.id, `${each.number} ${nameOf(each)}`]));
}

async function monthNames(
  { language }: UserContext,
  months: string[],
): Promise<Map<string, string>> {
  return new Map(months.map((month) => [month, formatMonth(month, language)]));
}
