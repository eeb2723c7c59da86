// Runs a job in its one transaction, and records how it ended.

import { setTimeout as sleep } from 'node:timers/promises';
import type { Problem } from '@kontor/contracts/endpoint';
import { LANGUAGES } from '@kontor/domain/wording';
import { publicContext } from '#platform/context';
import {
  isUnavailable,
  jsonColumn,
  lock,
  readChoice,
  transact,
  type Database,
} from '#platform/database';
import { forbidden, toProblem } from '#platform/errors';
import { ACCESS_LEVELS, authorise } from '#platform/http';
import type { JobState, Prisma } from '#prisma';
import type { JobDefinition, JobTools, Progress } from './job.ts';

export interface JobRunner {
  run(id: string): Promise<void>;
  /** Running jobs roll back at their next step, and run again after the restart. */
  stop(): void;
}

interface Site {
  readonly database: Database;
  readonly jobs: readonly JobDefinition[];
  readonly onError: (error: unknown) => void;
  readonly stopping: AbortSignal;
}

export const UNFINISHED: { in: JobState[] } = { in: ['queued', 'running'] };

/** The job was cancelled or done elsewhere, or the server is stopping. */
class Interrupted extends Error {}

export function jobRunner(site: Omit<Site, 'stopping'>): JobRunner {
  const stopper = new AbortController();
  return {
    run: (id) => runPatiently({ ...site, stopping: stopper.signal }, id),
    stop: () => stopper.abort(),
  };
}

/** A job outlasts a restart of the database. */
async function runPatiently(site: Site, id: string): Promise<void> {
  while (!site.stopping.aborted) {
    try {
      return await runJob(site, id);
    } catch (error) {
      if (!isUnavailable(error)) throw error;
      await sleep(1000);
    }
  }
}

async function runJob(site: Site, id: string): Promise<void> {
  const { database } = site;
  const job = await database.job.findUnique({ where: { id }, include: { user: true } });
  // A restore has removed it.
  if (!job) return;
  const language = readChoice(LANGUAGES, job.language);
  const companyId = job.companyId ?? undefined;
  const update = async (
    db: Prisma.TransactionClient,
    data: Prisma.JobUpdateInput,
  ): Promise<void> => {
    const { count } = await db.job.updateMany({ where: { id, state: UNFINISHED }, data });
    if (count === 0) throw new Interrupted();
  };
  // Written outside the job's transaction, so that it shows while the job runs.
  const progress: Progress = async (share) => {
    if (site.stopping.aborted) throw new Interrupted();
    await update(database, { state: 'running', progress: share });
  };

  const definition = site.jobs.find(({ kind }) => kind === job.kind);
  const snapshot = definition?.snapshot ?? false;

  try {
    await transact(database, { userId: job.userId, companyId, snapshot }, async (db) => {
      // A second delivery waits here and then finds the job finished.
      await lock(db, `job:${id}`);
      await progress(0);
      if (!definition) throw new Error(`There is no job of the kind ${job.kind}`);
      if (!job.user.active) throw forbidden();

      const access = readChoice(ACCESS_LEVELS, job.access);
      const permission = await authorise(db, job.user, access, companyId);
      const context = { ...publicContext(db, language), ...permission };
      const tools: JobTools = {
        progress,
        upload: job.upload ?? new Uint8Array(),
        commit: (work) => transact(database, { userId: job.userId, companyId }, work),
      };
      const outcome = await definition.run(context, definition.input.parse(job.input), tools);
      const result = jsonColumn(Object(definition.endpoint.jobResult.parse(outcome)));
      await update(snapshot ? database : db, { state: 'done', progress: 1, result, upload: null });
    });
  } catch (error) {
    if (error instanceof Interrupted) return;
    if (isUnavailable(error)) throw error;
    if ((await recordFailure(database, id, error)).status >= 500) site.onError(error);
  }
}

export async function recordFailure(
  database: Database,
  id: string,
  error: unknown,
): Promise<Problem> {
  const job = await database.job.findUnique({ where: { id }, select: { language: true } });
  const problem = toProblem(error, readChoice(LANGUAGES, job?.language ?? 'en'));
  await database.job.updateMany({
    where: { id, state: UNFINISHED },
    data: { state: 'failed', problem, upload: null },
  });
  return problem;
}
