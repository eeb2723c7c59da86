import { randomBytes } from 'node:crypto';
import { sessionApi } from '@kontor/contracts/platform';
import { defineError } from '@kontor/domain/errors';
import { lock } from '#platform/database';
import { hashSecret, route, type Route } from '#platform/http';
import { hashPassword } from './passwords.ts';
import { startSession } from './sessions.ts';

const setupDone = defineError(
  'setup-done',
  () => ({
    de: 'Kontor ist bereits eingerichtet. Bitte melden Sie sich an.',
    en: 'Kontor is already set up. Please sign in.',
  }),
  'conflict',
);

const setupCodeWrong = defineError(
  'setup-code-wrong',
  () => ({
    de: 'Bitte geben Sie den Einrichtungscode ein, den Kontor beim Start ausgegeben hat.',
    en: 'Please enter the set-up code that Kontor printed when it started.',
  }),
  'forbidden',
);

export function newSetupCode(): string {
  return randomBytes(8).toString('hex');
}

/** With a `setupCode`, only who can read the server's output can claim the installation. */
export function setupRoutes(setupCode: string | undefined): Route[] {
  return [
    route(sessionApi.setupState, async ({ db }) => {
      const needed = (await db.user.count()) === 0;
      return { needed, needsCode: needed && setupCode !== undefined };
    }),

    route(sessionApi.setup, async (context, { body: { name, email, password, code }, http }) => {
      const { db } = context;
      await lock(db, 'setup');
      if ((await db.user.count()) > 0) throw setupDone();
      if (setupCode !== undefined && hashSecret(code ?? '') !== hashSecret(setupCode)) {
        throw setupCodeWrong().at('code');
      }
      const passwordHash = await hashPassword(password);
      const user = await db.user.create({
        data: { name, email, passwordHash, isAdministrator: true },
      });
      await startSession(context, user.id, http.reply);
      return user;
    }),
  ];
}
