import { assetSettingsApi, BOOK_LABELS, type AssetSettings } from '@kontor/contracts/assets';
import { defineError } from '@kontor/domain/errors';
import { wording } from '@kontor/domain/wording';
import type { ChangeSubject } from '#platform/changes';
import type { Context } from '#platform/context';
import { checkUpdated, NEXT_VERSION } from '#platform/errors';
import { route } from '#platform/http';
import { lockAssets } from '../records/assets.ts';

const DEFAULTS: AssetSettings = { postedBook: 'commercial', version: 1 };

const bookFixed = defineError(
  'posted-book-fixed',
  () => ({
    de: 'Es ist bereits AfA gebucht. Nehmen Sie die AfA-Läufe zurück, um den Bereich zu wechseln.',
    en: 'Depreciation has been posted already. Undo the runs to change the book.',
  }),
  'conflict',
);

export const settingsRoutes = [
  route(assetSettingsApi.get, loadSettings),

  route(assetSettingsApi.update, async (context, { body: { postedBook, version } }) => {
    const { db, companyId } = context;
    await lockAssets(context);
    const ofOtherBook = { companyId, undoneAt: null, book: { not: postedBook } };
    if (await db.depreciationRun.findFirst({ where: ofOtherBook })) {
      throw bookFixed().at('postedBook');
    }
    await db.assetSettings.createMany({ data: { companyId, ...DEFAULTS }, skipDuplicates: true });
    const data = { postedBook, ...NEXT_VERSION };
    checkUpdated(await db.assetSettings.updateMany({ where: { companyId, version }, data }));
    return loadSettings(context);
  }),
];

export async function loadSettings({ db, companyId }: Context): Promise<AssetSettings> {
  const omit = { companyId: true } as const;
  return (await db.assetSettings.findUnique({ where: { companyId }, omit })) ?? DEFAULTS;
}

export const settingsSubject: ChangeSubject = {
  key: 'asset-settings',
  label: wording('Einstellungen der Anlagen', 'Asset settings'),
  right: 'assets:read',
  title: [],
  fields: {
    postedBook: { label: wording('Gebuchter Bereich', 'Posted book'), choices: BOOK_LABELS },
  },
};
