// Austrian payroll. Dated terms and entered lines make a settlement, which is kept in versions.
// Posting, paying and filing each compare the standing settlements with what they did before.

import type { Module } from '#platform/module';
import { calculatorRoutes } from './calculator/routes.ts';
import { employeeRoutes } from './employees/employees.ts';
import { employmentRoutes } from './employees/employments.ts';
import { employeeReport, employeeSearch, employeeSubjects } from './employees/listing.ts';
import { monthRoutes } from './months/routes.ts';
import { wageAccount } from './reports/wage-account.ts';
import { wageJournal } from './reports/wage-journal.ts';
import { payrollAccountRoutes } from './settings/accounts.ts';
import { establishmentRoutes } from './settings/establishment.ts';
import { settingSubjects, wageTypeReport } from './settings/listing.ts';
import { wageTypeRoutes } from './settings/wage-types.ts';
import { payEntryRoutes } from './settlements/entries.ts';
import { settlementRoutes } from './settlements/routes.ts';
import { settleJob } from './settlements/settle.ts';

export { createEmployee } from './employees/employees.ts';
export { storeTerms } from './employees/terms.ts';
export { fileMbgm } from './months/mbgm.ts';
export { readMonth } from './months/overview.ts';
export { paySalaries } from './months/pay.ts';
export { postMonth } from './months/post.ts';
export { loadPayrollAccounts } from './settings/accounts.ts';
export { setUpPayroll } from './settings/establishment.ts';
export { enterLines } from './settlements/entries.ts';
export { settle } from './settlements/settle.ts';

export const payroll: Module = {
  routes: [
    ...establishmentRoutes,
    ...payrollAccountRoutes,
    ...wageTypeRoutes,
    ...employeeRoutes,
    ...employmentRoutes,
    ...monthRoutes,
    ...payEntryRoutes,
    ...settlementRoutes,
    ...calculatorRoutes,
  ],
  reports: [wageJournal, wageAccount, employeeReport, wageTypeReport],
  jobs: [settleJob],
  changeSubjects: [...settingSubjects, ...employeeSubjects],
  searches: [employeeSearch],
};
