import type { Month } from '../../calendar/index.ts';
import type { PayrollLaw } from '../../law/payroll/index.ts';
import type { Period } from '../pay/period.ts';
import type { Employment, SettlementOptions } from './input.ts';
import type { YearToDate } from './year-to-date.ts';

/** What every step of one settlement may look at. */
export interface Context {
  readonly month: Month;
  readonly employment: Employment;
  readonly period: Period;
  readonly earlier: YearToDate;
  readonly options: SettlementOptions;
  readonly law: PayrollLaw;
}
