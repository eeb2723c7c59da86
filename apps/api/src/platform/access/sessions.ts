import { sessionApi } from '@kontor/contracts/platform';
import { defineError } from '@kontor/domain/errors';
import type { FastifyReply } from 'fastify';
import type { PublicContext } from '#platform/context';
import { NEXT_VERSION } from '#platform/errors';
import {
  findCaller,
  hashSecret,
  newSecret,
  presentedSecret,
  route,
  SESSION_COOKIE,
} from '#platform/http';
import { hashPassword, verifyPassword } from './passwords.ts';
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

const passwordWrong = defineError('password-wrong', () => ({
  de: 'Das bisherige Passwort stimmt nicht.',
  en: 'The current password is wrong.',
}));

export const sessionRoutes = [
  route(sessionApi.signIn, async (context, { body: { email, password }, http }) => {
    const user = await context.db.user.findFirst({ where: { email, active: true } });
    const verdict = await throttle(context, { email, address: http.request.ip }, () =>
      verifyPassword(user?.passwordHash, password),
    );
    if (verdict !== true || !user) return verdict instanceof Error ? verdict : signInRefused();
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
    const { email, passwordHash } = await db.user.findUniqueOrThrow({ where: { id: user.id } });
    const verdict = await throttle(context, { email, address: http.request.ip }, () =>
      verifyPassword(passwordHash, body.currentPassword),
    );
    if (verdict !== true) return verdict || passwordWrong().at('currentPassword');

    await db.user.update({
      where: { id: user.id },
      data: { passwordHash: await hashPassword(body.password), ...NEXT_VERSION },
    });
    const secretHash = { not: hashSecret(presentedSecret(http.request) ?? '') };
    await db.credential.deleteMany({ where: { userId: user.id, kind: 'session', secretHash } });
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
    data: { userId, kind: 'session', secretHash: hashSecret(secret), expiresAt },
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
