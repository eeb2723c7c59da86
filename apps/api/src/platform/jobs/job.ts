import type { Endpoint, Sent } from '@kontor/contracts/endpoint';
import type { PgBoss } from 'pg-boss';
import type { z } from 'zod';
import type { UserContext } from '#platform/context';
import { jsonColumn, type Transaction } from '#platform/database';
import type { ContextFor } from '#platform/http';

export const QUEUE = 'jobs';

/** Takes the share done, from 0 to 1. It throws once the job has been cancelled. */
export type Progress = (share: number) => Promise<void>;

export interface JobTools {
  readonly progress: Progress;
  /** Empty unless the job was started with a file. */
  readonly upload: Uint8Array;
  /** Stores at once, whatever becomes of the job. For what cannot be taken back, such as an e-mail. */
  readonly commit: (work: (db: Transaction) => Promise<unknown>) => Promise<unknown>;
}

type JobEndpoint = Endpoint & { jobResult: z.ZodType };

export interface JobDefinition<Input extends z.ZodType = z.ZodType> {
  readonly kind: string;
  /** The route that starts the job. Its right and its result are the job's. */
  readonly endpoint: JobEndpoint;
  readonly input: Input;
  /** It only reads, and sees one state throughout while others go on writing. */
  readonly snapshot?: boolean;
  run(context: UserContext, input: unknown, tools: JobTools): Promise<unknown>;
}

/** A job runs in one transaction: it stores everything or, failed or cancelled, nothing. */
export function defineJob<Of extends JobEndpoint, Input extends z.ZodType>(definition: {
  kind: string;
  endpoint: Of;
  input: Input;
  snapshot?: boolean;
  run: (
    context: ContextFor<Of['access']> & UserContext,
    input: z.output<Input>,
    tools: JobTools,
  ) => Promise<Sent<Of['jobResult']>>;
}): JobDefinition<Input> {
  return definition;
}

export async function startJob<Input extends z.ZodType<object, object>>(
  context: UserContext & { companyId?: string },
  queue: PgBoss,
  { kind, endpoint }: JobDefinition<Input>,
  input: z.input<Input>,
  upload?: Uint8Array,
): Promise<{ jobId: string }> {
  const { db, user, companyId, language } = context;
  const { id } = await db.job.create({
    data: {
      kind,
      userId: user.id,
      companyId,
      access: endpoint.access,
      language,
      input: jsonColumn(input),
      upload: upload && new Uint8Array(upload),
    },
    select: { id: true },
  });
  // Imported here, so that the job thread need not load the queue.
  const { fromPrisma } = await import('pg-boss');
  await queue.send(QUEUE, { jobId: id }, { db: fromPrisma(db) });
  return { jobId: id };
}
