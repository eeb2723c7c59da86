// Who is calling: the holder of a session cookie or of an API token.

import { createHash, randomBytes } from 'node:crypto';
import type { FastifyRequest } from 'fastify';
import type { Transaction } from '#platform/database';
import type { User } from '#prisma';

export const SESSION_COOKIE = 'kontor_session';

export function newSecret(): string {
  return `kontor_${randomBytes(32).toString('base64url')}`;
}

/** Secrets are random and long, so a fast hash protects them as well as a slow one would. */
export function hashSecret(secret: string): string {
  return createHash('sha256').update(secret).digest('hex');
}

export function presentedSecret(request: FastifyRequest): string | undefined {
  return bearerToken(request) ?? request.cookies[SESSION_COOKIE];
}

export async function findCaller(db: Transaction, request: FastifyRequest): Promise<User | null> {
  const secret = presentedSecret(request);
  if (!secret) return null;
  const credential = { secretHash: hashSecret(secret), expiresAt: { gt: new Date() } };
  return db.user.findFirst({ where: { active: true, credentials: { some: credential } } });
}

export function bearerToken(request: FastifyRequest): string | undefined {
  return /^Bearer +(\S+)$/i.exec(request.headers.authorization ?? '')?.[1];
}
