import { voucherTypeApi, type VoucherType } from '@kontor/contracts/companies';
import { defineError } from '@kontor/domain/errors';
import { SERVICE_DATE_RULES, SHIPPED_VOUCHER_TYPES, VOUCHER_KINDS } from '@kontor/domain/ledger';
import type { Context } from '#platform/context';
import { readChoice, pageAmong } from '#platform/database';
import { alreadyTaken, checkUpdated, found, NEXT_VERSION } from '#platform/errors';
import { route } from '#platform/http';
import { checkTaxCode } from '../accounts/references.ts';

const shippedType = defineError(
  'voucher-type-shipped',
  () => ({
    de: 'Mit dieser Belegart buchen Läufe und Importe. Sie lässt sich umbenennen, aber nicht löschen.',
    en: 'Runs and imports post with this voucher type. It can be renamed but not deleted.',
  }),
  'conflict',
);

export const voucherTypeRoutes = [
  route(voucherTypeApi.list, async (context, { query }) =>
    pageAmong(await loadVoucherTypes(context), query),
  ),

  route(voucherTypeApi.create, async (context, { body }) => {
    const [existing] = await loadVoucherTypes(context, body.code);
    if (existing) throw alreadyTaken({ value: body.code }).at('code');
    await checkTaxCode(context, body.taxCode);
    await context.db.voucherType.create({ data: { ...body, companyId: context.companyId } });
    return getVoucherType(context, body.code);
  }),

  route(voucherTypeApi.get, (context, { params }) => getVoucherType(context, params.code)),

  route(voucherTypeApi.update, async (context, { params, body: { version, ...fields } }) => {
    const { db, companyId } = context;
    const { code } = await getVoucherType(context, params.code);
    await checkTaxCode(context, fields.taxCode);
    const where = { companyId, code, version };
    checkUpdated(await db.voucherType.updateMany({ where, data: { ...fields, ...NEXT_VERSION } }));
    return getVoucherType(context, code);
  }),

  route(voucherTypeApi.remove, async (context, { params }) => {
    const { code } = await getVoucherType(context, params.code);
    if (SHIPPED_VOUCHER_TYPES.some((type) => type.code === code)) throw shippedType();
    await context.db.voucherType.deleteMany({ where: { companyId: context.companyId, code } });
  }),
];

export async function loadVoucherTypes(
  { db, companyId }: Context,
  code?: string,
): Promise<VoucherType[]> {
  const where = { companyId, code };
  const types = await db.voucherType.findMany({ where, orderBy: { code: 'asc' } });
  return types.map((type) => ({
    ...type,
    kind: readChoice(VOUCHER_KINDS, type.kind),
    serviceDateRule: readChoice(SERVICE_DATE_RULES, type.serviceDateRule),
  }));
}

async function getVoucherType(context: Context, code: string): Promise<VoucherType> {
  return found((await loadVoucherTypes(context, code.toUpperCase()))[0]);
}
