// The amounts between which an asset depreciates, and how amounts are rounded.

import { defineError } from '../../errors/index.ts';
import {
  amountOf,
  byRule,
  difference,
  fromLaw,
  given,
  greatest,
  rounded,
  type Figure,
} from '../../explanation/index.ts';
import { DE_INVESTMENT_DEDUCTION } from '../../law/assets/index.ts';
import { formatMoney, Money, type Decimal } from '../../money/index.ts';
import { wording } from '../../wording/index.ts';
import { claim, MOVABLES } from './eligibility.ts';
import type { AssetFacts } from '../facts.ts';

export interface Basis {
  /** Cost less the investment deduction: the value at which the asset enters the book. */
  readonly cost: Figure;
  readonly scrapValue: Figure;
  /** Only a disposal takes the book value below it. */
  readonly floor: Figure;
}

const INVESTMENT_DEDUCTION = {
  name: DE_INVESTMENT_DEDUCTION.label,
  country: 'DE',
  law: DE_INVESTMENT_DEDUCTION,
  classes: MOVABLES,
  field: 'investmentDeduction',
} as const;

const deductionTooHigh = defineError(
  'asset-deduction-too-high',
  (p: { limit: Money; statute: string }) => ({
    de: `Der Investitionsabzugsbetrag darf hier höchstens ${formatMoney(p.limit, 'de')} betragen (${p.statute}). Verringern Sie ihn.`,
    en: `The investment deduction may be ${formatMoney(p.limit, 'en')} at most here (${p.statute}). Lower it.`,
  }),
);

export const aboveCost = defineError('asset-value-above-cost', (cost: Money) => ({
  de: `Der Wert liegt über den Anschaffungskosten von ${formatMoney(cost, 'de')}. Verringern Sie ihn.`,
  en: `The value is above the cost of ${formatMoney(cost, 'en')}. Lower it.`,
}));

export function basisOf(facts: AssetFacts): Basis {
  const cost = reducedCost(facts);
  for (const field of ['scrapValue', 'stopValue'] as const) {
    if (facts[field]?.greaterThan(amountOf(cost))) throw aboveCost(amountOf(cost)).at(field);
  }

  // The pool is one item, not a list of assets, so nothing of its pieces stays behind.
  const kept = facts.method === 'pool' ? {} : facts;
  return { cost, ...keptValues(kept) };
}

/** What is left of a value to spread over the life. */
export function lessScrap(value: Figure, { scrapValue }: Basis): Figure {
  if (scrapValue.value.isZero()) return value;
  return difference(wording('Abschreibbarer Betrag', 'Depreciable amount'), value, scrapValue);
}

/** Drops the last digits of an endless fraction first: ⅓ × ¾ must not miss its half cent. */
export function inCents(figure: Figure): Figure {
  return rounded({ ...figure, value: figure.value.toDecimalPlaces(16) });
}

export function toWholeEuros(figure: Figure, rounding: (typeof Decimal)['rounding']): Figure {
  const value = figure.value.toDecimalPlaces(16).toDecimalPlaces(0, rounding);
  if (value.eq(figure.value)) return figure;
  const label = wording(`${figure.label.de}, auf ganze Euro`, `${figure.label.en}, in whole euros`);
  return byRule(given(label, value), figure);
}

function reducedCost(facts: AssetFacts): Figure {
  const cost = given(wording('Anschaffungskosten', 'Cost'), facts.cost);
  const deduction = facts.investmentDeduction;
  if (!deduction?.isPositive() || (facts.book === 'commercial' && !facts.deductsInBothBooks))
    return cost;

  const law = claim(INVESTMENT_DEDUCTION, facts);
  const limit = Money.min(facts.cost.percent(law.value.percentOfCost), Money.of(law.value.cap));
  if (deduction.greaterThan(limit)) {
    throw deductionTooHigh({ limit, statute: law.statute }).at('investmentDeduction');
  }
  const label = wording('Geminderte Anschaffungskosten', 'Reduced cost');
  return difference(label, cost, fromLaw({ ...law, value: deduction.decimal }));
}

function keptValues({
  memoValue = Money.zero,
  stopValue = Money.zero,
  scrapValue = Money.zero,
}: Pick<AssetFacts, 'memoValue' | 'stopValue' | 'scrapValue'>): Omit<Basis, 'cost'> {
  const scrap = given(wording('Schrottwert', 'Scrap value'), scrapValue);
  const stop = stopValue.isZero()
    ? given(wording('Erinnerungswert', 'Memo value'), memoValue)
    : given(wording('Anhaltewert', 'Stop value'), stopValue);
  const floor = scrapValue.isZero()
    ? stop
    : greatest(wording('Mindestbuchwert', 'Lowest book value'), stop, scrap);
  return { scrapValue: scrap, floor };
}
