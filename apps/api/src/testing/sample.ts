import pg from 'pg';
import { inject } from 'vitest';
import { openApp } from '../app.ts';
import { Client } from './client.ts';
import { ADMIN, copyDatabase, newOffice, type Office } from './installation.ts';

const TEMPLATE = 'sample';

/** An office with its own copy of the sample company, which is made once for a whole test run. */
export async function newSampleOffice(): Promise<Office & { company: Client }> {
  const server = await new pg.Client(inject('databaseServerUrl')).connect();
  try {
    await server.query('SELECT pg_advisory_lock(hashtext($1))', [TEMPLATE]);
    const { rows } = await server.query('SELECT FROM pg_database WHERE datname = $1', [TEMPLATE]);
    if (rows.length === 0) await makeSample();
  } finally {
    await server.end();
  }
  const office = await newOffice({ template: TEMPLATE });
  const { items } = await office.admin.get('/companies');
  if (items.length === 0) throw new Error('The sample company could not be made');
  return { ...office, company: office.admin.inCompany(items[0].id) };
}

async function makeSample(): Promise<void> {
  const app = await openApp(await copyDatabase('migrated', TEMPLATE));
  try {
    const stranger = new Client(app.server);
    await stranger.post('/setup', ADMIN);
    await (await stranger.signIn(ADMIN.email, ADMIN.password)).run('/companies/demo');
  } finally {
    await app.close();
  }
}
