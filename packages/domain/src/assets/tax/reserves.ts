// Austrian valuation reserves. They leave the book value alone and dissolve as it falls.

import type { CalendarDate } from '../../calendar/index.ts';
import { defineError } from '../../errors/index.ts';
import { AT_EARLY_DEPRECIATION, AT_HIDDEN_RESERVE } from '../../law/assets/index.ts';
import { decimal, Money } from '../../money/index.ts';
import { aboveCost } from '../planning/basis.ts';
import { claim, MOVABLES } from '../planning/eligibility.ts';
import type { AssetFacts } from '../facts.ts';
import { rateUpTo } from '../methods/life.ts';
import { fromLaw } from '../../explanation/index.ts';
import type { YearValues } from '../year/values.ts';

export interface ReserveYear {
  readonly start: CalendarDate;
  readonly opening: Money;
  readonly added: Money;
  readonly released: Money;
  readonly closing: Money;
}

const HIDDEN_RESERVE = {
  name: AT_HIDDEN_RESERVE.label,
  country: 'AT',
  law: AT_HIDDEN_RESERVE,
  classes: [
    ...MOVABLES,
    'business-building',
    'residential-building',
    'land',
    'software',
    'intangible',
  ],
  field: 'hiddenReserve',
} as const;

const EARLY_DEPRECIATION = {
  name: AT_EARLY_DEPRECIATION.label,
  country: 'AT',
  law: AT_EARLY_DEPRECIATION,
  classes: ['movable', 'fossil-plant'],
  field: 'earlyPercent',
} as const;

const notBoth = defineError('asset-early-with-allowance', () => ({
  de: 'Vorzeitige AfA und Investitionsfreibetrag schließen einander aus. Entfernen Sie eines davon.',
  en: 'Early depreciation and the investment allowance exclude each other. Remove one of them.',
}));

export function checkReserves(facts: AssetFacts): void {
  const { hiddenReserve, earlyPercent, allowancePercent, cost } = facts;
  if (hiddenReserve?.isPositive()) {
    claim(HIDDEN_RESERVE, facts);
    if (hiddenReserve.greaterThan(cost)) throw aboveCost(cost).at('hiddenReserve');
  }
  if (earlyPercent === undefined) return;
  if (allowancePercent !== undefined) throw notBoth().at('earlyPercent');
  const law = claim(EARLY_DEPRECIATION, facts);
  rateUpTo(fromLaw(law, 'percent'), law.statute, earlyPercent, 'earlyPercent');
}

/** Released in step with the book value. Of a taken-over asset, the amount is the unreleased rest. */
export function hiddenReserveYears(facts: AssetFacts, years: readonly YearValues[]): ReserveYear[] {
  return roll(facts, years, facts.hiddenReserve ?? Money.zero, (reserve, year) => {
    const gone = Money.of(year.charge).plus(Money.of(year.disposedValue));
    const before = Money.of(year.closingValue).plus(gone);
    const hasEnded = decimal(year.remainingMonths).isZero() && !decimal(year.annual).isZero();
    if (hasEnded || decimal(year.closingValue).isZero()) return Money.zero;
    return reserve.minus(reserve.times(gone.decimal, before.decimal));
  });
}

/** The excess over the first year's depreciation, released once it is all that the book value holds. */
export function earlyReserveYears(facts: AssetFacts, years: readonly YearValues[]): ReserveYear[] {
  const { cost, earlyPercent, takeover, memoValue = Money.zero } = facts;
  const first = takeover ? years[0]?.annual : years[0]?.charge;
  const excess = cost.percent(earlyPercent ?? 0).minus(Money.of(first ?? 0));
  const amount = facts.earlyReserve ?? Money.max(excess, Money.zero);
  return roll(facts, years, amount, (reserve, { closingValue }) =>
    Money.max(Money.zero, Money.min(reserve, Money.of(closingValue).minus(memoValue))),
  );
}

/** Years after the plan's last keep its closing amount. */
export function reserveIn(years: readonly ReserveYear[], start: CalendarDate): ReserveYear {
  const last = years.findLast((year) => year.start <= start);
  if (last?.start === start) return last;
  const closing = last?.closing ?? Money.zero;
  return { start, opening: closing, added: Money.zero, released: Money.zero, closing };
}

function roll(
  { takeover }: AssetFacts,
  years: readonly YearValues[],
  amount: Money,
  closingOf: (reserve: Money, year: YearValues) => Money,
): ReserveYear[] {
  let closing = takeover ? amount : Money.zero;
  return years.map((year, index) => {
    const opening = closing;
    const added = index === 0 && !takeover ? amount : Money.zero;
    closing = closingOf(opening.plus(added), year);
    return {
      start: year.start,
      opening,
      added,
      released: opening.plus(added).minus(closing),
      closing,
    };
  });
}
