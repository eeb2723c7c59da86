// Methods whose years the law lays down, however early or late in a year the asset arrives.

import type { FiscalYear } from '../../calendar/index.ts';
import { defineError } from '../../errors/index.ts';
import { fromLaw, given, product, quotient, type Figure } from '../../explanation/index.ts';
import {
  AT_LOW_VALUE_LIMIT,
  DE_ELECTRIC_VEHICLE_STEPS,
  DE_LOW_VALUE_LIMIT,
  DE_POOL,
} from '../../law/assets/index.ts';
import { formatMoney, type Decimal } from '../../money/index.ts';
import { wording } from '../../wording/index.ts';
import { lessScrap, type Basis } from '../planning/basis.ts';
import { claim, MOVABLES } from '../planning/eligibility.ts';
import type { AssetFacts } from '../facts.ts';
import { INFLOWS } from '../movements.ts';
import { inMonths } from './life.ts';
import { ANNUAL_AMOUNT, type Schedule } from './schedule.ts';

const WHOLE_YEARS = { firstYear: 'full-year', laterYears: 'full-year' } as const;

const ELECTRIC_VEHICLE = {
  name: wording('AfA für Elektrofahrzeuge', 'Depreciation of electric vehicles'),
  country: 'DE',
  law: DE_ELECTRIC_VEHICLE_STEPS,
  classes: ['zero-emission-car', 'movable'],
  field: 'method',
} as const;

const POOL = {
  name: wording('Sammelposten', 'Pool'),
  country: 'DE',
  law: DE_POOL,
  classes: [...MOVABLES, 'software'],
  field: 'method',
} as const;

const WRITE_OFF = {
  name: wording('Sofortabschreibung', 'Immediate write-off'),
  field: 'method',
} as const;

const LOW_VALUE = {
  AT: {
    ...WRITE_OFF,
    country: 'AT',
    law: AT_LOW_VALUE_LIMIT,
    classes: [...POOL.classes, 'intangible'],
  },
  DE: { ...WRITE_OFF, country: 'DE', law: DE_LOW_VALUE_LIMIT, classes: POOL.classes },
} as const;

const outsidePool = defineError(
  'asset-outside-pool-limits',
  (p: { above: string; upTo: string; statute: string }) => ({
    de: `In den Sammelposten gehören nur Wirtschaftsgüter über ${formatMoney(p.above, 'de')} bis ${formatMoney(p.upTo, 'de')} je Stück (${p.statute}). Wählen Sie eine andere Methode.`,
    en: `The pool takes only assets above ${formatMoney(p.above, 'en')} and up to ${formatMoney(p.upTo, 'en')} a piece (${p.statute}). Choose another method.`,
  }),
);

const aboveLowValue = defineError(
  'asset-above-low-value-limit',
  (p: { value: string; statute: string }) => ({
    de: `Ein geringwertiges Wirtschaftsgut darf höchstens ${formatMoney(p.value, 'de')} je Stück kosten (${p.statute}). Wählen Sie eine andere Methode.`,
    en: `A low-value asset may cost ${formatMoney(p.value, 'en')} a piece at most (${p.statute}). Choose another method.`,
  }),
);

export function electricVehicle(facts: AssetFacts, basis: Basis): Schedule {
  const law = claim(ELECTRIC_VEHICLE, facts);
  const rate = (age: number): Figure => fromLaw({ ...law, value: law.value[age] ?? 0 }, 'percent');
  return {
    life: lifeOfYears(law.value.length),
    base: 'cost',
    annual: (age, _bookValue, cost) => product(ANNUAL_AMOUNT, lessScrap(cost, basis), rate(age)),
    rules: WHOLE_YEARS,
  };
}

export function pool(facts: AssetFacts, basis: Basis, firstYear: FiscalYear): Schedule {
  const law = claim(POOL, facts);
  const { above, upTo, years } = law.value;
  const price = pricePerPiece(facts, basis, firstYear);
  if (price.lte(above) || price.gt(upTo)) {
    throw outsidePool({ above, upTo, statute: law.statute }).at('method');
  }
  const life = fromLaw({ ...law, value: years }, 'number');
  return {
    life: inMonths(life),
    base: 'cost',
    annual: (_age, _bookValue, cost) => quotient(ANNUAL_AMOUNT, cost, life),
    rules: facts.book === 'commercial' ? WHOLE_YEARS : { ...WHOLE_YEARS, disposal: 'full-year' },
  };
}

export function lowValue(facts: AssetFacts, basis: Basis, firstYear: FiscalYear): Schedule {
  const decisiveDate = facts.country === 'AT' ? firstYear.start : facts.acquired;
  const limit = claim(LOW_VALUE[facts.country], facts, decisiveDate);
  if (pricePerPiece(facts, basis, firstYear).gt(limit.value))
    throw aboveLowValue(limit).at('method');
  return {
    life: lifeOfYears(1),
    base: 'cost',
    annual: (_age, _bookValue, cost) => cost,
    rules: { ...WHOLE_YEARS, disposal: 'full-year' },
  };
}

/** With the instalments and discounts of the year of acquisition. */
function pricePerPiece(facts: AssetFacts, { cost }: Basis, firstYear: FiscalYear): Decimal {
  const { quantity = 1, movements = [] } = facts;
  return movements
    .filter(({ kind, date }) => INFLOWS.includes(kind) && date <= firstYear.end)
    .reduce((total, { amount }) => total.plus(amount.decimal), cost.value)
    .dividedBy(quantity);
}

function lifeOfYears(years: number): Figure {
  return inMonths(given(wording('Jahre laut Gesetz', 'Years by law'), years, 'number'));
}
