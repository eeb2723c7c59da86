import type { Context } from '#platform/context';

/** Does the work with all its checks, and takes back what it stored. */
export async function onTrial<Result>(
  { db }: Context,
  work: () => Promise<Result>,
): Promise<Result> {
  await db.$executeRaw`SAVEPOINT trial`;
  const result = await work();
  await db.$executeRaw`ROLLBACK TO SAVEPOINT trial`;
  return result;
}
