// What Austrian tax law adds to the profit for cars, outside both books.

import { monthsBetween, type FiscalYear } from '../../calendar/index.ts';
import { AT_CAR_LIFE, AT_CAR_PRICE_LIMIT, findAssetLaw } from '../../law/assets/index.ts';
import { decimal, Money, type Decimal } from '../../money/index.ts';
import type { AssetFacts } from '../facts.ts';
import { fiscalYearOn } from '../fiscal-years.ts';
import { depreciationPlan } from '../planning/plan.ts';
import { valuesOf, type YearValues } from '../year/values.ts';

function isAustrianCar({ country, assetClass }: AssetFacts): boolean {
  return country === 'AT' && (assetClass === 'car' || assetClass === 'zero-emission-car');
}

/** The share of a car's price above the limit, from 0 to 1. */
function luxuryShare(facts: AssetFacts): Decimal {
  const law =
    isAustrianCar(facts) && findAssetLaw(AT_CAR_PRICE_LIMIT, facts.acquired, facts.ownLaw);
  if (!law) return decimal(0);
  const { listPrice, acquired, firstRegistered = acquired, cost, lease, assetClass } = facts;
  const { gross, net, newPriceMonths } = law.value;
  const isYoung = monthsBetween(firstRegistered, acquired) <= newPriceMonths;
  // Input VAT is deductible only for a car without emissions, so only its cost is net.
  const [price, limit] =
    listPrice && isYoung
      ? [listPrice, gross]
      : [lease?.price ?? cost, assetClass === 'zero-emission-car' ? net : gross];
  return price.decimal.gt(limit) ? price.decimal.minus(limit).dividedBy(price.decimal) : decimal(0);
}

/** That share of the year's depreciation and of a disposal's result is no business expense. */
export function luxuryCut(facts: AssetFacts, year: YearValues): Money {
  const expense = Money.sum([year.charge, year.disposedValue].map((amount) => Money.of(amount)));
  return expense.minus(Money.of(year.proceeds)).times(luxuryShare(facts));
}

/**
 * The asset item of a finance-leased car at a year's end (§ 8 Abs. 6 Z 2 EStG 1988): what has been
 * repaid less depreciation over the legal life. It is released when the lease ends.
 */
export function leasingItem(
  facts: AssetFacts,
  fiscalYears: readonly FiscalYear[],
  year: FiscalYear,
): Money {
  const { lease, acquired, country, assetClass, priorUseYears, ownLaw } = facts;
  const months = monthsBetween(acquired, year.end) + 1;
  if (!lease || !isAustrianCar(facts) || !findAssetLaw(AT_CAR_LIFE, acquired, ownLaw))
    return Money.zero;
  if (months <= 0 || months >= lease.months) return Money.zero;

  const asIfBought = { country, ownLaw, assetClass, priorUseYears, acquired, inService: acquired };
  const { years } = depreciationPlan(
    { ...asIfBought, method: 'linear', lifeYears: '1', cost: lease.price },
    fiscalYears,
  );
  const last = years.map(valuesOf).findLast(({ start }) => start <= year.start);
  const written = lease.price.minus(Money.of(last?.closingValue ?? 0));
  const repaid = lease.price.minus(lease.residual).times(months, lease.months);
  const item = repaid.minus(written).times(decimal(1).minus(luxuryShare(facts)));
  const isFirstYear = fiscalYearOn(fiscalYears, acquired).start === year.start;
  return isFirstYear ? item : Money.max(item, Money.zero);
}
