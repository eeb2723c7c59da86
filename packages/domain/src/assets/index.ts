export * from './due.ts';
export * from './facts.ts';
export { fiscalYearsStarting } from './fiscal-years.ts';
export * from './plan.ts';
export type { PlanYear } from './plan-year.ts';
export * from './record.ts';
export * from './standing.ts';
