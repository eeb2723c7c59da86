import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { Role } from '@kontor/contracts/endpoint';
import pg from 'pg';
import { afterAll, inject } from 'vitest';
import { readSettings } from '#platform/installation';
import { openApp, type App } from '../app.ts';
import { Client } from './client.ts';

export const PASSWORD = 'correct horse battery';

export interface Installation {
  readonly app: App;
  /** Connects as the superuser, past row-level security. */
  readonly databaseUrl: string;
  readonly backupFolder: string;
  readonly stranger: Client;
}

export interface Office extends Installation {
  readonly admin: Client;
  /** The administrator's client below `/companies/{id}`; by default Austrian, from 2026. */
  newCompany(fields?: object): Promise<Client>;
  /** A further user with this role, as a client below the same company. */
  newMember(company: Client, role: Role): Promise<Client>;
}

interface Options {
  readonly setupCode?: string;
  readonly environment?: NodeJS.ProcessEnv;
  /** The database of which it gets a copy. */
  readonly template?: string;
}

export const ADMIN = { name: 'Admin', email: 'admin@example.com', password: PASSWORD };

/** Answers with the new database's address. */
export async function copyDatabase(
  template: string,
  name = `test_${randomUUID().replaceAll('-', '')}`,
): Promise<string> {
  const serverUrl = inject('databaseServerUrl');
  const server = await new pg.Client(serverUrl).connect();
  await server.query(`CREATE DATABASE ${name} TEMPLATE ${template}`);
  await server.end();
  return new URL(name, serverUrl).href;
}

let shared: Promise<Office> | undefined;

/**
 * The office that the test files of one worker share, each with companies of its own.
 * Starting an installation and warming its caches takes longer than most stories do.
 */
export function sharedOffice(): Promise<Office> {
  return (shared ??= openInstallation().then(withAdministrator));
}

/** An office for a test file that reaches beyond its companies. Call it at the top of the file. */
export async function newOffice(options?: Options): Promise<Office> {
  return withAdministrator(await newInstallation(options));
}

/** A Kontor on a database of its own that nobody has set up. It closes with the test file. */
export async function newInstallation(options?: Options): Promise<Installation> {
  const installation = await openInstallation(options);
  afterAll(async () => {
    await installation.app.close();
    fs.rmSync(installation.backupFolder, { recursive: true, force: true });
  });
  return installation;
}

async function openInstallation(options: Options = {}): Promise<Installation> {
  const { setupCode, environment, template = 'migrated' } = options;
  const databaseUrl = await copyDatabase(template);
  const backupFolder = path.join(os.tmpdir(), `kontor-${randomUUID()}`);
  const settings = readSettings({ KONTOR_BACKUPS: backupFolder, ...environment });
  const app = await openApp(databaseUrl, { settings, setupCode });
  return { app, databaseUrl, backupFolder, stranger: new Client(app.server) };
}

async function withAdministrator(installation: Installation): Promise<Office> {
  const { stranger } = installation;
  if ((await stranger.get('/setup')).needed) await stranger.post('/setup', ADMIN);
  const admin = await stranger.signIn(ADMIN.email, PASSWORD);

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
