// For the tests of this folder: facts in short, and plans as plain text.

import type { FiscalYear } from '../calendar/index.ts';
import { amountOf } from '../explanation/index.ts';
import { Money } from '../money/index.ts';
import { depreciationPlan, type AssetFacts, type PlanYear } from './index.ts';

type Column = Exclude<keyof PlanYear, 'fiscalYear' | 'accrual'>;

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
