// For tests: a company with payroll, and two people to employ.

import type { Employee, SettleRun } from '@kontor/contracts/payroll';
import type { Client, Office } from '#testing';

/** The ministry's example: 3,000.00 gross leave 2,174.08 in 2026 outside Vienna. */
export const ANNA = {
  firstName: 'Anna',
  familyName: 'Gruber',
  birthDate: '1980-01-01',
  svNumber: '1237 010180',
  iban: 'AT61 1904 3002 3457 3201',
  entryDate: '2020-01-01',
  group: 'salaried',
  monthlyPay: '3000.00',
};

export const BORIS = {
  ...ANNA,
  firstName: 'Boris',
  familyName: 'Kovač',
  birthDate: '1992-06-15',
  svNumber: '4563150692',
  iban: 'DE89 3704 0044 0532 0130 00',
  group: 'worker',
};

export interface Payroll {
  /** The administrator. */
  readonly books: Client;
  readonly clerk: Client;
  readonly bankId: string;
}

export async function newPayroll(
  office: Office,
  establishment = {},
  company = {},
): Promise<Payroll> {
  const books = await office.newCompany(company);
  const clerk = await clerkOf(office, books);
  const bank = await books.post('/banks', { name: 'Bank', iban: 'AT48 3200 0000 1234 5864' });
  await clerk.post('/establishments', {
    state: 'Oberösterreich',
    contributionAccount: '12345678',
    eldaSerialNumber: '123456',
    ...establishment,
  });
  return { books, clerk, bankId: bank.id };
}

const clerks = new WeakMap<Office, { client: Client; email: string }>();

/** Signing in is slow on purpose, so one clerk serves all of an office's companies. */
async function clerkOf(office: Office, books: Client): Promise<Client> {
  const known = clerks.get(office);
  if (known) {
    await books.post('/members', { email: known.email, role: 'payroll-clerk' });
    return known.client.inCompany(books.companyId);
  }
  const client = await office.newMember(books, 'payroll-clerk');
  const { items } = await books.get<{ items: { email: string; role: string }[] }>('/members');
  clerks.set(office, {
    client,
    email: items.find(({ role }) => role === 'payroll-clerk')?.email ?? '',
  });
  return client;
}

export async function settleMonths(clerk: Client, ...months: string[]): Promise<SettleRun> {
  let run: SettleRun = { settled: [], unchanged: [], skipped: [] };
  for (const month of months) run = await clerk.run(`/payroll-months/${month}/settlements`, {});
  return run;
}

export function employmentPath({ id, employments }: Employee): string {
  return `/employees/${id}/employments/${employments.at(-1)?.id}`;
}

export function entryPath({ employments }: Employee, month: string): string {
  return `/payroll-months/${month}/entries/${employments.at(-1)?.id}`;
}

export async function changePay(
  clerk: Client,
  { id }: Employee,
  from: string,
  monthlyPay: string,
): Promise<void> {
  const employee = await clerk.get<Employee>(`/employees/${id}`);
  const terms = { ...employee.employments.at(-1)?.terms.at(-1), from, monthlyPay };
  await clerk.put(`${employmentPath(employee)}/terms`, { ...terms, version: employee.version });
}
