// An asset as it is typed and stored: what its two books share, and a valuation for each.

import { addDays, type CalendarDate, type FiscalYear } from '../calendar/index.ts';
import { attempt, KontorError } from '../errors/index.ts';
import type { Country } from '../identifiers/index.ts';
import type { OwnLawValue } from '../law/assets/index.ts';
import { Decimal, Money } from '../money/index.ts';
import {
  DEFAULT_RULES,
  VALUATION_FACTS,
  type AssetFacts,
  type FirstYearRule,
  type ValuationFacts,
} from './facts.ts';
import { fiscalYearOn } from './fiscal-years.ts';
import { INFLOWS, VALUATIONS, type Movement, type MovementKind } from './movements.ts';
import { checkWriteUps, depreciationPlan, type DepreciationPlan } from './planning/plan.ts';
import { checkAllowance } from './tax/allowance.ts';
import { checkReserves } from './tax/reserves.ts';
import { monthsCounted } from './year/share.ts';

export const BOOKS = ['tax', 'commercial'] as const;
export type Book = (typeof BOOKS)[number];

type Maybe<Value> = Value | null | undefined;

/** Amounts are text here, and what is not known may be null. */
type Typed<Field extends keyof AssetFacts> = {
  readonly [Key in Field]?: Maybe<
    NonNullable<AssetFacts[Key]> extends Money ? string : AssetFacts[Key]
  >;
};

interface Valuation extends Typed<Exclude<(typeof VALUATION_FACTS)[number], 'method'>> {
  readonly method: AssetFacts['method'];
  /** Of a taken-over asset. */
  readonly openingValue?: Maybe<string>;
  readonly remainingYears?: Maybe<string>;
}

interface Acquisition extends Typed<
  | 'assetClass'
  | 'quantity'
  | 'inService'
  | 'completed'
  | 'priorUseYears'
  | 'rounding'
  | 'eco'
  | 'listPrice'
  | 'firstRegistered'
  | 'livingArea'
  | 'permitDate'
  | 'allowancePercent'
  | 'earlyPercent'
  | 'earlyReserve'
  | 'hiddenReserve'
  | 'deductsInBothBooks'
> {
  readonly cost: string;
  readonly acquired: CalendarDate;
  readonly mainId?: Maybe<string>;
  readonly takenOver?: Maybe<CalendarDate>;
  readonly disposedCost?: Maybe<string>;
  readonly leasePrice?: Maybe<string>;
  readonly leaseResidual?: Maybe<string>;
  readonly leaseMonths?: Maybe<number>;
}

interface Valuations {
  readonly tax: Valuation;
  /** Without one, the commercial book follows the tax book's entries. */
  readonly commercial?: Maybe<Valuation>;
}

interface MovementRecord {
  readonly id?: string;
  readonly kind: MovementKind;
  readonly date: CalendarDate;
  readonly amount: string;
  /** Where the commercial book departs from `amount`. */
  readonly commercialAmount?: Maybe<string>;
  readonly proceeds?: Maybe<string>;
  readonly depreciation?: Maybe<string>;
  readonly accumulated?: Maybe<string>;
  readonly commercialAccumulated?: Maybe<string>;
  readonly start?: Maybe<CalendarDate>;
}

export interface AssetRecord extends Acquisition, Valuations {
  /** The valuations under which years have been fixed, the oldest first. */
  readonly earlier?: readonly (Valuations & { readonly until: CalendarDate })[] | undefined;
  /** In the order of entry. */
  readonly movements?: readonly MovementRecord[] | undefined;
}

export interface AssetHolder {
  readonly country: Country;
  readonly fiscalYears: readonly FiscalYear[];
  readonly ownLaw?: readonly OwnLawValue[];
}

const VALUATION_FIELDS: readonly unknown[] = [...VALUATION_FACTS, 'openingValue', 'remainingYears'];

/** Refuses with the path of the record's field, such as `['tax', 'lifeYears']`. */
export function planOf(asset: AssetRecord, book: Book, holder: AssetHolder): DepreciationPlan {
  const plan = attempt(() => {
    const facts = factsIn(asset, book, holder);
    const planned = depreciationPlan(facts, holder.fiscalYears);
    checkWriteUps(facts, holder.fiscalYears);
    if (book === 'tax') for (const check of [checkReserves, checkAllowance]) check(facts);
    return planned;
  });
  if (!(plan instanceof KontorError)) return plan;
  throw VALUATION_FIELDS.includes(plan.path[0]) ? plan.at(asset[book] ? book : 'tax') : plan;
}

export function factsIn(asset: AssetRecord, book: Book, holder: AssetHolder): AssetFacts {
  return {
    ...factsOf(asset, asset[book] ?? asset.tax, holder.country),
    ownLaw: holder.ownLaw,
    book,
    earlier: asset.earlier?.map((version) => ({
      ...valuationFactsOf(version[book] ?? version.tax),
      until: version.until,
    })),
    movements: asset.movements?.flatMap((movement) => movementIn(movement, book)),
  };
}

/** An asset enters service when it is acquired, unless `inService` is another day or null. */
export function factsOf(asset: Acquisition, valuation: Valuation, country: Country): AssetFacts {
  const { acquired, inService = acquired, takenOver, leasePrice, leaseMonths } = asset;
  return {
    ...valuationFactsOf(valuation),
    country,
    cost: Money.of(asset.cost),
    acquired,
    inService,
    isPart: Boolean(asset.mainId),
    assetClass: asset.assetClass ?? undefined,
    quantity: asset.quantity ?? undefined,
    completed: asset.completed ?? undefined,
    priorUseYears: asset.priorUseYears ?? undefined,
    rounding: asset.rounding ?? undefined,
    eco: asset.eco ?? undefined,
    listPrice: moneyOf(asset.listPrice),
    firstRegistered: asset.firstRegistered ?? undefined,
    livingArea: asset.livingArea ?? undefined,
    permitDate: asset.permitDate ?? undefined,
    allowancePercent: asset.allowancePercent ?? undefined,
    earlyPercent: asset.earlyPercent ?? undefined,
    earlyReserve: moneyOf(asset.earlyReserve),
    hiddenReserve: moneyOf(asset.hiddenReserve),
    deductsInBothBooks: asset.deductsInBothBooks ?? undefined,
    lease:
      leasePrice && leaseMonths
        ? {
            price: Money.of(leasePrice),
            residual: Money.of(asset.leaseResidual ?? 0),
            months: leaseMonths,
          }
        : undefined,
    takeover: takenOver
      ? {
          date: takenOver,
          bookValue: moneyOf(valuation.openingValue),
          remainingYears: valuation.remainingYears ?? undefined,
          disposedCost: moneyOf(asset.disposedCost),
        }
      : undefined,
  };
}

function valuationFactsOf(valuation: Valuation): ValuationFacts {
  return {
    method: valuation.method,
    lifeYears: valuation.lifeYears ?? undefined,
    ratePercent: valuation.ratePercent ?? undefined,
    steps: valuation.steps ?? undefined,
    annualAmount: moneyOf(valuation.annualAmount),
    switchToLinear: valuation.switchToLinear ?? undefined,
    firstYearRule: valuation.firstYearRule ?? undefined,
    disposalRule: valuation.disposalRule ?? undefined,
    memoValue: moneyOf(valuation.memoValue),
    stopValue: moneyOf(valuation.stopValue),
    scrapValue: moneyOf(valuation.scrapValue),
    investmentDeduction: moneyOf(valuation.investmentDeduction),
    specialPercentByYear: valuation.specialPercentByYear ?? undefined,
  };
}

/** What was acquired before the books begin is taken over on their first open day. */
export function usualTakeover(
  acquired: CalendarDate,
  { fiscalYears: [first] }: AssetHolder,
  fixedUntil: Maybe<CalendarDate>,
): CalendarDate | null {
  if (!first || first.start <= acquired) return null;
  return fixedUntil ? addDays(fixedUntil, 1) : first.start;
}

/** The historical cost that all movements leave. */
export function costHeld({ cost, disposedCost, takenOver, movements = [] }: AssetRecord): Money {
  const changes = movements
    .filter(({ kind }) => !VALUATIONS.includes(kind))
    .map(({ kind, amount }) =>
      INFLOWS.includes(kind) ? Money.of(amount) : Money.of(amount).negated(),
    );
  return Money.sum([Money.of(cost), ...changes]).minus(Money.of((takenOver && disposedCost) || 0));
}

/** For a sub-asset that starts on that day and ends with its main asset. */
export function partValuation(
  main: AssetRecord,
  book: Book,
  holder: AssetHolder,
  start: CalendarDate,
): { method: 'linear'; lifeYears: string; firstYearRule: FirstYearRule } {
  const year = fiscalYearOn(holder.fiscalYears, start);
  const own = (main[book] ?? main.tax).firstYearRule;
  const firstYearRule = own ?? DEFAULT_RULES[holder.country];
  const { years } = planOf(main, book, holder);
  const after = years.find(({ fiscalYear }) => fiscalYear.start === year.start)?.remainingLife
    .value;
  const months = monthsCounted(firstYearRule, year, start, year.end).value.plus(after ?? 0);
  return {
    method: 'linear',
    lifeYears: months.dividedBy(12).toDecimalPlaces(4, Decimal.ROUND_DOWN).toFixed(),
    firstYearRule,
  };
}

/** A movement of zero leaves that book alone. */
function movementIn(movement: MovementRecord, book: Book): Movement[] {
  const { id, kind, date, start } = movement;
  const isCommercial = book === 'commercial';
  const amount = Money.of((isCommercial ? movement.commercialAmount : null) ?? movement.amount);
  if (amount.isZero() && kind !== 'disposal') return [];
  const accumulated = isCommercial ? movement.commercialAccumulated : movement.accumulated;
  return [
    {
      id,
      kind,
      date,
      start,
      amount,
      proceeds: moneyOf(movement.proceeds),
      depreciation: moneyOf(movement.depreciation),
      accumulated: moneyOf(accumulated),
    },
  ];
}

function moneyOf(text: Maybe<string>): Money | undefined {
  return text == null ? undefined : Money.of(text);
}
