// A company and the master data that every other module posts with.

import type { Module } from '#platform/module';
import { accountRoutes } from './accounts/accounts.ts';
import { defaultAccountRoutes, defaultAccountSubject } from './accounts/default-accounts.ts';
import { accountReport, accountSearch, accountSubject } from './accounts/listing.ts';
import { quickClearingRoute } from './accounts/quick-clearing.ts';
import { bankRoutes } from './banks/banks.ts';
import { bankReport, bankSubject } from './banks/listing.ts';
import { companyRoutes, companySubject } from './company/company.ts';
import { dimensionRoutes } from './dimensions/dimensions.ts';
import { dimensionReports, dimensionSubjects } from './dimensions/listing.ts';
import { fiscalYearRoutes, fiscalYearSubject } from './fiscal-years/fiscal-years.ts';
import { partnerReport, partnerSearch, partnerSubject } from './partners/listing.ts';
import { partnerRoutes } from './partners/partners.ts';
import { taxCodeReport, taxCodeSubject } from './tax-codes/listing.ts';
import { taxCodeRoutes } from './tax-codes/tax-codes.ts';
import { voucherTypeReport, voucherTypeSubject } from './voucher-types/listing.ts';
import { voucherTypeRoutes } from './voucher-types/voucher-types.ts';

export { createAccounts, renameAccount, type NewAccount } from './accounts/accounts.ts';
export { checkLedgerAccount } from './accounts/references.ts';
export { createBank, getBank } from './banks/banks.ts';
export { loadBooks, loadDesk } from './company/books.ts';
export { createCompany, getCompany } from './company/company.ts';
export { checkDimension, createDimensions } from './dimensions/dimensions.ts';
export { loadFiscalYears, openFiscalYear } from './fiscal-years/fiscal-years.ts';
export { fiscalYearAround, MONTH_RANGE } from './fiscal-years/month-range.ts';
export { changePartner, createPartners, findPartners } from './partners/partners.ts';

export const companies: Module = {
  routes: [
    ...companyRoutes,
    ...fiscalYearRoutes,
    ...accountRoutes,
    quickClearingRoute,
    ...defaultAccountRoutes,
    ...partnerRoutes,
    ...taxCodeRoutes,
    ...voucherTypeRoutes,
    ...bankRoutes,
    ...dimensionRoutes,
  ],
  reports: [
    accountReport,
    partnerReport,
    taxCodeReport,
    voucherTypeReport,
    bankReport,
    ...dimensionReports,
  ],
  changeSubjects: [
    companySubject,
    fiscalYearSubject,
    accountSubject,
    defaultAccountSubject,
    partnerSubject,
    taxCodeSubject,
    voucherTypeSubject,
    bankSubject,
    ...dimensionSubjects,
  ],
  searches: [partnerSearch, accountSearch],
};
