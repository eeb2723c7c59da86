// Turns an asset's facts into the terms that hold for all its years, or refuses them.

import type { CalendarDate, FiscalYear } from '../calendar/index.ts';
import type { Figure } from '../explanation/index.ts';
import { decimal } from '../money/index.ts';
import { basisOf, type Basis } from './basis.ts';
import { checkFacts } from './check-facts.ts';
import { DEFAULT_RULES, type AssetFacts, type DepreciationMethod } from './facts.ts';
import { degressive } from './methods/degressive.ts';
import { electricVehicle, lowValue, pool } from './methods/fixed-term.ts';
import { acceleratedBuilding, linear } from './methods/linear.ts';
import type { Schedule } from './methods/schedule.ts';
import { specialRatesOf } from './special.ts';
import type { YearRules } from './year-share.ts';

export interface Terms extends Basis {
  readonly acquired: CalendarDate;
  /** Missing where nothing depreciates: land, or an asset under construction. */
  readonly course: Course | undefined;
  /** The day on which the book value leaves. */
  readonly leaves: CalendarDate | undefined;
}

export interface Course extends Schedule {
  readonly start: CalendarDate;
  readonly rules: YearRules;
  readonly specialRates: readonly Figure[];
  /** In its first year it accrues from the start of the fiscal year, not from the start of use. */
  readonly accruesAllYear: boolean;
}

type Method = (facts: AssetFacts, basis: Basis, firstYear: FiscalYear) => Schedule | undefined;

const METHODS: Record<DepreciationMethod, Method> = {
  linear: unlessLifeIsZero(linear),
  degressive: unlessLifeIsZero(degressive),
  'accelerated-building': acceleratedBuilding,
  'electric-vehicle': electricVehicle,
  pool,
  'low-value': lowValue,
  none: () => undefined,
};

export function termsOf(facts: AssetFacts, firstYear: FiscalYear): Terms {
  checkFacts(facts);
  const basis = basisOf(facts);
  const course = courseOf(facts, METHODS[facts.method](facts, basis, firstYear));

  // For tax, a piece that leaves does not diminish the pool (§ 6 Abs. 2a EStG).
  const staysInPool = course && facts.method === 'pool' && facts.book !== 'commercial';
  const leaves = staysInPool ? undefined : facts.disposal?.date;
  return { ...basis, acquired: facts.acquired, course, leaves };
}

function courseOf(facts: AssetFacts, schedule: Schedule | undefined): Course | undefined {
  const { country, method, acquired, inService } = facts;
  const specialRates = specialRatesOf(facts);
  if (!schedule || !inService) return undefined;

  const firstYear = facts.firstYearRule ?? DEFAULT_RULES[country];
  const rules: YearRules = {
    firstYear,
    laterYears: firstYear === 'half-year' ? 'half-year' : 'monthly',
    disposal: facts.disposalRule ?? DEFAULT_RULES[country],
    ...schedule.rules,
  };
  const start = country === 'DE' || method === 'low-value' ? acquired : inService;
  return { ...schedule, start, rules, specialRates, accruesAllYear: method === 'pool' };
}

function unlessLifeIsZero(method: Method): Method {
  return (facts, ...rest) =>
    facts.lifeYears !== undefined && decimal(facts.lifeYears).isZero()
      ? undefined
      : method(facts, ...rest);
}
