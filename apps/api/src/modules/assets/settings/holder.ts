import type { AssetHolder } from '@kontor/domain/assets';
import { getCompany } from '#modules/companies';
import type { Context } from '#platform/context';
import { readDate } from '#platform/database';

/** All that plans take from the company. */
export async function loadHolder(context: Context): Promise<Required<AssetHolder>> {
  const { db, companyId } = context;
  const { country, fiscalYears } = await getCompany(context);
  const own = await db.assetLawValue.findMany({ where: { companyId }, orderBy: { from: 'asc' } });
  const ownLaw = own.map(({ key, from, value }) => ({ key, from: readDate(from), value }));
  return { country, fiscalYears, ownLaw };
}
