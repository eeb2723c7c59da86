import { assetLawApi } from '@kontor/contracts/assets';
import type { AssetHolder } from '@kontor/domain/assets';
import { ownValuesOf } from '@kontor/domain/law/assets';
import { useMemo } from 'react';
import { useList } from '#ui/api';
import { useCompany } from '#ui/company';

/** All that plans take from the company. */
export function useHolder(): AssetHolder {
  const { country, fiscalYears } = useCompany().company;
  const { data: law } = useList(assetLawApi.list);
  return useMemo(
    () => ({ country, fiscalYears, ownLaw: ownValuesOf(country, law ?? []) }),
    [country, fiscalYears, law],
  );
}
