// After a few wrong passwords each further attempt has to wait, twice as long every time.

import { defineError, type KontorError } from '@kontor/domain/errors';
import type { PublicContext } from '#platform/context';
import { lock } from '#platform/database';

/** A network address gets more tries, because a whole office may share it. */
const FREE_FAILURES = { email: 5, address: 50 };
const FIRST_WAIT_SECONDS = 30;
const LONGEST_WAIT_SECONDS = 15 * 60;
const FORGOTTEN_AFTER_MS = 60 * 60 * 1000;

const throttled = defineError(
  'sign-in-throttled',
  (p: { seconds: number }) => ({
    de: `Zu viele Fehlversuche. Bitte versuchen Sie es in ${p.seconds} Sekunden erneut.`,
    en: `Too many failed attempts. Please try again in ${p.seconds} seconds.`,
  }),
  'throttled',
);

/** Runs `check` unless the caller has to wait. The count must be committed, so nothing is thrown. */
export async function throttle(
  { db, now }: PublicContext,
  caller: { email: string; address: string },
  check: () => Promise<boolean>,
): Promise<boolean | KontorError> {
  const byEmail = { key: `email:${caller.email}`, free: FREE_FAILURES.email };
  const counters = [{ key: `address:${caller.address}`, free: FREE_FAILURES.address }, byEmail];
  await db.signInThrottle.deleteMany({
    where: { failedAt: { lt: new Date(now.getTime() - FORGOTTEN_AFTER_MS) } },
  });

  for (const { key, free } of counters) {
    // Parallel guesses queue up here, so each sees the failures of the ones before it.
    await lock(db, `sign-in:${key}`);
    const record = await db.signInThrottle.findUnique({ where: { key } });
    if (!record || record.failures < free) continue;
    const wait = Math.min(FIRST_WAIT_SECONDS * 2 ** (record.failures - free), LONGEST_WAIT_SECONDS);
    const seconds = Math.ceil(wait - (now.getTime() - record.failedAt.getTime()) / 1000);
    if (seconds > 0) return throttled({ seconds });
  }

  if (await check()) {
    await db.signInThrottle.deleteMany({ where: { key: byEmail.key } });
    return true;
  }
  for (const { key } of counters) {
    await db.signInThrottle.upsert({
      where: { key },
      create: { key, failures: 1, failedAt: now },
      update: { failures: { increment: 1 }, failedAt: now },
    });
  }
  return false;
}
