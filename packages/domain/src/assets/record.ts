// An asset as it is typed and stored: what its two books share, and a valuation for each.

import type { CalendarDate, FiscalYear } from '../calendar/index.ts';
import { attempt, KontorError } from '../errors/index.ts';
import type { Country } from '../identifiers/index.ts';
import { Money } from '../money/index.ts';
import type { AssetFacts } from './facts.ts';
import { depreciationPlan, type DepreciationPlan } from './plan.ts';

export const BOOKS = ['tax', 'commercial'] as const;
export type Book = (typeof BOOKS)[number];

/** Amounts are text here, and what is not known may be null. */
type Typed<Field extends keyof AssetFacts> = {
  readonly [Key in Field]?:
    (NonNullable<AssetFacts[Key]> extends Money ? string : AssetFacts[Key]) | null | undefined;
};

const VALUATION_FIELDS = [
  'method',
  'lifeYears',
  'ratePercent',
  'switchToLinear',
  'firstYearRule',
  'disposalRule',
  'memoValue',
  'stopValue',
  'scrapValue',
  'investmentDeduction',
  'specialPercentByYear',
] as const;

type Valuation = Typed<(typeof VALUATION_FIELDS)[number]> & Pick<AssetFacts, 'method'>;

interface Acquisition extends Typed<
  'assetClass' | 'quantity' | 'inService' | 'completed' | 'priorUseYears'
> {
  readonly cost: string;
  readonly acquired: CalendarDate;
}

export interface AssetRecord extends Acquisition {
  readonly tax: Valuation;
  /** Without one, the commercial book follows the tax book's entries. */
  readonly commercial?: Valuation | null | undefined;
}

export interface AssetHolder {
  readonly country: Country;
  readonly fiscalYears: readonly FiscalYear[];
}

/** Refuses with the path of the record's field, such as `['tax', 'lifeYears']`. */
export function planOf(asset: AssetRecord, book: Book, holder: AssetHolder): DepreciationPlan {
  const facts = { ...factsOf(asset, asset[book] ?? asset.tax, holder.country), book };
  const plan = attempt(() => depreciationPlan(facts, holder.fiscalYears));
  if (!(plan instanceof KontorError)) return plan;
  const isOfValuation = VALUATION_FIELDS.some((field) => field === plan.path[0]);
  throw isOfValuation ? plan.at(asset[book] ? book : 'tax') : plan;
}

/** An asset enters service when it is acquired, unless `inService` is another day or null. */
export function factsOf(asset: Acquisition, valuation: Valuation, country: Country): AssetFacts {
  const { acquired, inService = acquired } = asset;
  return {
    country,
    cost: Money.of(asset.cost),
    acquired,
    inService,
    assetClass: asset.assetClass ?? undefined,
    quantity: asset.quantity ?? undefined,
    completed: asset.completed ?? undefined,
    priorUseYears: asset.priorUseYears ?? undefined,
    method: valuation.method,
    lifeYears: valuation.lifeYears ?? undefined,
    ratePercent: valuation.ratePercent ?? undefined,
    switchToLinear: valuation.switchToLinear ?? undefined,
    firstYearRule: valuation.firstYearRule ?? undefined,
    disposalRule: valuation.disposalRule ?? undefined,
    memoValue: Money.of(valuation.memoValue ?? 0),
    stopValue: Money.of(valuation.stopValue ?? 0),
    scrapValue: Money.of(valuation.scrapValue ?? 0),
    investmentDeduction: Money.of(valuation.investmentDeduction ?? 0),
    specialPercentByYear: valuation.specialPercentByYear ?? undefined,
  };
}
