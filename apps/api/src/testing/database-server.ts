// Starts one PostgreSQL for a whole test run, with a migrated database for each file to copy.

import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import pg from 'pg';
import type { TestProject } from 'vitest/node';
import { migrate, startEmbeddedServer } from '#platform/database/server';
import { openQueue } from '#platform/jobs';

declare module 'vitest' {
  interface ProvidedContext {
    databaseServerUrl: string;
  }
}

export default async function setUp(project: TestProject): Promise<() => Promise<void>> {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'kontor-test-'));
  const server = await startEmbeddedServer(folder);
  async function tearDown(): Promise<void> {
    await server.stop();
    fs.rmSync(folder, { recursive: true });
  }
  try {
    await createTemplate(server.url);
  } catch (error) {
    await tearDown();
    throw error;
  }
  project.provide('databaseServerUrl', server.url);
  return tearDown;
}

async function createTemplate(serverUrl: string): Promise<void> {
  const client = await new pg.Client(serverUrl).connect();
  // Nothing here has to outlast a power cut, or lives long enough to need tidying.
  for (const setting of ['fsync', 'full_page_writes', 'synchronous_commit', 'autovacuum'])
    await client.query(`ALTER SYSTEM SET ${setting} = off`);
  await client.query('SELECT pg_reload_conf()');
  await client.query('CREATE DATABASE migrated');
  await client.end();
  const url = new URL('migrated', serverUrl).href;
  await migrate(url);
  const queue = await openQueue(url, () => undefined);
  await queue.stop();
}
