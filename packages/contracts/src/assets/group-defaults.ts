// What a group hands to a new asset, for the server, the import and the form alike.

import type { Asset, NewValuation } from './assets.ts';
import type { AssetGroup } from './settings.ts';

/** An asset has these under the same names. */
export const GROUP_FIELDS = [
  'assetClass',
  'account',
  'otherBookAccount',
  'expenseAccount',
  'accumulatedAccount',
  'gainRevenueAccount',
  'lossRevenueAccount',
  'gainValueAccount',
  'lossValueAccount',
  'imputedLifeYears',
  'acquisitionIndex',
  'replacementIndex',
] as const satisfies readonly (keyof AssetGroup & keyof Asset)[];

export function valuationsOfGroup(group: AssetGroup): {
  tax: NewValuation;
  commercial: NewValuation | null;
} {
  const {
    method,
    lifeYears,
    commercialLifeYears,
    steps,
    ratePercent,
    specialPercentByYear,
    firstYearRule,
    disposalRule,
  } = group;
  const rules = { ...(firstYearRule && { firstYearRule }), ...(disposalRule && { disposalRule }) };
  return {
    tax: { method, lifeYears, steps, ratePercent, specialPercentByYear, ...rules },
    commercial: commercialLifeYears
      ? { method: 'linear', lifeYears: commercialLifeYears, ...rules }
      : null,
  };
}

export function assignmentsOfGroup(
  { costCentre, costObject }: AssetGroup,
  validFrom: string,
): Asset['assignments'] {
  const shares = costCentre ? [{ costCentre, percent: '100' }] : [];
  return costCentre || costObject ? [{ validFrom, ...(costObject && { costObject }), shares }] : [];
}
