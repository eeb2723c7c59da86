// Turns an asset's facts into the terms that hold for all its years, or refuses them.

import type { CalendarDate, FiscalYear } from '../../calendar/index.ts';
import { amountOf } from '../../explanation/index.ts';
import { decimal, type Money } from '../../money/index.ts';
import { basisOf, type Basis } from './basis.ts';
import { checkFacts } from './check-facts.ts';
import { DEFAULT_RULES, type AssetFacts, type DepreciationMethod } from '../facts.ts';
import { degressive } from '../methods/degressive.ts';
import { electricVehicle, lowValue, pool } from '../methods/fixed-term.ts';
import { acceleratedBuilding, linear } from '../methods/linear.ts';
import type { Schedule } from '../methods/schedule.ts';
import { specialOf, type Special } from '../methods/special.ts';
import { stepped } from '../methods/stepped.ts';
import { INFLOWS } from '../movements.ts';
import type { YearRules } from '../year/share.ts';

export interface Terms extends Basis {
  readonly acquired: CalendarDate;
  /** Missing where nothing depreciates: land, or an asset under construction. */
  readonly course: Course | undefined;
  readonly deduction: Money;
  readonly wholeEuros: boolean;
}

export interface Course extends Schedule {
  readonly start: CalendarDate;
  readonly rules: YearRules;
  readonly special: Special | undefined;
  /** In its first year it accrues from the start of the fiscal year, not from the start of use. */
  readonly accruesAllYear: boolean;
}

type Method = (facts: AssetFacts, basis: Basis, firstYear: FiscalYear) => Schedule | undefined;

const METHODS: Record<DepreciationMethod, Method> = {
  linear: unlessLifeIsZero(linear),
  degressive: unlessLifeIsZero(degressive),
  stepped,
  'accelerated-building': acceleratedBuilding,
  'electric-vehicle': electricVehicle,
  pool,
  'low-value': lowValue,
  none: () => undefined,
};

export function termsOf(facts: AssetFacts, firstYear: FiscalYear): Terms {
  checkFacts(facts, firstYear);
  const basis = basisOf(facts);
  const lasts = facts.assetClass === 'land' || facts.assetClass === 'financial';
  const schedule = lasts ? undefined : METHODS[facts.method](facts, basis, firstYear);
  return {
    ...basis,
    acquired: facts.acquired,
    course: courseOf(facts, schedule),
    deduction: facts.cost.minus(amountOf(basis.cost)),
    wholeEuros: facts.rounding === 'whole-euro',
  };
}

function courseOf(facts: AssetFacts, schedule: Schedule | undefined): Course | undefined {
  const { country, method, inService } = facts;
  const special = specialOf(facts);
  if (!schedule || !inService) return undefined;

  const firstYear = facts.firstYearRule ?? DEFAULT_RULES[country];
  const rules: YearRules = {
    firstYear,
    laterYears: firstYear === 'half-year' ? 'half-year' : 'monthly',
    disposal: facts.disposalRule ?? DEFAULT_RULES[country],
    ...schedule.rules,
  };
  const start = startOf(facts, inService);
  return { ...schedule, start, rules, special, accruesAllYear: method === 'pool' };
}

/** Germany counts from acquisition or completion, Austria from first use; without cost, nobody. */
function startOf(facts: AssetFacts, inService: CalendarDate): CalendarDate {
  const { country, method, acquired, completed = acquired, cost, movements = [] } = facts;
  const ready = completed > acquired ? completed : acquired;
  const countsFromUse = inService < acquired || (country === 'AT' && method !== 'low-value');
  const start = countsFromUse ? inService : ready;
  const [filled = start] = cost.isZero()
    ? movements
        .filter(({ kind }) => INFLOWS.includes(kind))
        .map((movement) => movement.start ?? movement.date)
        .toSorted()
    : [];
  return filled > start ? filled : start;
}

function unlessLifeIsZero(method: Method): Method {
  return (facts, ...rest) =>
    facts.lifeYears !== undefined && decimal(facts.lifeYears).isZero()
      ? undefined
      : method(facts, ...rest);
}
