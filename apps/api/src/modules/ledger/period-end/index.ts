// Closing a month and a year: rebooking by service date, the statements and finalising.

import type { Module } from '#platform/module';
import { rebookingLog } from './rebooking/log.ts';
import { rebookingRoutes, rebookingSubject } from './rebooking/routes.ts';
import { ruleReport, ruleRoutes, ruleSubject } from './rebooking/rules.ts';
import { rebookingJob } from './rebooking/run.ts';
import { balanceSheet } from './statements/balance-sheet.ts';
import { managementReport, monthlyResults } from './statements/management-report.ts';
import { positionReport, positionRoutes, positionSubject } from './statements/positions.ts';
import { profitAndLoss } from './statements/profit-and-loss.ts';
import { yearRoutes } from './year/routes.ts';

export { addUsualRebookingRules } from './rebooking/rules.ts';
export { runRebooking } from './rebooking/run.ts';
export { loadPositions } from './statements/positions.ts';
export { postCurrencyValuation } from './year/currency-valuation.ts';
export { finaliseYear } from './year/finalising.ts';

export const periodEnd: Module = {
  routes: [...positionRoutes, ...ruleRoutes, ...rebookingRoutes, ...yearRoutes],
  reports: [
    balanceSheet,
    profitAndLoss,
    managementReport,
    monthlyResults,
    rebookingLog,
    positionReport,
    ruleReport,
  ],
  jobs: [rebookingJob],
  changeSubjects: [positionSubject, ruleSubject, rebookingSubject],
};
