// For the tests of this folder: facts in short, and plans as plain text.

import type { FiscalYear } from '../../calendar/index.ts';
import { amountOf } from '../../explanation/index.ts';
import { Money } from '../../money/index.ts';
import {
  depreciationPlan,
  valuesIn,
  valuesOf,
  type AssetFacts,
  type Movement,
  type MovementKind,
  type PlanYear,
  type YearValues,
} from '../index.ts';

type Column = Exclude<keyof PlanYear, 'fiscalYear' | 'lines' | 'openingCost' | 'closingCost'>;

/** Linear, and in service on the day of its acquisition, unless `more` says otherwise. */
export function asset(
  country: AssetFacts['country'],
  cost: string,
  acquired: string,
  more: Partial<AssetFacts> = {},
): AssetFacts {
  return {
    country,
    cost: Money.of(cost),
    acquired,
    inService: acquired,
    method: 'linear',
    ...more,
  };
}

export function sold(date: string, proceeds = '0'): AssetFacts['disposal'] {
  return { date, proceeds: Money.of(proceeds) };
}

/** One value for each year of the plan, with blanks between. */
export function column(
  facts: AssetFacts,
  name: Column = 'depreciation',
  fiscalYears: readonly FiscalYear[] = [],
): string {
  const { years } = depreciationPlan(facts, fiscalYears);
  return years.map((year) => amountOf(year[name]).decimal.toFixed()).join(' ');
}

/** Rounded to whole euros, with a memo value of one. */
export function inEuros(cost: string, acquired: string, more: Partial<AssetFacts>): AssetFacts {
  return asset('AT', cost, acquired, { rounding: 'whole-euro', memoValue: Money.of(1), ...more });
}

export function moved(
  kind: MovementKind,
  date: string,
  amount: string,
  more: Partial<Movement> = {},
): Movement {
  return { kind, date, amount: Money.of(amount), ...more };
}

export function yearsOf(facts: AssetFacts): YearValues[] {
  return depreciationPlan(facts, []).years.map(valuesOf);
}

/** The calendar year's values; the asset must be held in it. */
export function yearIn(facts: AssetFacts, year: number): YearValues {
  const values = valuesIn(yearsOf(facts), { start: `${year}-01-01`, end: `${year}-12-31` });
  if (!values) throw new Error(`The asset is not held in ${year}`);
  return values;
}
