import { remittanceTemplateApi, type StoredRemittanceTemplate } from '@kontor/contracts/payments';
import type { Context } from '#platform/context';
import { pageAmong } from '#platform/database';
import { checkDeleted, checkUpdated, found, NEXT_VERSION } from '#platform/errors';
import { route } from '#platform/http';

export const templateRoutes = [
  route(remittanceTemplateApi.list, async ({ db, companyId }, { query }) =>
    pageAmong(
      await db.remittanceTemplate.findMany({ where: { companyId }, orderBy: { name: 'asc' } }),
      query,
    ),
  ),

  route(remittanceTemplateApi.create, ({ db, companyId }, { body }) =>
    db.remittanceTemplate.create({ data: { ...body, companyId } }),
  ),

  route(remittanceTemplateApi.get, (context, { params }) =>
    getTemplate(context, params.templateId),
  ),

  route(remittanceTemplateApi.update, async (context, { params, body: { version, ...fields } }) => {
    const { db, companyId } = context;
    const { id } = await getTemplate(context, params.templateId);
    const data = { ...fields, ...NEXT_VERSION };
    checkUpdated(
      await db.remittanceTemplate.updateMany({ where: { companyId, id, version }, data }),
    );
    return getTemplate(context, id);
  }),

  route(remittanceTemplateApi.remove, async ({ db, companyId }, { params }) => {
    const where = { companyId, id: params.templateId };
    checkDeleted(await db.remittanceTemplate.deleteMany({ where }));
  }),
];

export async function getTemplate(
  { db, companyId }: Context,
  id: string,
): Promise<StoredRemittanceTemplate> {
  return found(await db.remittanceTemplate.findFirst({ where: { companyId, id } }));
}
