// Files of other programs: importers for the platform's import mechanism, and exports as jobs.

import type { Module } from '#platform/module';
import { bmdImporters } from './bmd/import.ts';
import { datevBookings } from './datev/bookings.ts';
import { datevAccountNames, datevPartners } from './datev/master-data.ts';
import { invoiceImporter } from './invoices/importer.ts';
import { invoiceSubject } from './invoices/inbox.ts';
import { invoiceRoutes } from './invoices/routes.ts';
import { accountTable } from './master-data/account-table.ts';
import { partnerTable } from './master-data/partner-table.ts';
import { exportJobs, exportRoutes } from './outgoing/routes.ts';
import { balanceTable } from './tables/balance-table.ts';
import { openItemTable } from './tables/open-item-table.ts';
import { voucherTable } from './tables/voucher-table.ts';
import { taxKeySubject } from './vouchers/tax-keys.ts';

export { countWaitingInvoices, storeInvoice } from './invoices/inbox.ts';

export const exchange: Module = {
  routes: [...exportRoutes, ...invoiceRoutes],
  jobs: exportJobs,
  importers: [
    datevBookings,
    datevPartners,
    datevAccountNames,
    ...bmdImporters,
    partnerTable,
    accountTable,
    balanceTable,
    openItemTable,
    voucherTable,
    invoiceImporter,
  ],
  changeSubjects: [taxKeySubject, invoiceSubject],
};
