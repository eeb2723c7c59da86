// A POST that is sent again with its `Idempotency-Key` gets the first answer and does nothing.

import { createHash } from 'node:crypto';
import { defineError, KontorError } from '@kontor/domain/errors';
import type { FastifyRequest } from 'fastify';
import { lock, type Transaction } from '#platform/database';
import { z } from 'zod';

const KEPT_FOR_MS = 24 * 60 * 60 * 1000;

const keyReused = defineError('idempotency-key-reused', () => ({
  de: 'Dieser Idempotency-Key gehört zu einer anderen Anfrage. Verwenden Sie einen neuen.',
  en: 'This Idempotency-Key belongs to another request. Use a new one.',
}));

const storedAnswer = z.object({ value: z.unknown().optional() });

export async function answerOnce(
  db: Transaction,
  userId: string,
  request: FastifyRequest,
  answer: () => unknown,
): Promise<unknown> {
  const header = request.headers['idempotency-key'];
  if (request.method !== 'POST' || typeof header !== 'string') return answer();

  const key = sha256(header);
  const body = request.body instanceof Buffer ? request.body : JSON.stringify(request.body ?? null);
  const requestHash = sha256(request.url + sha256(body));
  await lock(db, `idempotency:${userId}:${key}`);

  const earlier = await db.idempotencyKey.findUnique({ where: { userId_key: { userId, key } } });
  if (earlier && earlier.requestHash !== requestHash) throw keyReused();
  if (earlier) return storedAnswer.parse(earlier.answer).value;

  const value = await answer();
  if (value instanceof KontorError) return value;
  await db.$executeRaw`
    WITH expired AS (
      DELETE FROM "IdempotencyKey" WHERE ("userId", key) IN (
        SELECT "userId", key FROM "IdempotencyKey"
        WHERE "createdAt" < ${new Date(Date.now() - KEPT_FOR_MS)} FOR UPDATE SKIP LOCKED)
    )
    INSERT INTO "IdempotencyKey" ("userId", key, "requestHash", answer)
    VALUES (${userId}::uuid, ${key}, ${requestHash}, ${JSON.stringify({ value })}::jsonb)`;
  return value;
}

function sha256(data: string | Buffer): string {
  return createHash('sha256').update(data).digest('hex');
}
