export {
  COMMUTER_KINDS,
  overrideIn,
  FIXED_RATES,
  PARKING_BENEFIT,
  SEVERANCE_FUND_RATE,
  PAYROLL_PARAMETERS,
  payrollLawFor,
  START_UP_RELIEF,
  STATES,
  type LawOverride,
  type PayrollLaw,
  type State,
  type UsedLaw,
} from '../law/payroll/index.ts';
export * from './calculator/gross-to-net.ts';
export * from './calculator/tax-table.ts';
export * from './employer/company-levies.ts';
export * from './employer/marginal-charge.ts';
export { severanceFundStart } from './employer/severance-fund.ts';
export * from './employer/start-up.ts';
export { mapValues, pick } from './figures.ts';
export * from './filings/expected-tax.ts';
export { FOREIGN_PAY, foreignPayIn } from './filings/foreign-pay.ts';
export * from './filings/municipal-tax.ts';
export type { StatementMonth } from './filings/settled-month.ts';
export * from './filings/wage-statement.ts';
export * from './formula/index.ts';
export * from './garnishment/garnish.ts';
export { type Claim } from './garnishment/ranks.ts';
export { isFreeContract } from './insurance/cover.ts';
export type { LaterMonth } from './insurance/report.ts';
export type { TariffBlock } from './insurance/tariff-block.ts';
export * from './pay/benefits.ts';
export { calendarDaysOfLeave, exitDatesOf } from './pay/compensation.ts';
export { periodOf, wholeYearsBetween } from './pay/period.ts';
export * from './pay/pro-rata.ts';
export * from './pay/special-payment-months.ts';
export * from './settlement/input.ts';
export { solveLine } from './settlement/net-to-gross.ts';
export * from './settlement/prior-totals.ts';
export * from './settlement/record.ts';
export * from './settlement/settle-month.ts';
export { specialPaidIn, type YearToDate } from './settlement/year-to-date.ts';
export * from './staff/absence.ts';
export * from './staff/birth-date.ts';
export * from './staff/cost-shares.ts';
export * from './staff/raise.ts';
export * from './staff/validity.ts';
export * from './staff/working-time.ts';
export * from './wage-types/classification.ts';
export * from './wage-types/schemes.ts';
export * from './wage-types/shipped-formulas.ts';
export * from './wage-types/shipped.ts';

export { monthlyCeiling } from './insurance/ceiling.ts';
export * from './tax/final-year.ts';
