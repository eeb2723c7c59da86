// Named locks that last until the transaction ends.

import type { Transaction } from './database.ts';

export async function lock(db: Transaction, name: string): Promise<void> {
  await db.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(${name}, 0))`;
}

/** Any number of transactions can hold this at once, but none while one holds `lock`. */
export async function lockShared(db: Transaction, name: string): Promise<void> {
  await db.$executeRaw`SELECT pg_advisory_xact_lock_shared(hashtextextended(${name}, 0))`;
}
