import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { createInterface } from 'node:readline';

const BUILT_SERVER = path.resolve(import.meta.dirname, '../../../../dist/server/kontor.js');

export interface Server {
  readonly url: string;
  /** As the tables' owner, for the baselines. */
  readonly databaseUrl: string;
  /** The process's highest resident size in MB since the last call. Only Linux tells. */
  peakMemory(): number | undefined;
  stop(): Promise<void>;
}

export async function startServer(): Promise<Server> {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'kontor-bench-'));
  const child = spawn(process.execPath, [BUILT_SERVER, 'start'], {
    env: { ...process.env, HOST: '127.0.0.1', PORT: '0', KONTOR_DATA: folder, DATABASE_URL: '' },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const ended = once(child, 'exit');
  const read = (file: string): string => fs.readFileSync(path.resolve(folder, file), 'utf8');

  for await (const line of createInterface(child.stdout)) {
    const [url] = /http:\S+/.exec(line) ?? [];
    if (!url) continue;
    child.stdout.on(
      'data',
      (chunk) => String(chunk).startsWith('{') && console.error(String(chunk)),
    );
    const port = read('postgres/postmaster.pid').split('\n')[3];
    return {
      url,
      databaseUrl: `postgresql://kontor:${read('database-password')}@127.0.0.1:${port}/postgres`,
      peakMemory() {
        if (process.platform !== 'linux') return undefined;
        const [, kilobytes] = /VmHWM:\s*(\d+)/.exec(read(`/proc/${child.pid}/status`)) ?? [];
        fs.writeFileSync(`/proc/${child.pid}/clear_refs`, '5');
        return Math.round(Number(kilobytes) / 1024);
      },
      async stop() {
        child.kill();
        await ended;
        fs.rmSync(folder, { recursive: true });
      },
    };
  }
  throw new Error('Kontor did not start');
}
