import { sqlStateOf } from '#platform/database';

interface Logged {
  readonly [field: string]: unknown;
  readonly type: string;
  readonly message: string;
  readonly stack: string;
}

const LONGEST_MESSAGE = 300;

/** Errors quote the values that they failed on. The log gets what failed and where, without them. */
export function loggedForm(thrown: unknown): Logged {
  const error = thrown instanceof Error ? thrown : new Error(String(Object(thrown).message));
  // Prisma prints the whole call first, and PostgreSQL the whole row last.
  const gist =
    error.message
      .trim()
      .split('\n')
      .at(-1)
      ?.split(/Failing row|Key \(/)[0] ?? '';
  return {
    type: error.name,
    message: gist.replace(/kontor_[\w-]{20,}|\d[\d.,]*/g, '#').slice(0, LONGEST_MESSAGE),
    sqlState: sqlStateOf(thrown),
    stack: error.stack?.match(/^ +at .*$/gm)?.join('\n') ?? '',
  };
}
