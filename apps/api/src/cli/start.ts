import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { newSetupCode } from '#platform/access';
import { backUpDaily } from '#platform/backups';
import { tryPort } from '#platform/database/server';
import { isLoopback, StartFailure, type Settings } from '#platform/installation';
import { openApp, type App } from '../app.ts';
import { withDatabase } from './database.ts';

/** Beside this file, as source and when built. */
const JOB_THREAD = new URL(`job-thread${path.extname(import.meta.filename)}`, import.meta.url);
const FIRST_BACKUP_AFTER_MS = 5 * 60 * 1000;
const BACKUP_LOOKED_AT_EVERY_MS = 60 * 60 * 1000;

/** Serves until a signal arrives, then stops all that it started. */
export async function start(
  settings: Settings,
  { quiet, runsJobs }: { quiet: boolean; runsJobs: boolean },
): Promise<void> {
  const { host, port, dataFolder, databaseUrl, publicUrl } = settings;
  const signalled = nextSignal();
  await tryPort(host, port).catch((error: NodeJS.ErrnoException) => {
    throw cannotListen(error, settings);
  });

  await withDatabase(settings, async (url) => {
    // Behind a proxy, loopback is open to the world too.
    const setupCode = isLoopback(host) && !publicUrl ? undefined : newSetupCode();
    const app = await openApp(url, { settings, setupCode, runsJobs, jobThread: JOB_THREAD });
    try {
      const address = await app.server.listen({ host, port });
      if (!quiet) console.log(`Kontor is running at ${address}`);
      if (!quiet && !databaseUrl) console.log(`Its data is in ${dataFolder}`);
      if (setupCode && (await app.database.user.count()) === 0) {
        console.log(`Set-up code: ${setupCode}`);
      }
      if (!databaseUrl) void keepBackingUp(app, url, settings);
      await signalled;
    } finally {
      await app.close();
    }
  });
}

export async function work(settings: Settings): Promise<void> {
  const signalled = nextSignal();
  await withDatabase(settings, async (url) => {
    const app = await openApp(url, { settings });
    console.log('Kontor is working off jobs');
    await signalled;
    await app.close();
  });
}

/** Listening stays on, because npm passes Ctrl+C on and it arrives twice. */
function nextSignal(): Promise<unknown> {
  return new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, resolve);
  });
}

async function keepBackingUp(
  { server }: App,
  url: string,
  { backupFolder }: Settings,
): Promise<void> {
  for (await sleep(FIRST_BACKUP_AFTER_MS); ; await sleep(BACKUP_LOOKED_AT_EVERY_MS)) {
    await backUpDaily(url, backupFolder).catch((err: unknown) =>
      server.log.error({ err }, 'daily backup'),
    );
  }
}

function cannotListen({ code }: NodeJS.ErrnoException, { host, port }: Settings): StartFailure {
  return new StartFailure(
    code === 'EADDRINUSE'
      ? `port ${port} is already in use. Stop the other program or set PORT.`
      : `it cannot listen on ${host}:${port} (${code}). Check HOST and PORT.`,
  );
}
