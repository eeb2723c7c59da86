import { changeApi, userApi } from '@kontor/contracts/platform';
import { defineError } from '@kontor/domain/errors';
import { wording } from '@kontor/domain/wording';
import { listChanges, type ChangeSubject } from '#platform/changes';
import { lock, toPage, type Transaction } from '#platform/database';
import { alreadyTaken, checkUpdated, found, NEXT_VERSION } from '#platform/errors';
import { route } from '#platform/http';
import { hashPassword } from './passwords.ts';

const lastAdministrator = defineError(
  'last-administrator',
  () => ({
    de: 'Mindestens eine aktive Person muss die Installation administrieren.',
    en: 'At least one active user must administer the installation.',
  }),
  'conflict',
);

const userSubject: ChangeSubject = {
  key: 'user',
  label: wording('Benutzer', 'User'),
  right: 'members:write',
  title: ['name'],
  fields: {
    name: wording('Name', 'Name'),
    expiresAt: { label: wording('API-Token gültig bis', 'API token valid until'), type: 'moment' },
    email: wording('E-Mail', 'E-mail'),
    isAdministrator: wording('Administriert die Installation', 'Administers the installation'),
    active: wording('Aktiv', 'Active'),
  },
};

const secondFactorSubject: ChangeSubject = {
  key: 'second-factor',
  label: wording('Zweiter Faktor', 'Second factor'),
  right: 'members:write',
  title: [],
  fields: {},
};

export const userRoutes = [
  route(userApi.list, async ({ db }, { query }) => {
    const users = await db.user.findMany({
      where: { email: { gt: query.cursor } },
      orderBy: { email: 'asc' },
      take: query.limit + 1,
    });
    return toPage(users, query, ({ email }) => email);
  }),

  route(userApi.create, async ({ db }, { body: { password, ...fields } }) => {
    await checkEmailFree(db, fields.email);
    return db.user.create({ data: { ...fields, passwordHash: await hashPassword(password) } });
  }),

  route(userApi.update, async ({ db }, { params, body: { password, version, ...fields } }) => {
    await lock(db, 'administrators');
    const { id, email } = found(await db.user.findUnique({ where: { id: params.userId } }));
    if (fields.email && fields.email !== email) await checkEmailFree(db, fields.email);

    const passwordHash = password && (await hashPassword(password));
    const data = { ...fields, passwordHash, ...NEXT_VERSION };
    checkUpdated(await db.user.updateMany({ where: { id, version }, data }));
    if (password) await db.credential.deleteMany({ where: { userId: id, kind: 'session' } });

    const administrators = await db.user.count({ where: { isAdministrator: true, active: true } });
    if (administrators === 0) throw lastAdministrator();
    return db.user.findUniqueOrThrow({ where: { id } });
  }),

  route(changeApi.listForUsers, (context, { params, query }) =>
    listChanges(
      context,
      [userSubject, secondFactorSubject],
      { companyId: null, key: params.userId },
      query,
    ),
  ),
];

async function checkEmailFree(db: Transaction, email: string): Promise<void> {
  if (await db.user.findUnique({ where: { email } })) {
    throw alreadyTaken({ value: email }).at('email');
  }
}
