// The tax of one month, once it is known how much of its special payments lies within the sixth.

import {
  byRule,
  cite,
  difference,
  given,
  least,
  rounded,
  sum,
  type Figure,
} from '../../explanation/index.ts';
import { FIXED_RATES, SIXTH_EXEMPTION_LIMIT, type PayrollLaw } from '../../law/payroll/index.ts';
import type { Money } from '../../money/index.ts';
import { wording } from '../../wording/index.ts';
import { cellOf, named, notBelowZero, nothing, shareOf } from '../figures.ts';
import { taxByBrackets } from './brackets.ts';
import { tariffTax, type TariffTerms } from './tariff.ts';

export interface SpecialPayments {
  readonly gross: Figure;
  readonly contributions: Figure;
  readonly withinSixth: Figure;
  readonly sixth: Figure;
  /** What earlier months of the year have taxed at the fixed rates. */
  readonly earlierBase: Money;
}

export interface MonthTax {
  readonly tariffBase: Figure;
  readonly atTariff: Figure;
  readonly fixedRateBase: Figure;
  readonly atFixedRates: Figure;
}

const TARIFF_BASE = wording('Lohnsteuerbemessungsgrundlage laufend', 'Tax base at the tariff');
const FIXED_BASE = wording(
  'Lohnsteuerbemessungsgrundlage sonstige Bezüge',
  'Tax base at the fixed rates',
);
const FIXED_TAX = wording('Lohnsteuer sonstige Bezüge', 'Wage tax at the fixed rates');
const BY_STEPS = wording('Steuer der Stufen', 'Tax of the steps');
const SHARE_OF_SV = wording('Darauf entfallende Sozialversicherung', 'Social insurance on them');
const NET_WITHIN = wording('Nach Abzug der Sozialversicherung', 'After social insurance');
const TO_TARIFF = wording('Sonstige Bezüge zum Tarif', 'Special payments at the tariff');
const FIXED_LIMIT = wording('Obergrenze der festen Sätze', 'Upper limit of the fixed rates');
const LIMIT_LEFT = wording('Für feste Sätze noch offen', 'Still open to the fixed rates');
const EARLIER_BASE = wording(
  'Im Jahr bereits mit festen Sätzen versteuert',
  'Already taxed at the fixed rates this year',
);

export function taxOfMonth(
  regularBase: Figure,
  special: SpecialPayments,
  terms: TariffTerms,
  law: PayrollLaw,
): MonthTax {
  const fixedRateBase = baseAtFixedRates(special, law);
  const rest = difference(
    TO_TARIFF,
    cite(special.gross),
    special.contributions,
    cite(fixedRateBase),
  );
  const tariffBase = notBelowZero(
    rest.value.isZero() ? named(TARIFF_BASE, regularBase) : sum(TARIFF_BASE, [regularBase, rest]),
  );
  return {
    tariffBase,
    atTariff: tariffTax(cite(tariffBase), terms, law),
    fixedRateBase,
    atFixedRates: taxAtFixedRates(fixedRateBase, special, terms, law),
  };
}

function baseAtFixedRates(special: SpecialPayments, law: PayrollLaw): Figure {
  const { gross, contributions, withinSixth, earlierBase } = special;
  if (withinSixth.value.isZero()) return nothing(FIXED_BASE);

  const share = withinSixth.value.equals(gross.value)
    ? contributions
    : shareOf(SHARE_OF_SV, contributions, cite(withinSixth), cite(gross));
  const base = difference(FIXED_BASE, cite(withinSixth), share);

  const rates = law.get(FIXED_RATES);
  const limit = rates.value.at(-1)?.upTo;
  if (limit === undefined) return base;
  const left = difference(
    LIMIT_LEFT,
    cellOf(rates, limit, 'money', FIXED_LIMIT),
    given(EARLIER_BASE, earlierBase),
  );
  return base.value.greaterThan(left.value)
    ? least(FIXED_BASE, named(NET_WITHIN, base), left)
    : base;
}

function taxAtFixedRates(
  base: Figure,
  { sixth, earlierBase }: SpecialPayments,
  { fixedRates }: TariffTerms,
  law: PayrollLaw,
): Figure {
  if (base.value.isZero() || fixedRates === 'none') return nothing(FIXED_TAX);
  const limit = law.figure(SIXTH_EXEMPTION_LIMIT);
  if (!sixth.value.greaterThan(limit.value)) return nothing(FIXED_TAX, cite(sixth), limit);

  const usedElsewhere =
    fixedRates === 'without-allowance' ? law.get(FIXED_RATES).value[0]?.upTo : undefined;
  const from = earlierBase.decimal.plus(usedElsewhere ?? 0);
  const tax = rounded(taxByBrackets(BY_STEPS, law.get(FIXED_RATES), from, from.plus(base.value)));
  return byRule(cite(tax, FIXED_TAX), cite(base), given(EARLIER_BASE, earlierBase), tax);
}
