import { ROLE_LABELS, ROLES } from '@kontor/contracts/endpoint';
import { memberApi, type Member } from '@kontor/contracts/platform';
import { defineError } from '@kontor/domain/errors';
import { wording } from '@kontor/domain/wording';
import type { ChangeSubject } from '#platform/changes';
import type { Context } from '#platform/context';
import { readChoice, toPage } from '#platform/database';
import { checkDeleted, checkUpdated, found, NEXT_VERSION } from '#platform/errors';
import { route } from '#platform/http';
import type { Membership, User } from '#prisma';

const userUnknown = defineError('user-unknown', (p: { email: string }) => ({
  de: `Es gibt keinen Benutzer ${p.email}. Die Administration der Installation legt ihn an.`,
  en: `There is no user ${p.email}. An administrator of the installation can create one.`,
}));

const memberAlready = defineError(
  'member-already',
  () => ({
    de: 'Diese Person hat hier bereits eine Rolle.',
    en: 'This user already has a role here.',
  }),
  'conflict',
);

export const memberSubject: ChangeSubject = {
  key: 'member',
  label: wording('Berechtigung', 'Role'),
  right: 'members:write',
  title: async ({ db }, userIds) => {
    const users = await db.user.findMany({ where: { id: { in: userIds } } });
    return new Map(users.map(({ id, name }) => [id, name]));
  },
  fields: { role: { label: wording('Rolle', 'Role'), choices: ROLE_LABELS } },
};

export const memberRoutes = [
  route(memberApi.list, async ({ db, companyId }, { query }) => {
    const members = await db.membership.findMany({
      where: { companyId, user: { email: { gt: query.cursor } } },
      include: { user: true },
      orderBy: { user: { email: 'asc' } },
      take: query.limit + 1,
    });
    return toPage(members.map(toMember), query, ({ email }) => email);
  }),

  route(memberApi.create, async (context, { body: { email, role } }) => {
    const { db, companyId } = context;
    const user = await db.user.findUnique({ where: { email } });
    if (!user) throw userUnknown({ email }).at('email');
    const { count } = await db.membership.createMany({
      data: { companyId, userId: user.id, role },
      skipDuplicates: true,
    });
    if (count === 0) throw memberAlready().at('email');
    return getMember(context, user.id);
  }),

  route(memberApi.update, async (context, { params: { userId }, body: { role, version } }) => {
    const { db, companyId } = context;
    await getMember(context, userId);
    const where = { companyId, userId, version };
    checkUpdated(await db.membership.updateMany({ where, data: { role, ...NEXT_VERSION } }));
    return getMember(context, userId);
  }),

  route(memberApi.remove, async ({ db, companyId }, { params: { userId } }) => {
    checkDeleted(await db.membership.deleteMany({ where: { companyId, userId } }));
  }),
];

async function getMember({ db, companyId }: Context, userId: string): Promise<Member> {
  const where = { companyId, userId };
  return toMember(found(await db.membership.findFirst({ where, include: { user: true } })));
}

function toMember({ user, role, version }: Membership & { user: User }): Member {
  const { id: userId, name, email } = user;
  return { userId, name, email, role: readChoice(ROLES, role), version };
}
