import type { CalendarDate } from '../calendar/index.ts';
import type { Country } from '../identifiers/index.ts';
import type { OwnLawValue } from '../law/assets/index.ts';
import type { Money } from '../money/index.ts';
import type { Movement } from './movements.ts';

export const DEPRECIATION_METHODS = [
  'linear',
  'degressive',
  'stepped',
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
  'land',
  'financial',
  'grant',
] as const;
export type AssetClass = (typeof ASSET_CLASSES)[number];

/** `whole-euro` rounds the annual amount up and book values to full euros. */
export const ROUNDINGS = ['cent', 'whole-euro'] as const;
export type Rounding = (typeof ROUNDINGS)[number];

export const VALUATION_FACTS = [
  'method',
  'lifeYears',
  'ratePercent',
  'steps',
  'annualAmount',
  'switchToLinear',
  'firstYearRule',
  'disposalRule',
  'memoValue',
  'stopValue',
  'scrapValue',
  'investmentDeduction',
  'specialPercentByYear',
] as const;
export type ValuationFacts = Pick<AssetFacts, (typeof VALUATION_FACTS)[number]>;

/** What is not stated follows from the plan since the acquisition. */
export interface Takeover {
  /** The first day of the first fiscal year that these books keep the asset. */
  readonly date: CalendarDate;
  readonly bookValue?: Money;
  readonly remainingYears?: string;
  /** Of parts that left before. */
  readonly disposedCost?: Money;
}

/** What is known of an asset in one book. Years and percentages are decimal text. */
export interface AssetFacts {
  readonly country: Country;
  readonly ownLaw?: readonly OwnLawValue[];
  /** The tax book by default. The commercial one has no legal lives, caps or tax incentives. */
  readonly book?: 'tax' | 'commercial';
  readonly assetClass?: AssetClass;
  /** Negative for a grant that is shown gross. */
  readonly cost: Money;
  /** The limits for low-value assets and the pool apply to each piece. */
  readonly quantity?: number;
  readonly acquired: CalendarDate;
  /** Without it the asset is under construction and does not depreciate. */
  readonly inService?: CalendarDate | null;
  /** Of a building that was not new when acquired, or of what was under construction. */
  readonly completed?: CalendarDate;
  /** Marks a sub-asset. */
  readonly isPart?: boolean;
  /** Marks a second-hand asset. */
  readonly priorUseYears?: string;

  readonly method: DepreciationMethod;
  /** For the linear and the degressive method; the others have their life by law. */
  readonly lifeYears?: string;
  /** Degressive: of the book value, by default the highest allowed. Else of cost, if no life is set. */
  readonly ratePercent?: string;
  /** Of the stepped method, such as `4 x 10; 12 x 5`. */
  readonly steps?: string;
  /** Replaces the annual amount of the linear method. */
  readonly annualAmount?: Money;
  readonly rounding?: Rounding;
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

  readonly deductsInBothBooks?: boolean;
  /** Of new rental flats, in square metres, and the day their permit was applied for. */
  readonly livingArea?: string;
  readonly permitDate?: CalendarDate;

  /** An ecological investment, or a residential building of the klimaaktiv Bronze standard. */
  readonly eco?: boolean;
  readonly allowancePercent?: string;
  readonly earlyPercent?: string;
  /** Replaces the reserve that follows from `earlyPercent`. */
  readonly earlyReserve?: Money;
  readonly hiddenReserve?: Money;
  /** Of a car when new, with VAT and NoVA. */
  readonly listPrice?: Money;
  readonly firstRegistered?: CalendarDate;
  /** A finance lease that starts with `acquired`. */
  readonly lease?: { readonly price: Money; readonly residual: Money; readonly months: number };

  readonly takeover?: Takeover;
  /** The valuations of years that were fixed before the present one was chosen, the oldest first. */
  readonly earlier?: readonly (ValuationFacts & { readonly until: CalendarDate })[];
  readonly movements?: readonly Movement[];
  /** Short for a last movement of that kind. */
  readonly disposal?: { readonly date: CalendarDate; readonly proceeds: Money };
}
