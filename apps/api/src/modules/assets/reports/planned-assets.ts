// What the reports on assets share: the choice of a book, and every asset's plan in it.

import { BOOK_LABELS, type Asset } from '@kontor/contracts/assets';
import { planOf, type Book, type DepreciationPlan } from '@kontor/domain/assets';
import { wording } from '@kontor/domain/wording';
import { getCompany } from '#modules/companies';
import type { Context } from '#platform/context';
import { parameter } from '#platform/reports';
import { findAssets } from '../records/assets.ts';
import { loadSettings } from '../settings/settings.ts';

export interface PlannedAsset {
  readonly asset: Asset;
  readonly plan: DepreciationPlan;
}

export const BOOK_PARAMETER = {
  ...parameter.choice(wording('Bereich', 'Book'), BOOK_LABELS),
  fallback: async (context: Context): Promise<Book> => (await loadSettings(context)).postedBook,
};

export async function planAssets(context: Context, book: Book): Promise<PlannedAsset[]> {
  const company = await getCompany(context);
  const assets = await findAssets(context);
  return assets.map((asset) => ({ asset, plan: planOf(asset, book, company) }));
}
