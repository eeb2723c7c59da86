import {
  ASSET_FIELD_LABELS as LABELS,
  assetGroup,
  assetGroupApi as api,
  METHOD_LABELS,
  type AssetGroup,
  type NewAssetGroup,
} from '@kontor/contracts/assets';
import { stepsOf } from '@kontor/domain/assets';
import { defineError } from '@kontor/domain/errors';
import { wording } from '@kontor/domain/wording';
import { checkDimension } from '#modules/companies';
import type { ChangeSubject } from '#platform/changes';
import type { Context } from '#platform/context';
import { pageAmong } from '#platform/database';
import { alreadyTaken, checkUpdated, found, NEXT_VERSION } from '#platform/errors';
import { route } from '#platform/http';
import { defineReport } from '#platform/reports';
import type { Prisma } from '#prisma';
import { LOGGED_FIELDS } from '../records/listing.ts';
import { checkAccounts, loadReferences } from '../checks/references.ts';
import { asText, percentsColumn, readPercents } from '../records/rows.ts';
import { wordCustomFields } from '../records/wording.ts';

export const groupUnknown = defineError('asset-group-unknown', (code: string) => ({
  de: `Die Anlagengruppe ${code} gibt es nicht. Wählen Sie eine andere oder legen Sie sie an.`,
  en: `There is no asset group ${code}. Choose another one or create it.`,
}));

const groupInUse = defineError(
  'asset-group-in-use',
  () => ({
    de: 'Zu dieser Gruppe gehören Anlagen. Setzen Sie sie stattdessen auf inaktiv.',
    en: 'Assets belong to this group. Make it inactive instead.',
  }),
  'conflict',
);

export const groupRoutes = [
  route(api.list, async (context, { query }) => pageAmong(await findGroups(context), query)),
  route(api.create, (context, { body }) => createGroup(context, body)),
  route(api.get, (context, { params }) => getGroup(context, params.code)),

  route(api.update, async (context, { params, body: { version, ...change } }) => {
    const { db, companyId } = context;
    const group = { ...(await getGroup(context, params.code)), ...change };
    await checkGroup(context, group);
    const where = { companyId, code: group.code, version };
    const specialPercentByYear = percentsColumn(group.specialPercentByYear);
    const data = { ...change, specialPercentByYear, ...NEXT_VERSION };
    checkUpdated(await db.assetGroup.updateMany({ where, data }));
    return getGroup(context, group.code);
  }),

  route(api.remove, async (context, { params }) => {
    const { db, companyId } = context;
    const { code } = await getGroup(context, params.code);
    if (await db.asset.findFirst({ where: { companyId, groupCode: code } })) throw groupInUse();
    await db.assetGroup.deleteMany({ where: { companyId, code } });
  }),
];

export async function findGroups(
  { db, companyId }: Context,
  where: Prisma.AssetGroupWhereInput = {},
): Promise<AssetGroup[]> {
  const groups = await db.assetGroup.findMany({
    where: { ...where, companyId },
    orderBy: { code: 'asc' },
  });
  return groups.map((group) =>
    assetGroup.parse({
      ...asText(group),
      specialPercentByYear: readPercents(group.specialPercentByYear),
    }),
  );
}

export async function createGroup(context: Context, group: NewAssetGroup): Promise<AssetGroup> {
  await checkGroup(context, group);
  const specialPercentByYear = percentsColumn(group.specialPercentByYear ?? []);
  const data = { ...group, specialPercentByYear, companyId: context.companyId };
  const { count } = await context.db.assetGroup.createMany({ data, skipDuplicates: true });
  if (count === 0) throw alreadyTaken({ value: group.code }).at('code');
  return getGroup(context, group.code);
}

async function getGroup(context: Context, code: string): Promise<AssetGroup> {
  return found((await findGroups(context, { code: code.toUpperCase() }))[0]);
}

async function checkGroup(context: Context, group: NewAssetGroup): Promise<void> {
  checkAccounts(await loadReferences(context), group);
  await checkDimension(context, 'costCentre', group.costCentre, 'costCentre');
  await checkDimension(context, 'costObject', group.costObject, 'costObject');
  if (group.method === 'stepped') stepsOf(group.steps ?? '');
}

export const groupSubject: ChangeSubject = {
  key: 'asset-group',
  label: wording('Anlagengruppe', 'Asset group'),
  right: 'assets:read',
  title: ['code', 'name'],
  fields: {
    ...LOGGED_FIELDS,
    customFields: { label: LABELS.customFields, word: wordCustomFields },
  },
};

export const groupReport = defineReport({
  key: 'asset-groups',
  title: wording('Anlagengruppen', 'Asset groups'),
  description: wording('Die Vorgaben für neue Anlagen', 'The defaults for new assets'),
  section: 'master-data',
  right: 'assets:read',
  parameters: {},
  rows: async (context) =>
    (await findGroups(context)).map((group) => ({
      ...group,
      method: METHOD_LABELS[group.method][context.language],
    })),
  columns: {
    code: { label: LABELS.groupCode, type: 'text', width: 12 },
    name: { label: LABELS.name, type: 'text', width: 30 },
    account: { label: LABELS.account, type: 'text', width: 13 },
    expenseAccount: { label: LABELS.expenseAccount, type: 'text', width: 15 },
    method: { label: LABELS.method, type: 'text', width: 18 },
    lifeYears: { label: wording('Jahre', 'Years'), type: 'number' },
    costCentre: { label: LABELS.costCentre, type: 'text', width: 12 },
  },
});
