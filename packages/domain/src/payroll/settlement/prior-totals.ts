// The months of the year that another program settled, as the totals that a settlement takes.

import type { Month } from '../../calendar/index.ts';
import { amountOf, given } from '../../explanation/index.ts';
import { payrollLawFor, TRANSPORT_CREDIT } from '../../law/payroll/index.ts';
import { Money } from '../../money/index.ts';
import { taxOfSpecialMonth } from '../tax/control-sixth.ts';
import { annualSixth, PAY_SO_FAR } from '../tax/sixth.ts';
import type { SpecialMonth, YearToDate } from './year-to-date.ts';

export interface PriorTotals {
  readonly through: Month;
  /** How many months the totals cover. */
  readonly months: number;
  readonly regularPay: Money;
  readonly regularSv: Money;
  readonly specialPay: Money;
  readonly specialSv: Money;
  readonly wageTax: Money;
}

export function yearToDateFrom(prior: PriorTotals): YearToDate {
  const gross = prior.regularPay.plus(prior.specialPay);
  const svEmployee = prior.regularSv.plus(prior.specialSv);
  return {
    through: prior.through,
    gross: gross.toString(),
    svEmployee: svEmployee.toString(),
    wageTax: prior.wageTax.toString(),
    net: gross.minus(svEmployee).minus(prior.wageTax).toString(),
    regularPay: prior.regularPay.toString(),
    svBaseSpecial: prior.specialPay.toString(),
    specialMonths: prior.specialPay.isZero() ? [] : [asOneMonth(prior)],
  };
}

/** Totals do not say when special payments were made, so they count as paid in an average month. */
function asOneMonth(prior: PriorTotals): SpecialMonth {
  const { through: month, specialPay, regularPay } = prior;
  const law = payrollLawFor(month);
  const sixth = annualSixth(given(PAY_SO_FAR, regularPay), { month, law });
  const facts = {
    month,
    gross: specialPay.toString(),
    contributions: prior.specialSv.toString(),
    withinSixth: Money.min(specialPay, amountOf(sixth)).toString(),
    regularBase: regularPay.minus(prior.regularSv).times(1, prior.months).toString(),
    brokenDays: null,
    familyBonus: '0',
    credits: law.figure(TRANSPORT_CREDIT).value.toFixed(),
  };
  const { tax, fixedRateBase } = taxOfSpecialMonth(facts, sixth, Money.zero, law);
  return { ...facts, fixedRateBase, wageTax: amountOf(tax).toString() };
}
