// Where an asset stands at the end of a month, as the register shows it.

import { lastDayOf, monthOf, type FiscalYear, type Month } from '../calendar/index.ts';
import { amountOf } from '../explanation/index.ts';
import { decimal, Money, type Decimal } from '../money/index.ts';
import { depreciationDueThrough } from './due.ts';
import type { DepreciationPlan } from './plan.ts';

export interface Standing {
  readonly cost: Money;
  readonly openingValue: Money;
  readonly addition: Money;
  /** Of this fiscal year, up to the month. */
  readonly depreciation: Money;
  readonly accumulated: Money;
  readonly bookValue: Money;
  /** At the end of the fiscal year. */
  readonly remainingMonths: Decimal;
}

/** Undefined before the acquisition. `month` lies in `fiscalYear`. */
export function standingAt(
  plan: DepreciationPlan,
  fiscalYear: FiscalYear,
  month: Month = monthOf(fiscalYear.end),
): Standing | undefined {
  const year = plan.years.findLast((planned) => planned.fiscalYear.start <= fiscalYear.start);
  if (!year || lastDayOf(month) < plan.acquired) return undefined;

  // A plan ends with its last depreciation; the asset stays at the value that it has then.
  const hasEnded = year.fiscalYear.end < fiscalYear.start;
  const openingValue = amountOf(hasEnded ? year.closingValue : year.openingValue);
  const addition = hasEnded ? Money.zero : amountOf(year.addition);
  const depreciation = amountOf(depreciationDueThrough(plan, month));
  const bookValue = openingValue.plus(addition).minus(depreciation);
  const cost = Money.sum(plan.years.map((planned) => amountOf(planned.addition)));
  const accumulated = cost.minus(bookValue);
  const remainingMonths = hasEnded ? decimal(0) : year.remainingLife.value;
  return { cost, openingValue, addition, depreciation, accumulated, bookValue, remainingMonths };
}
