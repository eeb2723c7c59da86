// Special depreciation under § 7g Abs. 5 and § 7b EStG: on top of the ordinary amount, never pro rata.

import { defineError } from '../../errors/index.ts';
import { fromLaw, given, product, type Figure } from '../../explanation/index.ts';
import { DE_RENTAL_HOUSING, DE_SPECIAL_DEPRECIATION } from '../../law/assets/index.ts';
import { Decimal, decimal, formatMoney } from '../../money/index.ts';
import { wording } from '../../wording/index.ts';
import { claim, MOVABLES } from '../planning/eligibility.ts';
import type { AssetFacts } from '../facts.ts';

const SPECIAL_DEPRECIATION = {
  name: wording('Sonder-AfA', 'Special depreciation'),
  country: 'DE',
  law: DE_SPECIAL_DEPRECIATION,
  classes: MOVABLES,
  field: 'specialPercentByYear',
} as const;

const RENTAL_HOUSING = {
  ...SPECIAL_DEPRECIATION,
  law: DE_RENTAL_HOUSING,
  classes: ['residential-building'],
} as const;

export interface Special {
  /** One for each year of the benefit period, however early it is used up. */
  readonly rates: readonly Figure[];
  readonly highestBase?: Figure;
}

const housingUnfit = defineError(
  'asset-rental-housing-unfit',
  (p: { yearlyPercent: string; highestCost: string; statute: string }) => ({
    de: `Die Sonder-AfA für Mietwohnungen beträgt höchstens ${p.yearlyPercent} % im Jahr und setzt Kosten bis ${formatMoney(p.highestCost, 'de')} je m² voraus (${p.statute}). Prüfen Sie Sätze und Wohnfläche.`,
    en: `Special depreciation of rental flats is ${p.yearlyPercent}% a year at most and needs a cost of up to ${formatMoney(p.highestCost, 'en')} a square metre (${p.statute}). Check the rates and the living area.`,
  }),
);

const wrongMethod = defineError('asset-special-with-other-method', () => ({
  de: 'Sonder-AfA gibt es nur neben linearer oder degressiver AfA. Entfernen Sie sie oder ändern Sie die Methode.',
  en: 'Special depreciation goes only with the linear or the degressive method. Remove it or change the method.',
}));

const beyondLimit = defineError(
  'asset-special-beyond-limit',
  (p: { totalPercent: string; years: number; statute: string }) => ({
    de: `Die Sonder-AfA darf insgesamt höchstens ${p.totalPercent} % betragen und nur auf die ersten ${p.years} Jahre entfallen (${p.statute}). Passen Sie die Sätze an.`,
    en: `Special depreciation may total ${p.totalPercent}% at most and fall only in the first ${p.years} years (${p.statute}). Adjust the rates.`,
  }),
);

export function specialOf(facts: AssetFacts): Special | undefined {
  const percents = (facts.specialPercentByYear ?? []).map(decimal);
  const lastUsed = percents.findLastIndex((percent) => !percent.isZero());
  if (lastUsed < 0 || facts.book === 'commercial') return undefined;

  const housing =
    facts.assetClass === 'residential-building'
      ? claim(RENTAL_HOUSING, facts, facts.permitDate)
      : undefined;
  const law = housing ?? claim(SPECIAL_DEPRECIATION, facts);
  const { totalPercent, years } = law.value;
  if (facts.method !== 'linear' && facts.method !== 'degressive') {
    throw wrongMethod().at('specialPercentByYear');
  }
  if (lastUsed >= years || Decimal.sum(...percents).gt(totalPercent)) {
    throw beyondLimit({ totalPercent, years, statute: law.statute }).at('specialPercentByYear');
  }
  const rates = Array.from({ length: years }, (_, year) =>
    fromLaw({ ...law, value: percents[year] ?? 0 }, 'percent'),
  );
  if (!housing) return { rates };

  const { yearlyPercent, highestCost, highestBase } = housing.value;
  const area = decimal(facts.livingArea ?? 0);
  if (
    Decimal.max(...percents).gt(yearlyPercent) ||
    facts.cost.decimal.gt(area.times(highestCost))
  ) {
    throw housingUnfit({ ...housing.value, statute: law.statute }).at('specialPercentByYear');
  }
  const perMetre = wording('Höchstbetrag je m²', 'Highest amount a square metre');
  return {
    rates,
    highestBase: product(
      wording('Höchste Bemessungsgrundlage', 'Highest base'),
      fromLaw({ ...housing, label: perMetre, value: highestBase }),
      given(wording('Wohnfläche in m²', 'Living area in square metres'), area, 'number'),
    ),
  };
}
