// The Austrian investment allowance (§ 11 EStG 1988): a deduction beside depreciation.

import {
  addMonths,
  eachMonth,
  firstDayOf,
  monthOf,
  type CalendarDate,
  type FiscalYear,
} from '../../calendar/index.ts';
import { defineError } from '../../errors/index.ts';
import { fromLaw } from '../../explanation/index.ts';
import { AT_INVESTMENT_ALLOWANCE, findAssetLaw } from '../../law/assets/index.ts';
import type { LawValue } from '../../law/index.ts';
import { Decimal, decimal, Money } from '../../money/index.ts';
import { claim } from '../planning/eligibility.ts';
import type { AssetFacts } from '../facts.ts';
import { lifeOf, rateUpTo } from '../methods/life.ts';

export interface Allowance {
  readonly percent: string;
  /** The cost that the cap leaves to this asset. */
  readonly base: Money;
  readonly amount: Money;
  /** Leaving before this day adds the allowance back. */
  readonly heldUntil: CalendarDate;
}

type Law = LawValue<(typeof AT_INVESTMENT_ALLOWANCE)['rows'][number]['value']>;

const ALLOWANCE = {
  name: AT_INVESTMENT_ALLOWANCE.label,
  country: 'AT',
  law: AT_INVESTMENT_ALLOWANCE,
  classes: ['movable', 'zero-emission-car', 'software'],
  field: 'allowancePercent',
} as const;

const excluded = defineError('asset-allowance-excluded', ({ statute, value }: Law) => ({
  de: `Den Investitionsfreibetrag gibt es nur für ungebrauchte Wirtschaftsgüter, die über mindestens ${value.years} Jahre abgeschrieben werden (${statute}). Leeren Sie das Feld.`,
  en: `The investment allowance is only for new assets that depreciate over at least ${value.years} years (${statute}). Empty the field.`,
}));

/** The highest rate, or the refusal. */
export function highestAllowance(facts: AssetFacts): string {
  const law = claim(ALLOWANCE, facts);
  const { method, priorUseYears = '0', eco, assetClass } = facts;
  const takesLife = method === 'linear' || method === 'degressive';
  const life = takesLife
    ? lifeOf(facts, method === 'linear' ? facts.ratePercent : undefined)
    : undefined;
  if (!life || life.value.lt(law.value.years) || decimal(priorUseYears).gt(0)) {
    throw excluded(law).at('allowancePercent');
  }
  return eco || assetClass === 'zero-emission-car' ? law.value.ecoPercent : law.value.percent;
}

export function checkAllowance(facts: AssetFacts): void {
  if (facts.allowancePercent === undefined) return;
  const law = { ...claim(ALLOWANCE, facts), value: highestAllowance(facts) };
  rateUpTo(fromLaw(law, 'percent'), law.statute, facts.allowancePercent, 'allowancePercent');
}

/**
 * The allowances of one fiscal year's acquisitions. The cap counts by months: for the year, and
 * for the months of each rate. The highest rates take their part first; cost beyond the part of a
 * raised rate gets the rate of the year's start.
 */
export function allowancesOf<Claim extends AssetFacts>(
  claims: readonly Claim[],
  year: FiscalYear,
): Map<Claim, Allowance> {
  const laws = eachMonth(monthOf(year.start), monthOf(year.end)).flatMap(
    (month) => findAssetLaw(AT_INVESTMENT_ALLOWANCE, firstDayOf(month), claims[0]?.ownLaw) ?? [],
  );
  const capOf = (some: readonly Law[]): Money =>
    Money.round(Decimal.sum(0, ...some.map(({ value }) => value.cap)).dividedBy(12));
  const usual = laws.toSorted((a, b) => decimal(a.value.percent).comparedTo(b.value.percent))[0];
  const raised = laws.filter(({ value }) => value.percent !== usual?.value.percent);
  let room = capOf(laws);
  let raisedRoom = capOf(raised);

  const byRate = claims.toSorted((a, b) =>
    decimal(b.allowancePercent ?? 0).comparedTo(a.allowancePercent ?? 0),
  );
  return new Map(
    byRate.map((facts) => {
      const { cost, acquired, allowancePercent: percent = '0' } = facts;
      const base = Money.min(cost, room);
      room = room.minus(base);
      const { years } = claim(ALLOWANCE, facts).value;
      const isEco = facts.eco || facts.assetClass === 'zero-emission-car';
      const plain = (isEco ? usual?.value.ecoPercent : usual?.value.percent) ?? percent;
      const atRaised = decimal(percent).gt(plain) ? Money.min(base, raisedRoom) : Money.zero;
      raisedRoom = raisedRoom.minus(atRaised);
      const rest = base.minus(atRaised).percent(Decimal.min(percent, plain));
      const amount = atRaised.percent(percent).plus(rest);
      return [facts, { percent, base, amount, heldUntil: addMonths(acquired, years * 12) }];
    }),
  );
}
