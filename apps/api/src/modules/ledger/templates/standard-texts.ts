import { standardTextApi, type StandardText } from '@kontor/contracts/ledger';
import { wording } from '@kontor/domain/wording';
import type { ChangeSubject } from '#platform/changes';
import type { Context } from '#platform/context';
import { toPage } from '#platform/database';
import { alreadyTaken, checkDeleted, checkUpdated, found, NEXT_VERSION } from '#platform/errors';
import { route } from '#platform/http';

export const standardTextSubject: ChangeSubject = {
  key: 'standard-text',
  label: wording('Standardtext', 'Standard text'),
  right: 'ledger:read',
  title: ['code'],
  fields: { text: wording('Text', 'Text') },
};

export const standardTextRoutes = [
  route(standardTextApi.list, async ({ db, companyId }, { query }) => {
    const where = { companyId, code: { gt: query.cursor } };
    const texts = await db.standardText.findMany({
      where,
      orderBy: { code: 'asc' },
      take: query.limit + 1,
    });
    return toPage(texts, query, ({ code }) => code);
  }),

  route(standardTextApi.create, (context, { body }) => createStandardText(context, body)),

  route(standardTextApi.get, (context, { params }) => getText(context, params.code)),

  route(standardTextApi.update, async (context, { params, body: { text, version } }) => {
    const { db, companyId } = context;
    const { code } = await getText(context, params.code);
    const where = { companyId, code, version };
    checkUpdated(await db.standardText.updateMany({ where, data: { text, ...NEXT_VERSION } }));
    return getText(context, code);
  }),

  route(standardTextApi.remove, async ({ db, companyId }, { params }) => {
    checkDeleted(
      await db.standardText.deleteMany({ where: { companyId, code: params.code.toUpperCase() } }),
    );
  }),
];

export async function createStandardText(
  context: Context,
  fields: Omit<StandardText, 'version'>,
): Promise<StandardText> {
  const data = { ...fields, companyId: context.companyId };
  const { count } = await context.db.standardText.createMany({ data, skipDuplicates: true });
  if (count === 0) throw alreadyTaken({ value: fields.code }).at('code');
  return getText(context, fields.code);
}

async function getText({ db, companyId }: Context, code: string): Promise<StandardText> {
  return found(await db.standardText.findFirst({ where: { companyId, code: code.toUpperCase() } }));
}
