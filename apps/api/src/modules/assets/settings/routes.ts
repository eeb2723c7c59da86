import { assetSettingsApi, type AssetSettingsView } from '@kontor/contracts/assets';
import { defineError } from '@kontor/domain/errors';
import { wording } from '@kontor/domain/wording';
import type { ChangeSubject } from '#platform/changes';
import type { Context } from '#platform/context';
import { checkUpdated, NEXT_VERSION } from '#platform/errors';
import { route } from '#platform/http';
import { lockAssets } from '../records/assets.ts';
import { loadFrame } from '../checks/frame.ts';
import { LOGGED_FIELDS } from '../records/listing.ts';
import { checkAccounts, loadReferences } from '../checks/references.ts';
import { loadSettings } from './settings.ts';

const bookFixed = defineError(
  'posted-book-fixed',
  () => ({
    de: 'Es ist bereits AfA gebucht. Nehmen Sie die AfA-Läufe zurück, um den Bereich zu wechseln.',
    en: 'Depreciation has been posted already. Undo the runs to change the book.',
  }),
  'conflict',
);

export const settingsRoutes = [
  route(assetSettingsApi.get, viewSettings),

  route(assetSettingsApi.update, async (context, { body: { version, ...change } }) => {
    const { db, companyId } = context;
    await lockAssets(context);
    const before = await loadSettings(context);
    const book = { not: change.postedBook ?? before.postedBook };
    if (await db.depreciationRun.findFirst({ where: { companyId, undoneAt: null, book } })) {
      throw bookFixed().at('postedBook');
    }
    checkAccounts(await loadReferences(context), change);
    await db.assetSettings.createMany({ data: { companyId, ...before }, skipDuplicates: true });
    const data = { ...change, ...NEXT_VERSION };
    checkUpdated(await db.assetSettings.updateMany({ where: { companyId, version }, data }));
    return viewSettings(context);
  }),
];

async function viewSettings(context: Context): Promise<AssetSettingsView> {
  const { settings, fixedUntil = null } = await loadFrame(context);
  return { ...settings, fixedUntil };
}

export const settingsSubject: ChangeSubject = {
  key: 'asset-settings',
  label: wording('Einstellungen der Anlagen', 'Asset settings'),
  right: 'assets:read',
  title: [],
  fields: LOGGED_FIELDS,
};
