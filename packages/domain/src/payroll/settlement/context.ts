import type { PayrollLaw } from '../../law/payroll/index.ts';
import { periodOf, type Period } from '../pay/period.ts';
import type { MonthParameters, SettlementInput, SettlementOptions } from './input.ts';
import { totalsBefore, type YearToDate } from './year-to-date.ts';

/** What every step of one settlement may look at. */
export interface Context extends Pick<
  SettlementInput,
  'month' | 'employment' | 'otherPay' | 'payOfLastYear'
> {
  readonly parameters: MonthParameters;
  readonly period: Period;
  readonly earlier: YearToDate;
  readonly options: SettlementOptions;
  readonly law: PayrollLaw;
}

export function contextOf(input: SettlementInput, law: PayrollLaw): Context {
  const { month, employment, otherPay, payOfLastYear, parameters = {}, options } = input;
  return {
    month,
    employment,
    otherPay,
    payOfLastYear,
    parameters,
    law,
    period: periodOf(input, law),
    earlier: totalsBefore(month, input.yearToDate),
    options: {
      eCardFee: options?.eCardFee ?? true,
      svRounding: options?.svRounding ?? 'summed',
      chamberMember: options?.chamberMember ?? true,
      marginalFundYearly: options?.marginalFundYearly ?? false,
    },
  };
}
