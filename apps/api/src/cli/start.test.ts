// Runs the built `kontor` command as an operator does.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import os from 'node:os';
import path from 'node:path';
import { createInterface } from 'node:readline';
import pg from 'pg';
import { afterAll, expect, inject, test } from 'vitest';
import { migrate, tryPort } from '#platform/database/server';
import { Client, newOffice } from '#testing';
import { openApp } from '../app.ts';

const COMMAND = path.resolve(import.meta.dirname, '../../../../dist/server/launch.js');

// Only its owner may enter this folder, as with a home folder of mode 700.
const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'kontor-start-'));
const lockFile = path.join(folder, 'data', 'postgres', 'postmaster.pid');
afterAll(() => fs.rmSync(folder, { recursive: true }));

const office = await newOffice();
const account = { name: 'Admin', email: 'admin@example.com', password: 'correct horse battery' };

function kontor(settings: Record<string, string> = {}, args = ['start']) {
  const env = {
    ...process.env,
    HOST: '',
    PORT: '0',
    DATABASE_URL: '',
    KONTOR_DATA: path.join(folder, 'data'),
    ...settings,
  };
  return spawn(process.execPath, [COMMAND, ...args], { env });
}

async function started() {
  const server = kontor();
  for await (const line of createInterface(server.stdout)) {
    const [url] = /http:\S+/.exec(line) ?? [];
    if (url) return { server, api: `${url}/api/v1` };
  }
  throw new Error('Kontor did not start');
}

async function complaintOf(settings: Record<string, string>) {
  const server = kontor(settings);
  const output = server.stderr.toArray();
  expect((await once(server, 'exit'))[0]).toBe(1);
  return (await output).join('');
}

test('it recovers from kill -9 with its data, and Ctrl+C stops PostgreSQL', async () => {
  const first = await started();
  const headers = { 'content-type': 'application/json' };
  await fetch(`${first.api}/setup`, { method: 'POST', headers, body: JSON.stringify(account) });
  first.server.kill('SIGKILL');
  await once(first.server, 'exit');

  const second = await started();
  second.server.kill('SIGKILL');
  process.kill(parseInt(fs.readFileSync(lockFile, 'utf8')), 'SIGKILL');
  await once(second.server, 'exit');

  const third = await started();
  const state = await (await fetch(`${third.api}/setup`)).json();
  third.server.kill('SIGINT');
  expect((await once(third.server, 'exit'))[0]).toBe(0);
  expect(state).toMatchObject({ needed: false });
  expect(fs.existsSync(lockFile)).toBe(false);
});

test('the commands back up, verify, restore and reset a password', async () => {
  const company = await office.newCompany({ name: 'Huber KG' });
  const settings = { DATABASE_URL: office.databaseUrl };
  async function run(...args: string[]) {
    const command = kontor(settings, args);
    const output = Promise.all([command.stdout.toArray(), command.stderr.toArray()]);
    const [code] = await once(command, 'exit');
    return `${code} ${(await output).flat().join('')}`;
  }
  const file = path.join(folder, 'huber.kontor');

  expect(await run('backup', file, '--company', 'Huber KG')).toMatch(/^0 Wrote/);
  await company.post('/partners', { kind: 'customer', name: 'Later' });
  expect(await run('restore', file)).toMatch(/^0 Restored .*Huber KG\nWhat it replaced is in/);
  expect((await company.get('/partners')).items).toEqual([]);
  expect(await run('verify')).toMatch(/^0 Huber KG .*in order/);
  const password = (await run('reset-password', account.email)).trim().split(' ').at(-1);
  await office.stranger.post('/session', { email: account.email, password });
});

test('a port in use gives one line', async () => {
  const other = createServer().listen(0, '127.0.0.1');
  await once(other, 'listening');
  const { port } = other.address() as AddressInfo;
  const complaint = await complaintOf({ PORT: String(port) });
  other.close();
  expect(complaint).toBe(
    `Kontor cannot start: port ${port} is already in use. Stop the other program or set PORT.\n`,
  );
});

test('a database that cannot be reached gives one line, without the password', async () => {
  const port = await tryPort('127.0.0.1', 0);
  const complaint = await complaintOf({
    DATABASE_URL: `postgresql://kontor:secret@127.0.0.1:${port}/kontor`,
  });
  expect(complaint).toMatch(/^Kontor cannot start: .*DATABASE_URL cannot be reached: .*\n$/);
  expect(complaint).not.toContain('secret');
});

test('an ordinary owner of a database is enough, and row-level security binds it too', async () => {
  const url = new URL(inject('databaseServerUrl'));
  const superuser = await new pg.Client(url.href).connect();
  await superuser.query(`CREATE ROLE plain LOGIN PASSWORD 'plain'`);
  await superuser.query('CREATE DATABASE plain OWNER plain');
  await superuser.end();
  Object.assign(url, { username: 'plain', password: 'plain', pathname: 'plain' });

  await migrate(url.href);
  const app = await openApp(url.href);
  const stranger = new Client(app.server);
  await stranger.post('/setup', account);
  const admin = await stranger.signIn(account.email, account.password);
  const { id } = await admin.post('/companies', {
    name: 'A',
    country: 'AT',
    chart: 'EKR',
    fiscalYearStart: '2026-01-01',
  });
  const seen = [
    (await admin.inCompany(id).get('/accounts')).items.length > 0,
    await app.database.account.count(),
  ];
  await app.close();
  expect(seen).toEqual([true, 0]);
});
