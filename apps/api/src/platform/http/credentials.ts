// Who is calling: the holder of a session cookie or of an API token.

import { createHash, randomBytes } from 'node:crypto';
import type { FastifyRequest } from 'fastify';
import type { Actor } from '#platform/context';
import { prepared, type Transaction } from '#platform/database';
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

export type Caller = Actor & Pick<User, 'email' | 'active' | 'version'>;

export async function findCaller(db: Transaction, request: FastifyRequest): Promise<Caller | null> {
  const secret = presentedSecret(request);
  if (!secret) return null;
  const [caller] = await db.$queryRaw<Caller[]>(prepared`
    SELECT own.id, own.name, email, "isAdministrator", active, own.version
    FROM "Credential" JOIN "User" own ON own.id = "userId"
    WHERE "secretHash" = ${hashSecret(secret)} AND "expiresAt" > ${new Date()} AND active`);
  return caller ?? null;
}

export function bearerToken(request: FastifyRequest): string | undefined {
  return /^Bearer +(\S+)$/i.exec(request.headers.authorization ?? '')?.[1];
}
