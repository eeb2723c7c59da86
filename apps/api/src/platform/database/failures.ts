import { z } from 'zod';

const adapterFailure = z.object({ cause: z.object({ originalCode: z.string() }) });
const prismaFailure = z.object({ meta: z.object({ driverAdapterError: adapterFailure }) });

/** PostgreSQL's own error code, wherever Prisma has put it. */
export function sqlStateOf(error: unknown): string | undefined {
  const failure =
    adapterFailure.safeParse(error).data ??
    prismaFailure.safeParse(error).data?.meta.driverAdapterError;
  return failure?.cause.originalCode;
}
