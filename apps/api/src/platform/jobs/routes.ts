import { problem } from '@kontor/contracts/endpoint';
import { jobApi, type Job } from '@kontor/contracts/platform';
import type { UserContext } from '#platform/context';
import { readChoice } from '#platform/database';
import { found } from '#platform/errors';
import { ACCESS_LEVELS, authorise, route } from '#platform/http';
import { UNFINISHED } from './runner.ts';

export const jobRoutes = [
  route(jobApi.get, (context, { params }) => getOwnJob(context, params.jobId)),

  route(jobApi.cancel, async (context, { params }) => {
    const { id } = await getOwnJob(context, params.jobId);
    await context.db.job.updateMany({
      where: { id, state: UNFINISHED },
      data: { state: 'cancelled', upload: null },
    });
    return getOwnJob(context, id);
  }),
];

/** A result may hold salaries, so only who started the job sees it, and only with the right. */
async function getOwnJob({ db, user }: UserContext, id: string): Promise<Job> {
  const job = found(
    await db.job.findFirst({ where: { id, userId: user.id }, omit: { upload: true, input: true } }),
  );
  await authorise(db, user, readChoice(ACCESS_LEVELS, job.access), job.companyId ?? undefined);
  const { state, progress, result } = job;
  return { id, state, progress, result, problem: problem.nullable().parse(job.problem) };
}
