import type { Endpoint } from '@kontor/contracts/endpoint';
import { jobApi, type Job } from '@kontor/contracts/platform';
import { useMutation } from '@tanstack/react-query';
import { useEffect, useRef, useState } from 'react';
import type { z } from 'zod';
import { call, refresh, Refusal, send, useInCompany, type Call } from '#ui/api';

type JobEndpoint = Endpoint & { jobResult: z.ZodType };

export interface JobState {
  readonly running: boolean;
  readonly progress: number;
  readonly error: Error | null;
  readonly cancel: () => void;
}

export interface JobControl<Of extends JobEndpoint> extends JobState {
  readonly start: (request?: Call<Of>) => void;
  readonly result: z.output<Of['jobResult']> | undefined;
}

const FIRST_POLL_MS = 60;
const SLOWEST_POLL_MS = 500;

/** Starts a route's job and follows it. Once it is done, the screen is refreshed. */
export function useJob<Of extends JobEndpoint>(
  endpoint: Of,
  onDone?: (result: z.output<Of['jobResult']>) => void,
): JobControl<Of> {
  const inCompany = useInCompany();
  const [job, setJob] = useState<Job>();

  const isShown = useRef(false);
  useEffect(() => {
    isShown.current = true;
    return () => void (isShown.current = false);
  }, []);

  const mutation = useMutation({
    async mutationFn(request: Call<Of> | undefined) {
      setJob(undefined);
      const { jobId } = await (await send(endpoint, inCompany(request))).json();
      const ended = await follow(jobId, setJob);
      if (ended.problem) throw new Refusal(ended.problem);
      const schema: Of['jobResult'] = endpoint.jobResult;
      return ended.state === 'done' ? schema.parse(ended.result) : undefined;
    },
    async onSuccess(result) {
      // `onDone` may lead to another screen, which would surprise a user who has moved on.
      const isStillHere = isShown.current;
      await refresh();
      if (result !== undefined && isStillHere) onDone?.(result);
    },
  });

  return {
    start: (request) => mutation.mutate(request),
    running: mutation.isPending,
    progress: job?.progress ?? 0,
    result: mutation.data,
    error: mutation.error,
    cancel: () => void (job && call(jobApi.cancel, { params: { jobId: job.id } })),
  };
}

async function follow(jobId: string, onNews: (job: Job) => void): Promise<Job> {
  for (let wait = FIRST_POLL_MS; ; wait = Math.min(wait * 1.5, SLOWEST_POLL_MS)) {
    await new Promise((resolve) => setTimeout(resolve, wait));
    const job = await call(jobApi.get, { params: { jobId } }).catch((error: unknown) => {
      // The job outlives a restart of the server, so we wait for that too.
      if (error instanceof Refusal && error.problem.status === 0) return undefined;
      throw error;
    });
    if (!job) continue;
    onNews(job);
    if (job.state !== 'queued' && job.state !== 'running') return job;
  }
}
