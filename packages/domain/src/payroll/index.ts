export {
  COMMUTER_KINDS,
  payrollLawFor,
  STATES,
  type PayrollLaw,
  type State,
  type UsedLaw,
} from '../law/payroll/index.ts';
export * from './calculator/gross-to-net.ts';
export * from './employer/company-levies.ts';
export * from './employer/marginal-charge.ts';
export { severanceFundStart } from './employer/severance-fund.ts';
export type { TariffBase, TariffBlock, TariffPosition } from './insurance/tariff-block.ts';
export * from './pay/pro-rata.ts';
export * from './pay/special-payment-months.ts';
export * from './pay/wage-types.ts';
export * from './settlement/input.ts';
export type { Notice } from './settlement/notices.ts';
export * from './settlement/prior-totals.ts';
export * from './settlement/record.ts';
export * from './settlement/settle-month.ts';
export type { YearToDate } from './settlement/year-to-date.ts';
