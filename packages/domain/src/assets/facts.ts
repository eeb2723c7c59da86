import type { CalendarDate } from '../calendar/index.ts';
import type { Country } from '../identifiers/index.ts';
import type { Money } from '../money/index.ts';

export const DEPRECIATION_METHODS = [
  'linear',
  'degressive',
  'accelerated-building',
  'electric-vehicle',
  'pool',
  'low-value',
  'none',
] as const;
export type DepreciationMethod = (typeof DEPRECIATION_METHODS)[number];

/** `half-year` gives a full year for more than six months of use; `half` is always a half. */
export const FIRST_YEAR_RULES = ['monthly', 'half-year', 'full-year', 'half', 'daily'] as const;
export type FirstYearRule = (typeof FIRST_YEAR_RULES)[number];

export const DISPOSAL_RULES = ['monthly', 'half-year', 'full-year', 'none', 'daily'] as const;
export type DisposalRule = (typeof DISPOSAL_RULES)[number];

/** For the first year and the year of disposal alike. */
export const DEFAULT_RULES = { AT: 'half-year', DE: 'monthly' } as const;

export const ASSET_CLASSES = [
  'movable',
  'car',
  'zero-emission-car',
  'fossil-plant',
  'business-building',
  'residential-building',
  'software',
  'intangible',
  'goodwill',
] as const;
export type AssetClass = (typeof ASSET_CLASSES)[number];

/** What is known of an asset in one book. Years and percentages are decimal text. */
export interface AssetFacts {
  readonly country: Country;
  /** The tax book by default. The commercial one has no legal lives, caps or tax incentives. */
  readonly book?: 'tax' | 'commercial';
  readonly assetClass?: AssetClass;
  readonly cost: Money;
  /** The limits for low-value assets and the pool apply to each piece. */
  readonly quantity?: number;
  readonly acquired: CalendarDate;
  /** Without it the asset is under construction and does not depreciate. */
  readonly inService?: CalendarDate | null;
  /** Of a German building that was not new when acquired. */
  readonly completed?: CalendarDate;
  /** Marks a second-hand asset. */
  readonly priorUseYears?: string;

  readonly method: DepreciationMethod;
  /** For the linear and the degressive method; the others have their life by law. */
  readonly lifeYears?: string;
  /** Degressive: of the book value, by default the highest allowed. Else of cost, if no life is set. */
  readonly ratePercent?: string;
  /** On by default. */
  readonly switchToLinear?: boolean;
  readonly firstYearRule?: FirstYearRule;
  readonly disposalRule?: DisposalRule;

  /** Stays on the books for as long as the asset is held. */
  readonly memoValue?: Money;
  /** Ends depreciation in place of the memo value, without changing the annual amount. */
  readonly stopValue?: Money;
  /** Is not depreciated, and so lowers the annual amount. */
  readonly scrapValue?: Money;

  readonly investmentDeduction?: Money;
  /** Starts with the fiscal year of acquisition. */
  readonly specialPercentByYear?: readonly string[];

  readonly disposal?: { readonly date: CalendarDate; readonly proceeds: Money };
}
