import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { createInterface } from 'node:readline';

const BUILT_SERVER = path.resolve(import.meta.dirname, '../../../../dist/server/launch.js');

export interface Running {
  readonly process: ChildProcess;
  /** Empty for a worker. */
  readonly url: string;
  end(signal?: NodeJS.Signals): Promise<void>;
}

export interface Server {
  readonly url: string;
  /** As the tables' owner, for the baselines. */
  readonly databaseUrl: string;
  /** The process's highest resident size in MB since the last call. Only Linux tells. */
  peakMemory(): number | undefined;
  stop(): Promise<void>;
}

/** Runs the built `kontor` on loopback until it says that it is ready. Its log is passed on. */
export async function runKontor(
  args: readonly string[],
  settings: NodeJS.ProcessEnv,
): Promise<Running> {
  const usual = { HOST: '127.0.0.1', PORT: '0', DATABASE_URL: '', KONTOR_RATE_LIMIT: '1000000' };
  const child = spawn(process.execPath, [BUILT_SERVER, ...args], {
    env: { ...process.env, ...usual, ...settings },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const ended = once(child, 'exit');
  const lines = createInterface(child.stdout).on('line', (line) => {
    if (line.startsWith('{') && !line.includes('database-unavailable'))
      console.error(line.slice(0, 600));
  });
  const [first] = await Promise.race([once(lines, 'line'), ended]);
  if (typeof first !== 'string') throw new Error('Kontor did not start');
  return {
    process: child,
    url: /http:\S+/.exec(first)?.[0] ?? '',
    async end(signal) {
      child.kill(signal);
      await ended;
    },
  };
}

export function newDataFolder(): string {
  return fs.mkdtempSync(path.join(os.tmpdir(), 'kontor-bench-'));
}

export function embeddedDatabase(folder: string): { pid: number; url: string } {
  const read = (file: string): string => fs.readFileSync(path.join(folder, file), 'utf8');
  const [pid, , , port] = read('postgres/postmaster.pid').split('\n');
  const url = `postgresql://kontor:${read('database-password')}@127.0.0.1:${port}/postgres`;
  return { pid: Number(pid), url };
}

export async function startServer(): Promise<Server> {
  const folder = newDataFolder();
  const running = await runKontor(['start'], { KONTOR_DATA: folder });
  const status = `/proc/${running.process.pid}`;
  return {
    url: running.url,
    databaseUrl: embeddedDatabase(folder).url,
    peakMemory() {
      if (process.platform !== 'linux') return undefined;
      const [, kilobytes] =
        /VmHWM:\s*(\d+)/.exec(fs.readFileSync(`${status}/status`, 'utf8')) ?? [];
      fs.writeFileSync(`${status}/clear_refs`, '5');
      return Math.round(Number(kilobytes) / 1024);
    },
    async stop() {
      await running.end();
      fs.rmSync(folder, { recursive: true });
    },
  };
}
