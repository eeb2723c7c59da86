import { z } from 'zod';
import { endpoint, id, problem } from '../endpoint/index.ts';

const JOB_STATES = ['queued', 'running', 'done', 'failed', 'cancelled'] as const;

const job = z.object({
  id,
  state: z.enum(JOB_STATES),
  progress: z.number().describe('From 0 to 1'),
  result: z.unknown().describe('Once done: what the route that started the job describes'),
  problem: problem.nullable(),
});
export type Job = z.output<typeof job>;

const accepted = z.object({ jobId: id });

interface JobAnswer<Result> {
  response: typeof accepted;
  status: 202;
  jobResult: Result;
}

/** Spread into an endpoint that starts a job. */
export function startsJob<Result extends z.ZodType>(jobResult: Result): JobAnswer<Result> {
  return { response: accepted, status: 202, jobResult };
}

export const jobApi = {
  get: endpoint({
    method: 'GET',
    path: '/jobs/:jobId',
    summary: 'Read the state and result of a job that one has started',
    access: 'signed-in',
    response: job,
  }),
  cancel: endpoint({
    method: 'POST',
    path: '/jobs/:jobId/cancel',
    summary: 'Cancel a job that has not finished; it then stores nothing',
    access: 'signed-in',
    response: job,
  }),
};
