// Time-based one-time codes (RFC 6238), for those users who turn them on.

import { secondFactorApi } from '@kontor/contracts/platform';
import { defineError, type KontorError } from '@kontor/domain/errors';
import { wording } from '@kontor/domain/wording';
import { Secret, TOTP } from 'otpauth';
import type { PublicContext } from '#platform/context';
import { found } from '#platform/errors';
import { route } from '#platform/http';
import type { SecondFactor } from '#prisma';
import { confirmPassword } from './passwords.ts';

const CONFIRMED = { lastStep: { not: null } };

const codeNeeded = defineError(
  'code-needed',
  () => wording('Geben Sie den Code aus Ihrer App ein.', 'Enter the code from your app.'),
  'unauthenticated',
);

const CODE_WRONG = wording(
  'Der Code stimmt nicht oder ist verbraucht. Warten Sie auf den nächsten.',
  'The code is wrong or has been used. Wait for the next one.',
);
const codeWrong = defineError('code-wrong', () => CODE_WRONG);
const codeRefused = defineError('code-wrong', () => CODE_WRONG, 'unauthenticated');

const activeAlready = defineError(
  'second-factor-active',
  () =>
    wording(
      'Der zweite Faktor ist schon eingerichtet. Schalten Sie ihn zuerst aus.',
      'The second factor is set up already. Turn it off first.',
    ),
  'conflict',
);

export const secondFactorRoutes = [
  route(secondFactorApi.get, async ({ db, user }) => ({
    active: (await db.secondFactor.count({ where: { userId: user.id, ...CONFIRMED } })) > 0,
  })),

  route(secondFactorApi.begin, async (context, { body, http }) => {
    const { db, user } = context;
    const refusal = await confirmPassword(context, http.request, body.currentPassword);
    if (refusal) return refusal;
    const where = { userId: user.id };
    if (await db.secondFactor.count({ where: { ...where, ...CONFIRMED } })) throw activeAlready();

    const secret = new Secret().base32;
    await db.secondFactor.upsert({ where, create: { ...where, secret }, update: { secret } });
    const { email } = await db.user.findUniqueOrThrow({ where: { id: user.id } });
    return { secret, uri: new TOTP({ issuer: 'Kontor', label: email, secret }).toString() };
  }),

  route(secondFactorApi.confirm, async (context, { body }) => {
    const where = { userId: context.user.id, lastStep: null };
    const factor = found(await context.db.secondFactor.findFirst({ where }));
    if (!(await spendCode(context, factor, body.code))) throw codeWrong().at('code');
  }),

  route(secondFactorApi.remove, async (context, { body, http }) => {
    const refusal = await confirmPassword(context, http.request, body.currentPassword);
    if (!refusal) await context.db.secondFactor.deleteMany({ where: { userId: context.user.id } });
    return refusal;
  }),
];

/** Why the user cannot sign in with this code, if there is a reason. */
export async function checkSecondFactor(
  context: PublicContext,
  userId: string,
  code: string | undefined,
): Promise<KontorError | undefined> {
  const factor = await context.db.secondFactor.findFirst({ where: { userId, ...CONFIRMED } });
  if (!factor) return undefined;
  if (!code) return codeNeeded().at('code');
  return (await spendCode(context, factor, code)) ? undefined : codeRefused().at('code');
}

/** Clocks may be one step apart. */
async function spendCode(
  { db, now }: PublicContext,
  { userId, secret, lastStep }: SecondFactor,
  code: string,
): Promise<boolean> {
  const totp = new TOTP({ secret });
  const timestamp = now.getTime();
  const token = code.replace(/\s/g, '');
  const offset = /^\d{6}$/.test(token) ? totp.validate({ token, timestamp, window: 1 }) : null;
  if (offset === null) return false;
  const step = totp.counter({ timestamp }) + offset;
  if (step <= (lastStep ?? 0)) return false;
  await db.secondFactor.update({ where: { userId }, data: { lastStep: step } });
  return true;
}
