import { randomUUID } from 'node:crypto';
import type { Role } from '@kontor/contracts/endpoint';
import pg from 'pg';
import { afterAll, inject } from 'vitest';
import { openApp, type App } from '../app.ts';
import { Client } from './client.ts';

export const PASSWORD = 'correct horse battery';

export interface Installation {
  readonly app: App;
  /** Connects as the superuser, past row-level security. */
  readonly databaseUrl: string;
  readonly stranger: Client;
}

export interface Office extends Installation {
  readonly admin: Client;
  /** The administrator's client below `/companies/{id}`; by default Austrian, from 2026. */
  newCompany(fields?: object): Promise<Client>;
  /** A new user with this role, as a client below the same company. */
  newMember(company: Client, role: Role): Promise<Client>;
}

/** A Kontor on a database of its own that nobody has set up. It closes with the test file. */
export async function newInstallation(setupCode?: string): Promise<Installation> {
  const serverUrl = inject('databaseServerUrl');
  const name = `test_${randomUUID().replaceAll('-', '')}`;
  const server = await new pg.Client(serverUrl).connect();
  await server.query(`CREATE DATABASE ${name} TEMPLATE migrated`);
  await server.end();

  const databaseUrl = new URL(name, serverUrl).href;
  const app = await openApp(databaseUrl, setupCode);
  afterAll(() => app.close());
  return { app, databaseUrl, stranger: new Client(app.server) };
}

/** An installation with its first administrator. Call it at the top of a test file. */
export async function newOffice(): Promise<Office> {
  const installation = await newInstallation();
  const { stranger } = installation;
  const account = { name: 'Admin', email: 'admin@example.com', password: PASSWORD };
  await stranger.post('/setup', account);
  const admin = await stranger.signIn(account.email, PASSWORD);

  return {
    ...installation,
    admin,
    async newCompany(fields = {}) {
      const usual = {
        name: 'Test GmbH',
        country: 'AT',
        chart: 'EKR',
        fiscalYearStart: '2026-01-01',
      };
      const { id } = await admin.post<{ id: string }>('/companies', { ...usual, ...fields });
      return admin.inCompany(id);
    },
    async newMember(company, role) {
      const email = `${role}-${randomUUID()}@example.com`;
      await admin.post('/users', { name: role, email, password: PASSWORD });
      await company.post('/members', { email, role });
      return (await stranger.signIn(email, PASSWORD)).inCompany(company.companyId);
    },
  };
}
