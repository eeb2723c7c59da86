// Puts the platform and the modules together into one server with its worker.

import { healthApi } from '@kontor/contracts/platform';
import type { FastifyInstance } from 'fastify';
import { assets } from '#modules/assets';
import { banking } from '#modules/banking';
import { companies } from '#modules/companies';
import { exchange } from '#modules/exchange';
import { dunning, ledger, periodEnd } from '#modules/ledger';
import { overview, verifyBooks } from '#modules/overview';
import { payments } from '#modules/payments';
import { payroll } from '#modules/payroll';
import { tax } from '#modules/tax';
import { accessRoutes, memberSubject } from '#platform/access';
import { backupRoutes } from '#platform/backups';
import { changeRoutes } from '#platform/changes';
import { isUnavailable, openDatabase, type Database } from '#platform/database';
import { fileRoutes } from '#platform/files';
import { createServer, route, type Route } from '#platform/http';
import { importJob, importRoutes, importSubject } from '#platform/imports';
import { readSettings, type Settings } from '#platform/installation';
import { jobRoutes, openQueue, startWorker } from '#platform/jobs';
import type { Module } from '#platform/module';
import { reportRoutes } from '#platform/reports';
import { searchRoutes } from '#platform/search';
import { demo } from './demo/index.ts';

export interface App {
  readonly server: FastifyInstance;
  readonly database: Database;
  readonly routes: readonly Route[];
  close(): Promise<void>;
}

const MODULES: readonly Module[] = [
  companies,
  ledger,
  periodEnd,
  dunning,
  tax,
  payments,
  banking,
  assets,
  payroll,
  exchange,
  overview,
  demo,
];
const IMPORTERS = MODULES.flatMap((module) => module.importers ?? []);

interface Options {
  readonly settings?: Settings;
  readonly setupCode?: string | undefined;
  /** False leaves the jobs to other processes. */
  readonly runsJobs?: boolean;
}

/** The database must be migrated. The server is ready but does not listen yet. */
export async function openApp(
  databaseUrl: string,
  { settings = readSettings({}), setupCode, runsJobs = true }: Options = {},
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

  const stopper = new AbortController();
  const jobs = [importJob(IMPORTERS), ...MODULES.flatMap((module) => module.jobs ?? [])];
  if (runsJobs) await startWorker({ database, queue, jobs, onError, stopping: stopper.signal });

  async function close(): Promise<void> {
    stopper.abort();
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
