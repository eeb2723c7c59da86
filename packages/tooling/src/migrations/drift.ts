import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { migrate, startEmbeddedServer } from '@kontor/api/database';
import { missingSql } from './schema-diff.ts';

/** Applies all migrations to a scratch database and tells what the schema has beyond them. */
export async function findDrift(): Promise<string> {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'kontor-drift-'));
  const server = await startEmbeddedServer(folder);
  try {
    await migrate(server.url);
    return await missingSql(server.url);
  } finally {
    await server.stop();
    fs.rmSync(folder, { recursive: true });
  }
}
