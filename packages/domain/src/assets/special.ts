// Special depreciation under § 7g Abs. 5 EStG: on top of the ordinary amount, never pro rata.

import { defineError } from '../errors/index.ts';
import { fromLaw, type Figure } from '../explanation/index.ts';
import { DE_SPECIAL_DEPRECIATION } from '../law/assets/index.ts';
import { Decimal, decimal } from '../money/index.ts';
import { wording } from '../wording/index.ts';
import { claim, MOVABLES } from './eligibility.ts';
import type { AssetFacts } from './facts.ts';

const SPECIAL_DEPRECIATION = {
  name: wording('Sonder-AfA', 'Special depreciation'),
  country: 'DE',
  law: DE_SPECIAL_DEPRECIATION,
  classes: MOVABLES,
  field: 'specialPercentByYear',
} as const;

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

/** One rate for each year of the benefit period, however early it is used up; or none at all. */
export function specialRatesOf(facts: AssetFacts): Figure[] {
  const percents = (facts.specialPercentByYear ?? []).map(decimal);
  const lastUsed = percents.findLastIndex((percent) => !percent.isZero());
  if (lastUsed < 0 || facts.book === 'commercial') return [];

  const law = claim(SPECIAL_DEPRECIATION, facts);
  const { totalPercent, years } = law.value;
  if (facts.method !== 'linear' && facts.method !== 'degressive') {
    throw wrongMethod().at('specialPercentByYear');
  }
  if (lastUsed >= years || Decimal.sum(...percents).gt(totalPercent)) {
    throw beyondLimit({ totalPercent, years, statute: law.statute }).at('specialPercentByYear');
  }
  return Array.from({ length: years }, (_, year) =>
    fromLaw({ ...law, value: percents[year] ?? 0 }, 'percent'),
  );
}
