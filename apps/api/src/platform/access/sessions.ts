import { sessionApi } from '@kontor/contracts/platform';
import { defineError } from '@kontor/domain/errors';
import type { FastifyReply } from 'fastify';
import type { PublicContext } from '#platform/context';
import { pageAmong } from '#platform/database';
import { checkDeleted, NEXT_VERSION } from '#platform/errors';
import {
  findCaller,
  hashSecret,
  newSecret,
  presentedSecret,
  route,
  SESSION_COOKIE,
} from '#platform/http';
import { confirmPassword, hashPassword, verifyPassword } from './passwords.ts';
import { checkSecondFactor } from './second-factor.ts';
import { throttle } from './throttle.ts';

const SESSION_MS = 14 * 24 * 60 * 60 * 1000;

const signInRefused = defineError(
  'sign-in-refused',
  () => ({
    de: 'E-Mail-Adresse oder Passwort stimmen nicht.',
    en: 'The e-mail address or the password is wrong.',
  }),
  'unauthenticated',
);

export const sessionRoutes = [
  route(sessionApi.signIn, async (context, { body: { email, password, code }, http }) => {
    const user = await context.db.user.findFirst({ where: { email, active: true } });
    let refusal = signInRefused();
    const verdict = await throttle(context, { email, address: http.request.ip }, async () => {
      if (!(await verifyPassword(user?.passwordHash, password)) || !user) return false;
      const fault = await checkSecondFactor(context, user.id, code);
      refusal = fault ?? refusal;
      return !fault;
    });
    if (verdict !== true || !user) return verdict instanceof Error ? verdict : refusal;
    await startSession(context, user.id, http.reply);
    return user;
  }),

  route(sessionApi.current, async ({ db }, { http }) => ({
    user: await findCaller(db, http.request),
  })),

  route(sessionApi.signOut, async ({ db }, { http }) => {
    const secretHash = hashSecret(presentedSecret(http.request) ?? '');
    await db.credential.deleteMany({ where: { secretHash, kind: 'session' } });
    http.reply.clearCookie(SESSION_COOKIE, { path: '/' });
  }),

  route(sessionApi.changePassword, async (context, { body, http }) => {
    const { db, user } = context;
    const refusal = await confirmPassword(context, http.request, body.currentPassword);
    if (refusal) return refusal;

    await db.user.update({
      where: { id: user.id },
      data: { passwordHash: await hashPassword(body.password), ...NEXT_VERSION },
    });
    const secretHash = { not: hashSecret(presentedSecret(http.request) ?? '') };
    await db.credential.deleteMany({ where: { userId: user.id, kind: 'session', secretHash } });
  }),

  route(sessionApi.list, async ({ db, user, now }, { http, query }) => {
    const own = hashSecret(presentedSecret(http.request) ?? '');
    const sessions = await db.credential.findMany({
      where: { userId: user.id, kind: 'session', expiresAt: { gt: now } },
      orderBy: { id: 'desc' },
    });
    return pageAmong(
      sessions.map(({ id, name, createdAt, expiresAt, secretHash }) => ({
        id,
        address: name,
        createdAt: createdAt.toISOString(),
        expiresAt: expiresAt.toISOString(),
        isCurrent: secretHash === own,
      })),
      query,
    );
  }),

  route(sessionApi.revoke, async ({ db, user }, { params }) => {
    const where = { id: params.sessionId, userId: user.id, kind: 'session' } as const;
    checkDeleted(await db.credential.deleteMany({ where }));
  }),
];

export async function startSession(
  { db, now }: PublicContext,
  userId: string,
  reply: FastifyReply,
): Promise<void> {
  const secret = newSecret();
  const expiresAt = new Date(now.getTime() + SESSION_MS);
  await db.credential.deleteMany({ where: { userId, kind: 'session', expiresAt: { lt: now } } });
  await db.credential.create({
    data: {
      userId,
      kind: 'session',
      name: reply.request.ip,
      secretHash: hashSecret(secret),
      expiresAt,
    },
  });
  reply.setCookie(SESSION_COOKIE, secret, {
    path: '/',
    httpOnly: true,
    sameSite: 'lax',
    // Behind a proxy the server sees plain HTTP, but the browser's origin tells the truth.
    secure: reply.request.headers.origin?.startsWith('https:') ?? false,
    maxAge: SESSION_MS / 1000,
  });
}
