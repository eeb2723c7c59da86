// From an asset's facts to its plan. The facts become terms, which hold for all years; each fiscal
// year then rolls forward from the one before, until nothing is left to happen.

import { addDays, type CalendarDate, type FiscalYear } from '../calendar/index.ts';
import { difference, given, type Figure } from '../explanation/index.ts';
import { wording } from '../wording/index.ts';
import type { AssetFacts } from './facts.ts';
import { fiscalYearOn } from './fiscal-years.ts';
import { rollYear, type PlanYear } from './plan-year.ts';
import { termsOf, type Terms } from './terms.ts';

export interface DepreciationPlan {
  readonly acquired: CalendarDate;
  /** Without gaps, from the acquisition to the last depreciation or the disposal. */
  readonly years: readonly PlanYear[];
  readonly disposal?: PlannedDisposal;
}

export interface PlannedDisposal {
  readonly date: CalendarDate;
  readonly bookValue: Figure;
  /** A gain is positive, a loss negative. */
  readonly result: Figure;
}

/** `fiscalYears` are those that are known; twelve-month years continue them before and after. */
export function depreciationPlan(
  facts: AssetFacts,
  fiscalYears: readonly FiscalYear[],
): DepreciationPlan {
  const firstYear = fiscalYearOn(fiscalYears, facts.acquired);
  const terms = termsOf(facts, firstYear);

  let rolled = rollYear(terms, firstYear);
  const years = [rolled.year];
  while (goesOn(facts, terms, rolled.year)) {
    const next = fiscalYearOn(fiscalYears, addDays(rolled.year.fiscalYear.end, 1));
    rolled = rollYear(terms, next, rolled);
    years.push(rolled.year);
  }

  const disposal = facts.disposal && planDisposal(facts.disposal, rolled.year);
  return { acquired: facts.acquired, years, ...(disposal && { disposal }) };
}

function goesOn({ disposal }: AssetFacts, terms: Terms, year: PlanYear): boolean {
  if (disposal && year.fiscalYear.end < disposal.date) return true;
  return terms.course !== undefined && year.closingValue.value.gt(terms.floor.value);
}

function planDisposal(
  { date, proceeds }: NonNullable<AssetFacts['disposal']>,
  { disposedValue }: PlanYear,
): PlannedDisposal {
  const result = difference(
    wording('Gewinn oder Verlust aus dem Abgang', 'Gain or loss on disposal'),
    given(wording('Erlös', 'Proceeds'), proceeds),
    disposedValue,
  );
  return { date, bookValue: disposedValue, result };
}
