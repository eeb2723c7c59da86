import { fromLaw, given, quotient } from '../../explanation/index.ts';
import {
  AT_BUILDING_ACCELERATION,
  AT_HOUSING_ACCELERATION,
  findAssetLaw,
} from '../../law/assets/index.ts';
import { wording } from '../../wording/index.ts';
import { lessScrap, type Basis } from '../planning/basis.ts';
import { claim } from '../planning/eligibility.ts';
import type { AssetFacts } from '../facts.ts';
import { inMonths, lifeOf } from './life.ts';
import { ANNUAL_AMOUNT, type Schedule } from './schedule.ts';

const ACCELERATED_BUILDING = {
  name: wording('Beschleunigte Gebäude-AfA', 'Accelerated depreciation of buildings'),
  country: 'AT',
  law: AT_BUILDING_ACCELERATION,
  classes: ['business-building', 'residential-building'],
  field: 'method',
} as const;

export function linear(facts: AssetFacts, basis: Basis): Schedule {
  const life = lifeOf(facts, facts.ratePercent);
  const stated = facts.annualAmount?.isPositive() && given(ANNUAL_AMOUNT, facts.annualAmount);
  return {
    life: inMonths(life),
    base: 'life',
    isStated: Boolean(stated),
    annual: (_age, _bookValue, cost) =>
      stated || quotient(ANNUAL_AMOUNT, lessScrap(cost, basis), life),
  };
}

/** The factors apply to the statutory rate, never to that of a shorter life. */
export function acceleratedBuilding(facts: AssetFacts, basis: Basis): Schedule {
  const usual = claim(ACCELERATED_BUILDING, facts);
  const { assetClass = 'business-building', eco, acquired, completed = acquired } = facts;
  const isGreenHousing = eco && assetClass === 'residential-building';
  const law =
    (isGreenHousing && findAssetLaw(AT_HOUSING_ACCELERATION, completed, facts.ownLaw)) || usual;
  return {
    ...linear({ ...facts, assetClass, lifeYears: undefined }, basis),
    acceleration: law.value.map((value) => fromLaw({ ...law, value }, 'number')),
    rules: { firstYear: 'full-year' },
  };
}
