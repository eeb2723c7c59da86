// Between an asset and the values of its form.

import {
  asset as assetSchema,
  assignmentsOfGroup,
  GROUP_FIELDS,
  valuationsOfGroup,
  type Asset,
  type AssetGroup,
  type AssetSettings,
  type Valuation,
} from '@kontor/contracts/assets';
import type { DepreciationMethod } from '@kontor/domain/assets';
import type { UseFormReturnType } from '@mantine/form';
import { withBlanks, type WithBlanks } from '#ui/form';
import { usedRates } from '../fields/SpecialRates.tsx';

type ValuationValues = WithBlanks<Valuation>;

/** Names the fields that the form's code reads. It holds all the others too. */
export type AssetValues = WithBlanks<
  Pick<
    Asset,
    | 'name'
    | 'groupCode'
    | 'assetClass'
    | 'acquired'
    | 'inService'
    | 'takenOver'
    | 'customFields'
    | 'assignments'
  >
> & {
  [field: string]: unknown;
  tax: ValuationValues;
  commercial: ValuationValues;
  commercialDiffers: boolean;
  underConstruction: boolean;
  adjustSubAssets?: boolean;
};
export type AssetForm = UseFormReturnType<AssetValues>;

const EDITED = assetSchema.omit({ id: true, version: true, earlier: true, mainId: true });
const BLANK = Object.fromEntries(Object.keys(EDITED.shape).map((field) => [field, '']));

export function blankValues(settings: AssetSettings): AssetValues {
  const { firstYearRule, disposalRule, memoValue, rounding, deductsInBothBooks } = settings;
  const tax: ValuationValues = {
    method: 'linear',
    lifeYears: '',
    ratePercent: '',
    steps: '',
    annualAmount: '',
    switchToLinear: true,
    firstYearRule,
    disposalRule,
    memoValue: memoValue ?? '',
    stopValue: '',
    scrapValue: '',
    investmentDeduction: '',
    specialPercentByYear: [],
    openingValue: '',
    remainingYears: '',
  };
  return {
    ...BLANK,
    name: '',
    groupCode: '',
    assetClass: 'movable',
    quantity: 1,
    acquired: '',
    inService: '',
    takenOver: '',
    active: true,
    restricted: false,
    eco: false,
    rounding,
    deductsInBothBooks,
    customFields: [],
    assignments: [],
    tax,
    commercial: tax,
    commercialDiffers: false,
    underConstruction: false,
  };
}

export function valuesOf(asset: Asset): AssetValues {
  return {
    ...withBlanks(EDITED.parse(asset)),
    assignments: assignmentValuesOf(asset.assignments),
    tax: withBlanks(asset.tax),
    commercial: withBlanks(asset.commercial ?? asset.tax),
    commercialDiffers: asset.commercial !== null,
    underConstruction: asset.inService === null,
  };
}

export function assignmentValuesOf(assignments: Asset['assignments']): AssetValues['assignments'] {
  return assignments.map((one) => ({
    branch: '',
    location: '',
    costObject: '',
    ...withBlanks(JSON.parse(JSON.stringify(one))),
  }));
}

/** The master data without what belongs to the one piece. */
export function copyOf(asset: Asset): AssetValues {
  const values = valuesOf(asset);
  const own = [
    'number',
    'serialNumber',
    'voucherId',
    'invoiceNumber',
    'invoiceDate',
    'disposedCost',
  ];
  const fresh = { openingValue: '', remainingYears: '' };
  return {
    ...values,
    ...Object.fromEntries(own.map((field) => [field, ''])),
    acquired: '',
    inService: '',
    takenOver: '',
    active: true,
    assignments: values.assignments.slice(-1),
    tax: { ...values.tax, ...fresh },
    commercial: { ...values.commercial, ...fresh },
  };
}

export function withGroup(
  { tax, assignments, customFields }: AssetValues,
  group: AssetGroup,
): Partial<AssetValues> {
  const valuations = valuationsOfGroup(group);
  const ofGroup = assignmentsOfGroup(group, '');
  const filled = customFields.filter(({ value }) => value !== '');
  const missing = group.customFields.filter(({ name }) => filled.every((own) => own.name !== name));
  const over = (given: object): ValuationValues => ({ ...tax, ...withBlanks(given) });
  return {
    ...Object.fromEntries(GROUP_FIELDS.map((field) => [field, group[field] ?? ''])),
    customFields: [...filled, ...missing],
    tax: over(valuations.tax),
    commercial: over({ ...valuations.commercial, specialPercentByYear: [] }),
    commercialDiffers: valuations.commercial !== null,
    assignments: ofGroup.length > 0 ? assignmentValuesOf(ofGroup) : assignments,
  };
}

/** Still with blanks. What the form hides is left out. */
export function bodyOf({
  commercialDiffers,
  underConstruction,
  ...values
}: AssetValues): Record<string, unknown> {
  const { tax, commercial, inService, acquired, assignments } = values;
  return {
    ...values,
    inService: underConstruction ? null : inService || acquired,
    assignments: assignments.map((one) => ({
      ...one,
      validFrom: one.validFrom || acquired,
      shares: one.shares.filter(({ costCentre }) => costCentre),
    })),
    tax: valuationBodyOf(tax),
    commercial: commercialDiffers ? valuationBodyOf(commercial) : null,
  };
}

/** The other methods have their life and rate by law or by their steps. */
export function takesLife(method: DepreciationMethod): boolean {
  return method === 'linear' || method === 'degressive';
}

function valuationBodyOf(values: ValuationValues): object {
  return {
    ...values,
    ...(!takesLife(values.method) && { lifeYears: '', ratePercent: '' }),
    ...(values.method !== 'stepped' && { steps: '' }),
    specialPercentByYear: usedRates(values.specialPercentByYear),
  };
}
