// For tests: a company that can file everything, and what its files hold.

import type { Employee, Outbox } from '@kontor/contracts/payroll';
import { Money } from '@kontor/domain/money';
import { readElda, type Values } from '@kontor/formats/elda';
import type { Client, Office } from '#testing';
import { employmentPath, newPayroll, type Payroll } from '../example-payroll.ts';

export const TAX_NUMBER = '549999993';
export const AT_HOME = {
  street: 'Lindenstraße 31/4',
  postcode: '4600',
  town: 'Wels',
  sex: 'female',
};

export function newEmployer(office: Office, establishment = {}, company = {}): Promise<Payroll> {
  return newPayroll(
    office,
    {
      taxNumber: TAX_NUMBER,
      street: 'Ringstraße',
      houseNumber: '1',
      postcode: '4600',
      town: 'Wels',
      municipalityName: 'Wels',
      municipalityCode: '40301',
      ...establishment,
    },
    company,
  );
}

export async function recordsIn(
  clerk: Client,
  file: { id: string },
  types = /^(?!00|99)/,
): Promise<Values[]> {
  const records = readElda(await clerk.download(`/files/${file.id}/content`));
  return records.map(({ values }) => values).filter(({ SART = '' }) => types.test(SART));
}

export function outboxOf(clerk: Client, month: string): Promise<Outbox> {
  return clerk.get(`/payroll-months/${month}/elda-outbox`);
}

/** Writes all that is due, and answers with the records of these types. */
export async function fileAll(clerk: Client, month: string, types?: RegExp): Promise<Values[]> {
  const records = [];
  for (const file of (await clerk.post(`/payroll-months/${month}/filings`, {})).files) {
    records.push(...(await recordsIn(clerk, file, types)));
  }
  return records;
}

export async function changeEmployment(
  clerk: Client,
  { id }: Employee,
  changes: object,
): Promise<void> {
  const employee = await clerk.get<Employee>(`/employees/${id}`);
  await clerk.patch(employmentPath(employee), { ...changes, version: employee.version });
}

export async function changeTerms(clerk: Client, { id }: Employee, changes: object): Promise<void> {
  const employee = await clerk.get<Employee>(`/employees/${id}`);
  const terms = { ...employee.employments.at(-1)?.terms.at(-1), ...changes };
  await clerk.put(`${employmentPath(employee)}/terms`, { ...terms, version: employee.version });
}

/** Of each L16 and of its wage account: all that was paid, contributions, tax and the tax base. */
export async function compareWithWageAccounts(
  clerk: Client,
  statements: readonly Values[],
): Promise<Record<'stated' | 'accounted', string[][]>> {
  const { items: employees } = await clerk.get<{ items: Employee[] }>('/employees');
  const stated: string[][] = [];
  const accounted: string[][] = [];
  for (const statement of statements) {
    const { AVLN, AGBD, JALZ } = statement;
    const { number } = employees.find(({ svNumber }) => svNumber === `${AVLN}${AGBD}`) ?? {};
    const { totals } = await clerk.get(`/reports/wage-account?employee=${number}&to=${JALZ}-12`);
    const sum = (...fields: string[]): Money =>
      Money.sum(fields.map((field) => Money.of(statement[field] || 0)));
    const paid = Money.of(totals.gross).plus(Money.of(totals.benefitsInKind));
    // The control sixth moves pay between the two bases without rewriting the months.
    const taxBase = sum('B245', 'B220').minus(sum('B225', 'BFB2'));
    const received = sum('B210', 'BSFB', 'HOPA', 'KOUN').minus(sum('BZUKG'));
    const bases = Money.of(totals.taxBase).plus(Money.of(totals.taxBaseSpecial));
    stated.push([received, sum('BIEB'), sum('BIEL'), taxBase].map(String));
    accounted.push([paid.toString(), totals.svEmployee, totals.wageTax, bases.toString()]);
  }
  return { stated, accounted };
}
