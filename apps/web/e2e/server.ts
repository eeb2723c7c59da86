import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { createInterface } from 'node:readline';

const BUILT_SERVER = path.resolve(import.meta.dirname, '../../../dist/server/launch.js');

export interface RunningKontor {
  url: string;
  stop(): Promise<void>;
}

/** The built product, on a free port and with an empty data folder. */
export async function startKontor(): Promise<RunningKontor> {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'kontor-e2e-'));
  const server = spawn(process.execPath, [BUILT_SERVER, 'start'], {
    env: { ...process.env, HOST: '127.0.0.1', PORT: '0', KONTOR_DATA: folder, DATABASE_URL: '' },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const ended = once(server, 'exit');
  async function stop() {
    server.kill();
    await ended;
    fs.rmSync(folder, { recursive: true });
  }

  for await (const line of createInterface(server.stdout)) {
    const [url] = /http:\S+/.exec(line) ?? [];
    if (!url) continue;
    // Once it runs, the server logs only faults, as JSON.
    server.stdout
      .on('data', (chunk) => String(chunk).startsWith('{') && process.stderr.write(chunk))
      .resume();
    return { url, stop };
  }
  throw new Error('Kontor did not start');
}
