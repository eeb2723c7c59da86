// Puts the platform and the modules together into one server with its worker.

import { healthApi } from '@kontor/contracts/platform';
import type { FastifyInstance } from 'fastify';
import { verifyBooks } from '#modules/overview';
import { accessRoutes, memberSubject } from '#platform/access';
import { backupRoutes } from '#platform/backups';
import { changeRoutes } from '#platform/changes';
import { isUnavailable, openDatabase, type Database } from '#platform/database';
import { fileRoutes } from '#platform/files';
import { createServer, route, type Route } from '#platform/http';
import { importRoutes, importSubject } from '#platform/imports';
import { readSettings, type Settings } from '#platform/installation';
import { jobRoutes, jobRunner, openQueue, startWorker, threadedRunner } from '#platform/jobs';
import { reportRoutes } from '#platform/reports';
import { searchRoutes } from '#platform/search';
import { IMPORTERS, JOBS, MODULES } from './modules.ts';

export interface App {
  readonly server: FastifyInstance;
  readonly database: Database;
  readonly routes: readonly Route[];
  close(): Promise<void>;
}

interface Options {
  readonly settings?: Settings;
  readonly setupCode?: string | undefined;
  /** False leaves the jobs to other processes. */
  readonly runsJobs?: boolean;
  /** The script of the thread that runs the jobs. Without one they run beside the requests. */
  readonly jobThread?: URL;
}

/** The database must be migrated. The server is ready but does not listen yet. */
export async function openApp(
  databaseUrl: string,
  { settings = readSettings({}), setupCode, runsJobs = true, jobThread }: Options = {},
): Promise<App> {
  let server: FastifyInstance | undefined;
  // Each request tells of a database that is away; the idle queue need not.
  function onError(err: unknown): void {
    if (!isUnavailable(err)) server?.log.error({ err }, 'job');
  }
  const queue = await openQueue(databaseUrl, onError);
  const database = await openDatabase(databaseUrl);
  const routes = [
    ...allRoutes(setupCode),
    ...backupRoutes({ databaseUrl, folder: settings.backupFolder, verify: verifyBooks }),
  ];
  server = await createServer({ database, queue }, routes, settings);

  const runner = jobThread
    ? threadedRunner(jobThread, { databaseUrl }, onError)
    : jobRunner({ database, jobs: JOBS, onError });
  if (runsJobs) await startWorker(database, queue, runner);

  async function close(): Promise<void> {
    runner.stop();
    await server?.close();
    // A request that the stop cuts off is rolled back, which is no fault.
    if (server) server.log.level = 'silent';
    await queue.stop({ timeout: 10_000 });
    await database.$disconnect();
  }
  return { server, database, routes, close };
}

function allRoutes(setupCode: string | undefined): Route[] {
  return [
    // Like every route it opens a transaction, so it answers only while the database does.
    route(healthApi.get, () => ({ status: 'ok' as const })),
    ...accessRoutes(setupCode),
    ...MODULES.flatMap((module) => module.routes),
    ...reportRoutes(
      MODULES.flatMap(({ reports = [], country }) =>
        reports.map((report) => ({ country, ...report })),
      ),
    ),
    ...searchRoutes(MODULES.flatMap((module) => module.searches ?? [])),
    ...changeRoutes([
      memberSubject,
      importSubject,
      ...MODULES.flatMap((module) => module.changeSubjects ?? []),
    ]),
    ...importRoutes(IMPORTERS),
    ...fileRoutes,
    ...jobRoutes,
  ];
}
