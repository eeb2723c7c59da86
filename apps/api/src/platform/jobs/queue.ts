import { PgBoss } from 'pg-boss';
import { QUEUE } from './job.ts';

/** pg-boss only delivers the ids. State and results are in the table `Job`. */
export async function openQueue(url: string, onError: (error: Error) => void): Promise<PgBoss> {
  const queue = new PgBoss({
    connectionString: url,
    max: 3,
    schedule: false,
    useListenNotify: true,
  });
  queue.on('error', onError);
  await queue.start();
  await queue.createQueue(QUEUE, {
    notify: true,
    // A job whose worker has died is delivered again once its heartbeat stops.
    heartbeatSeconds: 30,
    expireInSeconds: 6 * 60 * 60,
    retryLimit: 3,
  });
  return queue;
}
