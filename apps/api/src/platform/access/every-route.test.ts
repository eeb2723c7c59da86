// Tries the whole route table. The roles' rights are spelled out once more, as the manual states them.

import { ROLES, type Endpoint, type Role } from '@kontor/contracts/endpoint';
import { expect, test } from 'vitest';
import { newOffice, type Client } from '#testing';

const office = await newOffice();
const company = await office.newCompany();
const endpoints = office.app.routes
  .map(({ endpoint }) => endpoint)
  .filter(({ access }) => access !== 'public');

const MAY: Record<Role, RegExp> = {
  administrator: /:|signed-in/,
  accountant: /^(?!members).*:|signed-in/,
  bookkeeper: /^(ledger(-all)?|assets|payments|master-data):|company:read|signed-in/,
  'bookkeeping-assistant': /^(ledger|master-data):|company:read|signed-in/,
  'payroll-assistant': /^payroll:|company:read|signed-in/,
  'payroll-clerk': /^payroll(-all)?:|company:read|signed-in/,
  auditor: /:read|signed-in/,
};

/** The routes whose answer to the client is not the expected one. Nothing they send is valid. */
async function surprises(
  client: Client,
  isExpected: (endpoint: Endpoint, status: number) => boolean,
) {
  const found = [];
  for (const endpoint of endpoints) {
    const path = endpoint.path.replace(':companyId', company.companyId).replace(/:\w+/g, 'x');
    const { statusCode } = await client
      .inCompany()
      .send(endpoint.method, `${path}?unknown[]=1`, endpoint.method === 'GET' ? undefined : []);
    if (!isExpected(endpoint, statusCode))
      found.push(`${endpoint.method} ${endpoint.path}: ${statusCode}`);
  }
  return found;
}

test('only signing in, setting up and the health check are public', () => {
  const open = office.app.routes.filter(({ endpoint }) => endpoint.access === 'public');
  expect([...new Set(open.map(({ endpoint }) => endpoint.path))].sort()).toEqual([
    '/health',
    '/session',
    '/setup',
  ]);
});

test('nobody gets in without signing in', async () => {
  expect(await surprises(office.stranger, (_endpoint, status) => status === 401)).toEqual([]);
});

test.each(ROLES)('the role %s gets exactly its rights', async (role) => {
  const member = await office.newMember(company, role);
  const isExpected = ({ access }: Endpoint, status: number) =>
    MAY[role].test(access) ? status !== 401 && status !== 403 && status < 500 : status === 403;
  expect(await surprises(member, isExpected)).toEqual([]);
});

test("to another company's administrator, the company does not exist", async () => {
  const outsider = await office.newMember(await office.newCompany(), 'administrator');
  const isExpected = ({ access }: Endpoint, status: number) =>
    access === 'signed-in' || status === (access === 'installation' ? 403 : 404);
  expect(await surprises(outsider, isExpected)).toEqual([]);
});
