// The useful life: as entered, as a rate implies it, or as tax law sets it for a class of assets.

import { defineError } from '../../errors/index.ts';
import {
  difference,
  fromLaw,
  given,
  greatest,
  product,
  quotient,
  type Figure,
} from '../../explanation/index.ts';
import * as law from '../../law/assets/index.ts';
import { Decimal, formatNumber } from '../../money/index.ts';
import { wording } from '../../wording/index.ts';
import type { AssetFacts } from '../facts.ts';
import { MONTHS_A_YEAR } from '../year/share.ts';
import { CHOSEN_RATE } from './schedule.ts';

export const LONGEST_LIFE_YEARS = 200;
const LIFE = wording('Nutzungsdauer in Jahren', 'Useful life in years');

const GOODWILL_LIVES = { AT: law.AT_GOODWILL_LIFE, DE: law.DE_GOODWILL_LIFE };
const BUILDING_RATES = {
  'business-building': { AT: law.AT_BUSINESS_BUILDING_RATE, DE: law.DE_BUSINESS_BUILDING_RATE },
  'residential-building': {
    AT: law.AT_RESIDENTIAL_BUILDING_RATE,
    DE: law.DE_RESIDENTIAL_BUILDING_RATE,
  },
};

const lifeMissing = defineError('asset-life-missing', () => ({
  de: 'Diese Methode braucht eine Nutzungsdauer. Geben Sie sie in Jahren ein.',
  en: 'This method needs a useful life. Enter it in years.',
}));

const lifeTooLong = defineError('asset-life-too-long', () => ({
  de: `Die Nutzungsdauer wäre länger als ${LONGEST_LIFE_YEARS} Jahre. Prüfen Sie die Eingabe.`,
  en: `The useful life would be longer than ${LONGEST_LIFE_YEARS} years. Check the entry.`,
}));

const rateTooHigh = defineError(
  'asset-rate-too-high',
  (p: { limit: Decimal; statute: string }) => ({
    de: `Der Satz darf hier höchstens ${formatNumber(p.limit, 'de')} % betragen (${p.statute}). Verringern Sie ihn oder lassen Sie das Feld leer.`,
    en: `The rate may be ${formatNumber(p.limit, 'en')}% at most here (${p.statute}). Lower it or leave the field empty.`,
  }),
);

/** In years. `linearRate` stands in for a life that was not entered. */
export function lifeOf(facts: AssetFacts, linearRate?: string): Figure {
  const entered = enteredLife(facts, linearRate);
  const life = (facts.book === 'commercial' ? entered : undefined) ?? legalLife(facts, entered);
  if (!life) throw lifeMissing().at('lifeYears');
  if (life.value.gt(LONGEST_LIFE_YEARS)) {
    throw lifeTooLong().at(facts.lifeYears === undefined ? 'ratePercent' : 'lifeYears');
  }
  return life;
}

export function inMonths(life: Figure): Figure {
  const months = product(
    wording('Nutzungsdauer in Monaten', 'Useful life in months'),
    life,
    MONTHS_A_YEAR,
  );
  // A rate of 3 % is 400 months exactly, although its years are an endless fraction.
  return { ...months, value: months.value.toDecimalPlaces(16) };
}

/** The rate that was entered, if the law allows it; without one, the highest. */
export function rateUpTo(
  highest: Figure,
  statute: string,
  entered: string | undefined,
  field = 'ratePercent',
): Figure {
  if (entered === undefined) return highest;
  if (highest.value.lt(entered)) {
    const limit = highest.value.toDecimalPlaces(2, Decimal.ROUND_DOWN);
    throw rateTooHigh({ limit, statute }).at(field);
  }
  return given(CHOSEN_RATE, entered, 'percent');
}

function enteredLife(facts: AssetFacts, linearRate: string | undefined): Figure | undefined {
  if (facts.lifeYears !== undefined) return given(LIFE, facts.lifeYears, 'number');
  const rate = linearRateOf(facts, linearRate);
  return rate && quotient(LIFE, given(wording('Ganzer Wert', 'Whole value'), 1, 'number'), rate);
}

function linearRateOf(facts: AssetFacts, entered: string | undefined): Figure | undefined {
  const { assetClass, country, acquired, completed = acquired } = facts;
  const isBuilding = assetClass === 'business-building' || assetClass === 'residential-building';
  const legal =
    isBuilding &&
    law.findAssetLaw(
      BUILDING_RATES[assetClass][country],
      country === 'DE' ? completed : acquired,
      facts.ownLaw,
    );
  if (legal && (facts.book !== 'commercial' || entered === undefined)) {
    return rateUpTo(fromLaw(legal, 'percent'), legal.statute, entered);
  }
  return entered === undefined ? undefined : given(CHOSEN_RATE, entered, 'percent');
}

function legalLife(facts: AssetFacts, entered: Figure | undefined): Figure | undefined {
  if (facts.assetClass === 'goodwill') {
    const fixed = law.findAssetLaw(GOODWILL_LIVES[facts.country], facts.acquired, facts.ownLaw);
    return fixed ? fromLaw(fixed, 'number') : entered;
  }
  const shortest = shortestCarLife(facts);
  return shortest && entered ? greatest(LIFE, entered, shortest) : (shortest ?? entered);
}

function shortestCarLife({
  country,
  assetClass,
  acquired,
  priorUseYears,
  ownLaw,
}: AssetFacts): Figure | undefined {
  const isCar = assetClass === 'car' || assetClass === 'zero-emission-car';
  const legal = country === 'AT' && isCar && law.findAssetLaw(law.AT_CAR_LIFE, acquired, ownLaw);
  if (!legal) return undefined;
  if (priorUseYears === undefined) return fromLaw(legal, 'number');

  const left = difference(
    wording('Verbleibende Mindestnutzungsdauer', 'Shortest life that remains'),
    fromLaw(legal, 'number'),
    given(wording('Jahre bei Vorbesitzern', 'Years with earlier owners'), priorUseYears, 'number'),
  );
  return left.value.gt(0) ? left : undefined;
}
