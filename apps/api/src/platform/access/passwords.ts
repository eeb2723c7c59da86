import { randomBytes, randomUUID } from 'node:crypto';
import { defineError, type KontorError } from '@kontor/domain/errors';
import { hash, verify } from '@node-rs/argon2';
import type { FastifyRequest } from 'fastify';
import type { UserContext } from '#platform/context';
import type { Transaction } from '#platform/database';
import { NEXT_VERSION } from '#platform/errors';
import { throttle } from './throttle.ts';

const passwordWrong = defineError('password-wrong', () => ({
  de: 'Das Passwort stimmt nicht.',
  en: 'The password is wrong.',
}));

/** The library's defaults are argon2id with 19 MiB and two passes, as OWASP recommends. */
export function hashPassword(password: string): Promise<string> {
  return hash(password.normalize());
}

let decoy: Promise<string> | undefined;

/** Takes as long without a stored hash, so that timing does not tell who has an account. */
export async function verifyPassword(stored: string | undefined, given: string): Promise<boolean> {
  decoy ??= hashPassword(randomUUID());
  return verify(stored || (await decoy), given.normalize());
}

/** For what a borrowed sign-in must not be enough. The refusal is to be returned, so that it counts. */
export async function confirmPassword(
  context: UserContext,
  { ip: address }: FastifyRequest,
  password: string,
): Promise<KontorError | undefined> {
  const { email, passwordHash } = await context.db.user.findUniqueOrThrow({
    where: { id: context.user.id },
  });
  const verdict = await throttle(context, { email, address }, () =>
    verifyPassword(passwordHash, password),
  );
  return verdict === true ? undefined : verdict || passwordWrong().at('currentPassword');
}

/** Lets a user in who is locked out in any way, and answers with their new password. */
export async function resetPassword(db: Transaction, email: string): Promise<string | undefined> {
  const user = await db.user.findUnique({ where: { email: email.toLowerCase() } });
  if (!user) return undefined;
  const password = randomBytes(12).toString('base64url');
  const data = { passwordHash: await hashPassword(password), active: true, ...NEXT_VERSION };
  await db.user.update({ where: { id: user.id }, data });
  await db.credential.deleteMany({ where: { userId: user.id } });
  await db.secondFactor.deleteMany({ where: { userId: user.id } });
  await db.signInThrottle.deleteMany({ where: { key: `email:${user.email}` } });
  return password;
}
