import type { PgBoss } from 'pg-boss';
import type { Database } from '#platform/database';
import { QUEUE } from './job.ts';
import { recordFailure, UNFINISHED, type JobRunner } from './runner.ts';

/** Hands what the queue delivers to the runner, two jobs at a time. */
export async function startWorker(
  database: Database,
  queue: PgBoss,
  runner: JobRunner,
): Promise<void> {
  // What a killed server left behind need not wait for its heartbeat to lapse.
  const left = await database.job.findMany({ where: { state: UNFINISHED }, select: { id: true } });
  for (const { id } of left) await queue.send(QUEUE, { jobId: id });

  const options = {
    localConcurrency: 2,
    pollingIntervalSeconds: 1,
    notifyPollingIntervalSeconds: 1,
  };
  await queue.work<{ jobId: string }>(QUEUE, options, async (deliveries) => {
    for (const { data } of deliveries) await deliver(database, runner, data.jobId);
  });
}

/** A job that took its thread down, as for want of memory, would only do so again. */
export async function deliver(database: Database, runner: JobRunner, id: string): Promise<void> {
  await runner.run(id).catch((error: unknown) => recordFailure(database, id, error));
}
