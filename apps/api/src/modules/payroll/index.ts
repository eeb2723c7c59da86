// Austrian payroll. Dated terms and entered lines make a settlement, which is kept in versions.
// Posting, paying and filing each compare the standing settlements with what they did before.

import type { Module } from '#platform/module';
import { calendarRoutes } from './absences/calendar.ts';
import { absenceTable } from './absences/import.ts';
import { absenceRoutes } from './absences/recording.ts';
import { calculatorRoutes } from './calculator/routes.ts';
import { catalogueSubjects } from './catalogues/listing.ts';
import { catalogueReport, wageTypeReport } from './catalogues/reports.ts';
import { catalogueRoutes } from './catalogues/routes.ts';
import { definitionImporter, sharingRoutes } from './catalogues/sharing.ts';
import { closingRoutes } from './closing/close.ts';
import { purgeRoutes } from './closing/purge.ts';
import { certificateRoutes } from './employees/certificates/routes.ts';
import { employeeRoutes } from './employees/employees.ts';
import { employmentRoutes } from './employees/employments.ts';
import { employeeTable } from './employees/import.ts';
import { employeeSearch, employeeSubjects } from './employees/listing.ts';
import { photoRoutes } from './employees/photos.ts';
import { raiseRoutes } from './employees/raises.ts';
import { statusRoutes } from './employees/status.ts';
import { filings } from './filings/index.ts';
import { mailJob, mailRoutes } from './payslips/mail.ts';
import { monthRoutes } from './months/routes.ts';
import { payoutRoutes } from './payouts/remit.ts';
import { payslipRoutes } from './payslips/routes.ts';
import { payslipSettingRoutes, payslipSettingSubject } from './payslips/settings.ts';
import { entryLineTable } from './quick-entry/import.ts';
import { quickEntryRoutes } from './quick-entry/routes.ts';
import { recalculationJob, recalculationRoutes } from './recalculation/recalculate.ts';
import { payrollReports } from './reports/index.ts';
import { payrollAccountRoutes } from './settings/accounts.ts';
import { lawRoutes } from './settings/law.ts';
import { payEntryRoutes } from './settlements/entries.ts';
import { settlementRoutes } from './settlements/routes.ts';
import { settleJob } from './settlements/settle.ts';
import { wageAccountRoutes } from './wage-accounts/routes.ts';

export { addRecords, loadCatalogue } from './catalogues/store.ts';
export { closeMonth } from './closing/close.ts';
export { addAbsence } from './absences/recording.ts';
export { createEmployees } from './employees/employees.ts';
export { applyRaise, previewRaise } from './employees/raises.ts';
export { findAllEmployees } from './employees/records.ts';
export * from './filings/index.ts';
export { readMonth } from './months/overview.ts';
export { paySalaries } from './months/pay.ts';
export { postMonth } from './months/post.ts';
export { reconcilePayroll } from './months/reconcile.ts';
export { findDues } from './payouts/dues.ts';
export { remit } from './payouts/remit.ts';
export { recalculate } from './recalculation/recalculate.ts';
export { loadPayrollAccounts } from './settings/accounts.ts';
export { setUpPayroll } from './settings/establishment.ts';
export { enterPay } from './settlements/entries.ts';
export { settle } from './settlements/settle.ts';

export const payroll: Module = {
  country: 'AT',
  routes: [
    ...catalogueRoutes,
    ...sharingRoutes,
    ...lawRoutes,
    ...payrollAccountRoutes,

    ...employeeRoutes,
    ...employmentRoutes,
    ...statusRoutes,
    ...photoRoutes,
    ...absenceRoutes,
    ...raiseRoutes,
    ...certificateRoutes,
    ...monthRoutes,
    ...closingRoutes,
    ...purgeRoutes,
    ...recalculationRoutes,
    ...payoutRoutes,
    ...quickEntryRoutes,
    ...calendarRoutes,
    ...mailRoutes,
    ...payEntryRoutes,
    ...settlementRoutes,
    ...payslipRoutes,
    ...payslipSettingRoutes,
    ...wageAccountRoutes,
    ...filings.routes,
    ...calculatorRoutes,
  ],
  reports: [...payrollReports, wageTypeReport, catalogueReport],
  changeSubjects: [
    ...catalogueSubjects,
    ...employeeSubjects,
    payslipSettingSubject,
    ...filings.changeSubjects,
  ],
  importers: [absenceTable, entryLineTable, employeeTable, definitionImporter],
  jobs: [mailJob, recalculationJob, settleJob],
  searches: [employeeSearch],
};
