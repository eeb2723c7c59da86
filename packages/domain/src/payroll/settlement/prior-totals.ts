// The months of the year that another program settled, as the totals that a settlement takes.

import type { Month } from '../../calendar/index.ts';
import { amountOf, given } from '../../explanation/index.ts';
import { TRANSPORT_CREDIT, type PayrollLaw } from '../../law/payroll/index.ts';
import { Money } from '../../money/index.ts';
import { taxOfSpecialMonth } from '../tax/control-sixth.ts';
import { annualSixth, PAY_SO_FAR } from '../tax/sixth.ts';
import { START_OF_YEAR, type SpecialMonth, type YearToDate } from './year-to-date.ts';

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

/** A former employer's pay counts for the sixth and the ceiling, but is not this employer's. */
export function afterFormerEmployer(prior: PriorTotals, law: PayrollLaw): YearToDate {
  const { regularPay, svBaseSpecial, specialMonths } = yearToDateFrom(prior, law);
  return { ...START_OF_YEAR, through: prior.through, regularPay, svBaseSpecial, specialMonths };
}

export function yearToDateFrom(prior: PriorTotals, law: PayrollLaw): YearToDate {
  const gross = prior.regularPay.plus(prior.specialPay);
  const svEmployee = prior.regularSv.plus(prior.specialSv);
  return {
    ...START_OF_YEAR,
    through: prior.through,
    gross: gross.toString(),
    svEmployee: svEmployee.toString(),
    wageTax: prior.wageTax.toString(),
    net: gross.minus(svEmployee).minus(prior.wageTax).toString(),
    regularPay: prior.regularPay.toString(),
    svBaseSpecial: prior.specialPay.toString(),
    specialMonths: prior.specialPay.isZero() ? [] : [asOneMonth(prior, law)],
  };
}

/** Totals do not say when special payments were made, so they count as paid in an average month. */
function asOneMonth(prior: PriorTotals, law: PayrollLaw): SpecialMonth {
  const { through: month, specialPay, regularPay } = prior;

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
