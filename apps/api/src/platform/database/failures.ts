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

/** Connection trouble, and a server that shuts down or starts up. */
const UNAVAILABLE_STATES = /^(08|57P0[1-3])/;
const UNAVAILABLE_TEXTS =
  /ECONN(REFUSED|RESET)|EPIPE|Connection terminated|not queryable|reach database server|closed the connection|database system is/;

export function isUnavailable(error: unknown): boolean {
  // The queue and the backups use the driver without Prisma.
  const { code = '', message = '' } = Object(error);
  return (
    UNAVAILABLE_STATES.test(sqlStateOf(error) ?? code) ||
    UNAVAILABLE_TEXTS.test(`${code} ${message}`)
  );
}
