// Jobs run in a thread of their own, so that no calculation holds up a request.
// The thread starts with the first job and ends when it has been idle, which gives its memory back.

import { parentPort, Worker } from 'node:worker_threads';
import { loggedForm } from '#platform/errors';
import type { JobRunner } from './runner.ts';

const IDLE_MS = 60_000;

/** A job to run, and a ticket that tells two deliveries of it apart. */
type Order = { id: string; ticket: number } | 'stop';
type Notice = { ticket?: number; failure?: object };

interface Thread {
  readonly worker: Worker;
  readonly waiting: Map<number, PromiseWithResolvers<void>>;
}

/** `script` calls `serveJobs`, and finds `data` as its `workerData`. */
export function threadedRunner(
  script: URL,
  data: object,
  onError: (error: unknown) => void,
): JobRunner {
  let thread: Thread | undefined;
  let idle: NodeJS.Timeout | undefined;
  let tickets = 0;

  function start(): Thread {
    const worker = new Worker(script, { workerData: data });
    const waiting: Thread['waiting'] = new Map();
    worker.on('message', ({ ticket, failure }: Notice) => {
      const job = ticket === undefined ? undefined : waiting.get(ticket);
      if (failure) (job?.reject ?? onError)(Object.assign(new Error(), failure));
      else job?.resolve();
    });
    worker.on('error', (error) => {
      if (thread?.worker === worker) thread = undefined;
      onError(error);
      for (const { reject } of waiting.values()) reject(error);
    });
    return { worker, waiting };
  }

  function end(): void {
    void thread?.worker.terminate();
    thread = undefined;
  }

  return {
    async run(id) {
      clearTimeout(idle);
      const { worker, waiting } = (thread ??= start());
      const ticket = tickets++;
      const ended = Promise.withResolvers<void>();
      waiting.set(ticket, ended);
      worker.postMessage({ id, ticket } satisfies Order, []);
      try {
        await ended.promise;
      } finally {
        waiting.delete(ticket);
        if (thread?.waiting === waiting && waiting.size === 0)
          idle = setTimeout(end, IDLE_MS).unref();
      }
    },
    stop: () => thread?.worker.postMessage('stop' satisfies Order, []),
  };
}

/** The thread's side. */
export function serveJobs(runnerWith: (onError: (error: unknown) => void) => JobRunner): void {
  const tell = (notice: Notice): void => parentPort?.postMessage(notice, []);
  const runner = runnerWith((error) => tell({ failure: loggedForm(error) }));
  parentPort?.on('message', (order: Order) => {
    if (order === 'stop') return runner.stop();
    runner.run(order.id).then(
      () => tell({ ticket: order.ticket }),
      (error: unknown) => tell({ ticket: order.ticket, failure: loggedForm(error) }),
    );
  });
}
