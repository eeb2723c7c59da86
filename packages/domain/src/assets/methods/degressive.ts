import { yearOf } from '../../calendar/index.ts';
import { defineError } from '../../errors/index.ts';
import { fromLaw, given, least, product, quotient, type Figure } from '../../explanation/index.ts';
import {
  AT_DEGRESSIVE_CAP,
  DE_DEGRESSIVE_HOUSING_RATE,
  DE_DEGRESSIVE_LIMITS,
} from '../../law/assets/index.ts';
import { decimal } from '../../money/index.ts';
import { wording } from '../../wording/index.ts';
import { claim, MOVABLES } from '../planning/eligibility.ts';
import type { AssetFacts } from '../facts.ts';
import { inMonths, lifeOf, rateUpTo } from './life.ts';
import { CHOSEN_RATE, type Schedule } from './schedule.ts';

const DEGRESSIVE = {
  name: wording('Degressive AfA', 'Degressive depreciation'),
  field: 'method',
} as const;

const AUSTRIAN = {
  ...DEGRESSIVE,
  country: 'AT',
  law: AT_DEGRESSIVE_CAP,
  classes: ['movable', 'zero-emission-car', 'software'],
} as const;

const GERMAN = {
  ...DEGRESSIVE,
  country: 'DE',
  law: DE_DEGRESSIVE_LIMITS,
  classes: MOVABLES,
} as const;

const GERMAN_HOUSING = {
  ...DEGRESSIVE,
  country: 'DE',
  law: DE_DEGRESSIVE_HOUSING_RATE,
  classes: ['residential-building'],
} as const;

const secondHand = defineError('asset-degressive-second-hand', (statute: string) => ({
  de: `Degressive AfA ist hier nur für neue Wirtschaftsgüter zulässig (${statute}). Wählen Sie die lineare AfA.`,
  en: `Degressive depreciation is allowed only for new assets here (${statute}). Choose the linear method.`,
}));

export function degressive(facts: AssetFacts): Schedule {
  const rate = rateOf(facts);
  const label = wording('Degressive Jahres-AfA', 'Annual degressive depreciation');
  return {
    life: inMonths(lifeOf(facts)),
    base: 'value',
    annual: (_age, bookValue) => product(label, bookValue, rate),
    switchesToLinear: facts.switchToLinear ?? true,
  };
}

function rateOf(facts: AssetFacts): Figure {
  const { book, country, assetClass, ratePercent } = facts;
  if (book === 'commercial' && ratePercent !== undefined) {
    return given(CHOSEN_RATE, ratePercent, 'percent');
  }
  if (country === 'DE' && assetClass !== 'residential-building') return germanRate(facts);

  const cap = claim(country === 'AT' ? AUSTRIAN : GERMAN_HOUSING, facts);
  if (isSecondHand(facts)) throw secondHand(cap.statute).at('method');
  return rateUpTo(fromLaw(cap, 'percent'), cap.statute, ratePercent);
}

function germanRate(facts: AssetFacts): Figure {
  const law = claim(GERMAN, facts);
  const whole = given(wording('Ganzer Wert', 'Whole value'), 100, 'percent');
  const factor = { ...law, label: wording('Faktor', 'Factor'), value: law.value.factor };
  const multiple = quotient(
    wording('Vielfaches des linearen Satzes', 'Multiple of the linear rate'),
    product(
      wording('Vielfaches des ganzen Werts', 'Multiple of the whole value'),
      whole,
      fromLaw(factor, 'number'),
    ),
    lifeOf(facts),
  );
  const highest = least(
    CHOSEN_RATE,
    fromLaw({ ...law, value: law.value.cap }, 'percent'),
    multiple,
  );
  return rateUpTo(highest, law.statute, facts.ratePercent);
}

/** A building counts as new until the end of the year in which it was completed. */
function isSecondHand({
  priorUseYears = '0',
  acquired,
  completed = acquired,
}: AssetFacts): boolean {
  return decimal(priorUseYears).gt(0) || yearOf(completed) < yearOf(acquired);
}
