// Transfers and direct debits. A proposal from the open items becomes a run, which reserves them;
// releasing the run stores its files and posts against the transit account.

import type { Module } from '#platform/module';
import { bankDirectory } from './accounts/directory-import.ts';
import { accountTable } from './accounts/import.ts';
import { accountReport, accountSubject } from './accounts/listing.ts';
import { accountRoutes } from './accounts/routes.ts';
import { instructionSubject } from './proposal/instructions.ts';
import { proposalRoutes } from './proposal/routes.ts';
import { paymentRunSubject, paymentSubject } from './runs/listing.ts';
import { paymentJournal, paymentRunReport } from './runs/reports.ts';
import { paymentRunRoutes } from './runs/routes.ts';
import { settingsSubjects } from './settings/listing.ts';
import { settingsRoutes } from './settings/routes.ts';
import { taxPaymentRoutes } from './taxes/tax-payment.ts';

export { findBankAccountHolders } from './accounts/accounts.ts';
export { changeAccounts } from './accounts/changes.ts';
export { storeTransferFile } from './files/transfer-file.ts';
export { proposePayments } from './proposal/proposal.ts';
export { reinstatePayment, returnPayment } from './runs/return.ts';
export { createPaymentRun } from './runs/create.ts';
export { findSentBatches, findSentPayments, type SentPayment } from './runs/sent.ts';
export { changePaymentSettings } from './settings/settings.ts';
export { createTaxPayment } from './taxes/tax-payment.ts';

export const payments: Module = {
  routes: [
    ...settingsRoutes,
    ...accountRoutes,
    ...proposalRoutes,
    ...paymentRunRoutes,
    ...taxPaymentRoutes,
  ],
  reports: [paymentJournal, paymentRunReport, accountReport],
  importers: [accountTable, bankDirectory],
  changeSubjects: [
    paymentRunSubject,
    paymentSubject,
    accountSubject,
    instructionSubject,
    ...settingsSubjects,
  ],
};
