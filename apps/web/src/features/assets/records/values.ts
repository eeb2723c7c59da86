// Between an asset and the values of its form.

import type { Asset, Valuation } from '@kontor/contracts/assets';
import { DEFAULT_RULES, type DepreciationMethod } from '@kontor/domain/assets';
import type { Country } from '@kontor/domain/identifiers';
import { withBlanks, type WithBlanks } from '#ui/form';

type ValuationValues = WithBlanks<Valuation>;

export type AssetValues = WithBlanks<Omit<Asset, 'id' | 'version' | 'quantity' | 'commercial'>> & {
  quantity: number | '';
  commercial: ValuationValues;
  commercialDiffers: boolean;
  underConstruction: boolean;
};

/** The years over which § 7g Abs. 5 EStG lets special depreciation be spread. */
const SPECIAL_YEARS = 5;

export function blankValues(country: Country): AssetValues {
  const tax: ValuationValues = {
    method: 'linear',
    lifeYears: '',
    ratePercent: '',
    switchToLinear: true,
    firstYearRule: DEFAULT_RULES[country],
    disposalRule: DEFAULT_RULES[country],
    memoValue: '',
    stopValue: '',
    scrapValue: '',
    investmentDeduction: '',
    specialPercentByYear: yearByYear([]),
  };
  return {
    number: '',
    name: '',
    assetClass: 'movable',
    cost: '',
    quantity: 1,
    acquired: '',
    inService: '',
    completed: '',
    priorUseYears: '',
    account: '',
    expenseAccount: '',
    specialAccount: '',
    accumulatedAccount: '',
    supplier: '',
    invoiceNumber: '',
    serialNumber: '',
    note: '',
    tax,
    commercial: tax,
    commercialDiffers: false,
    underConstruction: false,
  };
}

export function valuesOf({ id: _id, version: _version, ...asset }: Asset): AssetValues {
  return {
    ...withBlanks(asset),
    tax: valuationValuesOf(asset.tax),
    commercial: valuationValuesOf(asset.commercial ?? asset.tax),
    commercialDiffers: asset.commercial !== null,
    underConstruction: asset.inService === null,
  };
}

/** Still with blanks. What the form hides is left out. */
export function bodyOf({ commercialDiffers, underConstruction, ...values }: AssetValues): object {
  const { tax, commercial, inService, acquired } = values;
  return {
    ...values,
    inService: underConstruction ? null : inService || acquired,
    tax: valuationBodyOf(tax),
    commercial: commercialDiffers ? valuationBodyOf(commercial) : null,
  };
}

/** The other methods have their life and rate by law. */
export function takesLife(method: DepreciationMethod): boolean {
  return method === 'linear' || method === 'degressive';
}

function valuationValuesOf(valuation: Valuation): ValuationValues {
  const specialPercentByYear = yearByYear(valuation.specialPercentByYear);
  return { ...withBlanks(valuation), specialPercentByYear };
}

function yearByYear(percents: readonly string[]): string[] {
  return Array.from({ length: SPECIAL_YEARS }, (_, year) => percents[year] ?? '');
}

function valuationBodyOf(values: ValuationValues): object {
  const percents = values.specialPercentByYear;
  const used = percents.slice(0, percents.findLastIndex(Boolean) + 1);
  return {
    ...values,
    ...(!takesLife(values.method) && { lifeYears: '', ratePercent: '' }),
    specialPercentByYear: used.map((percent) => percent || '0'),
  };
}
