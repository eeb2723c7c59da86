import { assetSettingsApi } from '@kontor/contracts/assets';
import type { AssetHolder } from '@kontor/domain/assets';
import { useMemo } from 'react';
import { useApi } from '#ui/api';
import { useCompany } from '#ui/company';

/** All that plans take from the company. */
export function useHolder(): AssetHolder {
  const { country, fiscalYears } = useCompany().company;
  const ownLaw = useApi(assetSettingsApi.get).data?.ownLaw;
  return useMemo(() => ({ country, fiscalYears, ownLaw }), [country, fiscalYears, ownLaw]);
}
