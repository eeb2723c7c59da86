// VAT returns and EC sales lists. Both follow from the books whenever they are read.
// Filing keeps a version, and a later difference to it shows that the period has changed.

import type { Module } from '#platform/module';
import { filingSubject } from './filings/filings.ts';
import { foreignVat } from './foreign-vat/report.ts';
import { vatBoxes } from './returns/box-report.ts';
import { vatLines } from './returns/line-report.ts';
import { returnRoutes } from './returns/routes.ts';
import { euSales } from './sales-lists/line-report.ts';
import { salesListRoutes } from './sales-lists/routes.ts';
import { settingsRoutes, settingsSubject } from './settings/settings.ts';

export { filedAmountDue } from './returns/amount-due.ts';
export { fileReturn } from './returns/file.ts';
export { listReturns } from './returns/read.ts';
export { fileSalesList } from './sales-lists/file.ts';
export { listSalesLists, readSalesList } from './sales-lists/read.ts';

export const tax: Module = {
  routes: [...settingsRoutes, ...returnRoutes, ...salesListRoutes],
  reports: [vatBoxes, vatLines, euSales, foreignVat],
  changeSubjects: [settingsSubject, filingSubject],
};
