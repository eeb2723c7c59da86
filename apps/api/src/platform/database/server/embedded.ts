// The embedded PostgreSQL: created on first use, adopted if a killed Kontor left it running.

import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { StartFailure } from '#platform/installation';
import { programsFor, type Programs } from './binaries.ts';
import { tryPort } from './ports.ts';

export interface DatabaseServer {
  readonly url: string;
  stop(): Promise<void>;
}

const USER = 'kontor';
const LOOPBACK = '127.0.0.1';
const START_ATTEMPTS = 8;
const RETRY_MS = 500;
const SETTINGS = [
  `listen_addresses=${LOOPBACK}`,
  'unix_socket_directories=',
  'shared_buffers=256MB',
  // The details of an error would put the refused row, perhaps a salary, into the log.
  'log_error_verbosity=terse',
];

export async function startEmbeddedServer(dataFolder: string): Promise<DatabaseServer> {
  fs.mkdirSync(dataFolder, { recursive: true, mode: 0o700 });
  const cluster = path.join(dataFolder, 'postgres');
  const passwordFile = path.join(dataFolder, 'database-password');
  if (!fs.existsSync(cluster)) await initialise(cluster, passwordFile);
  const password = fs.readFileSync(passwordFile, 'utf8').trim();

  const programs = programsFor(cluster);
  const urlFor = (port: number): string =>
    `postgresql://${USER}:${password}@${LOOPBACK}:${port}/postgres`;

  for (let attempt = 1; attempt <= START_ATTEMPTS; attempt++) {
    const port = recordedPort(cluster) ?? 0;
    const presence =
      (port > 0 && (await connect(urlFor(port)))) ||
      (await connect(urlFor(await launch(programs, await tryPort(LOOPBACK, 0)))));
    if (presence) return supervised(programs, presence, urlFor(presence.port));
    // The workers of a killed server hold its shared memory for a moment.
    await sleep(attempt * RETRY_MS);
  }
  throw new StartFailure(`PostgreSQL did not start; see ${path.join(cluster, 'server.log')}.`);
}

/** Works in a draft folder, so that an interrupted first start leaves no half cluster behind. */
async function initialise(cluster: string, passwordFile: string): Promise<void> {
  const draft = `${cluster}.draft`;
  fs.rmSync(draft, { recursive: true, force: true });
  fs.mkdirSync(draft, { mode: 0o700 });
  fs.writeFileSync(passwordFile, randomBytes(24).toString('hex'), { mode: 0o600, flush: true });

  const { ok, output } = await programsFor(draft).initdb(passwordFile, [
    `--username=${USER}`,
    '--auth=scram-sha-256',
    '--encoding=UTF8',
    `--locale=${process.platform === 'linux' ? 'C.UTF-8' : 'C'}`,
    '--locale-provider=icu',
    '--icu-locale=de-DE',
  ]);
  if (!ok) throw new StartFailure(`PostgreSQL could not be set up: ${output.split('\n')[0]}`);
  fs.renameSync(draft, cluster);
}

/** The fourth line of the lock file is the port of the server that wrote it. */
function recordedPort(cluster: string): number | undefined {
  const lockFile = path.join(cluster, 'postmaster.pid');
  if (!fs.existsSync(lockFile)) return undefined;
  return Number(fs.readFileSync(lockFile, 'utf8').split('\n')[3]);
}

/** A server that dies is started again on its port, where the connection pools look for it. */
function supervised(programs: Programs, first: pg.Client, url: string): DatabaseServer {
  let presence = first;
  let stopping = false;
  let revival: Promise<void> | undefined;

  async function revive(): Promise<void> {
    for (await sleep(RETRY_MS); !stopping; await sleep(RETRY_MS)) {
      await launch(programs, first.port);
      const again = await connect(url);
      if (again) return watch(again);
    }
  }
  function watch(client: pg.Client): void {
    presence = client.once('end', () => void (stopping || (revival = revive())));
  }
  watch(first);
  return {
    url,
    async stop() {
      stopping = true;
      await revival;
      await stopUnlessShared(programs, presence);
    },
  };
}

async function launch(programs: Programs, port: number): Promise<number> {
  const options = [`-p ${port}`, ...SETTINGS.map((setting) => `-c ${setting}`)].join(' ');
  await programs.pgCtl(['start', '-w', '-t', '600', '-l', 'server.log', '-o', options]);
  return port;
}

const PRESENCE = 'kontor-embedded';

/** Each process that uses the server keeps one named connection, so the last one can tell. */
async function connect(url: string): Promise<pg.Client | undefined> {
  const client = new pg.Client({
    connectionString: url,
    application_name: PRESENCE,
    connectionTimeoutMillis: 3000,
  });
  client.on('error', () => undefined);
  return client.connect().then(
    () => client,
    () => undefined,
  );
}

async function stopUnlessShared(programs: Programs, presence: pg.Client): Promise<void> {
  const sql = 'SELECT FROM pg_stat_activity WHERE application_name = $1';
  const users = await presence.query(sql, [PRESENCE]).then(
    ({ rows }) => rows.length,
    () => 0,
  );
  await presence.end();
  if (users <= 1) await programs.pgCtl(['stop', '-w', '-m', 'fast']);
}
