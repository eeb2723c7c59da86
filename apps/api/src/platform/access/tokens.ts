import { tokenApi, type Token } from '@kontor/contracts/platform';
import { idCursor, toPage } from '#platform/database';
import { checkDeleted } from '#platform/errors';
import { hashSecret, newSecret, route } from '#platform/http';
import type { Credential } from '#prisma';

const DAY_MS = 24 * 60 * 60 * 1000;

export const tokenRoutes = [
  route(tokenApi.list, async ({ db, user }, { query }) => {
    const tokens = await db.credential.findMany({
      where: { userId: user.id, kind: 'token', id: { gt: idCursor(query) } },
      orderBy: { id: 'asc' },
      take: query.limit + 1,
    });
    return toPage(tokens.map(toToken), query, ({ id }) => id);
  }),

  route(tokenApi.create, async ({ db, user, now }, { body }) => {
    const token = newSecret();
    const credential = await db.credential.create({
      data: {
        userId: user.id,
        kind: 'token',
        name: body.name,
        secretHash: hashSecret(token),
        expiresAt: new Date(now.getTime() + body.validDays * DAY_MS),
      },
    });
    return { ...toToken(credential), token };
  }),

  route(tokenApi.revoke, async ({ db, user }, { params }) => {
    const where = { id: params.tokenId, userId: user.id, kind: 'token' } as const;
    checkDeleted(await db.credential.deleteMany({ where }));
  }),
];

function toToken({ id, name, createdAt, expiresAt }: Credential): Token {
  return { id, name, createdAt: createdAt.toISOString(), expiresAt: expiresAt.toISOString() };
}
