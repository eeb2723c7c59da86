// The ledger. Whoever posts opens a batch and hands drafts to `postVouchers`.
// It knows none of its callers: a run is only an opaque owner here.

import type { Module } from '#platform/module';
import { balanceRoutes } from './balances/routes.ts';
import { closeBatchesJob } from './batches/closing-month.ts';
import { closeBatchJob } from './batches/closing.ts';
import { discardBatchJob } from './batches/discarding.ts';
import { batchRoutes, batchSubject } from './batches/routes.ts';
import { costJournal, resultJournal } from './costs/cost-journal.ts';
import { costCentreReport, costObjectReport } from './costs/cost-reports.ts';
import { ecbRates } from './exchange-rates/ecb-rates.ts';
import { exchangeRateRoutes, exchangeRateSubject } from './exchange-rates/exchange-rates.ts';
import { openItemRoutes, openItemSubjects } from './open-items/routes.ts';
import { periodLockRoutes, periodLockSubject } from './periods/locks.ts';
import { receiptRoutes, receiptSubject } from './receipts/receipts.ts';
import { accountSheet } from './reports/account-sheet.ts';
import { ageing } from './reports/ageing.ts';
import { cashBook } from './reports/cash-book.ts';
import { entryLog } from './reports/entry-log.ts';
import { journal } from './reports/journal.ts';
import { openItemList } from './reports/open-item-list.ts';
import { partnerBalances, trialBalance } from './reports/trial-balance.ts';
import { standardTextRoutes, standardTextSubject } from './templates/standard-texts.ts';
import { templateRoutes, templateSubject } from './templates/templates.ts';
import { voucherSearch, voucherSubject } from './vouchers/listing.ts';
import { voucherRoutes } from './vouchers/routes.ts';

export * from './dunning/index.ts';
export * from './period-end/index.ts';
export { accountSums, sumOfAccount } from './balances/account-sums.ts';
export { itemsOpenOn } from './balances/items-open-on.ts';
export { openBatch } from './batches/batches.ts';
export { chainHead, type ChainLink } from './batches/chain.ts';
export { closeBatch } from './batches/closing.ts';
export { replaceCostEntries } from './costs/cost-entries.ts';
export { addExchangeRates, applicableRate } from './exchange-rates/exchange-rates.ts';
export { clearByNumber } from './open-items/clear-by-number.ts';
export { findOpenItems, lockItemsForClearing, type StoredItem } from './open-items/open-items.ts';
export { releaseItems, reserveItems } from './open-items/reservations.ts';
export { lockPeriod } from './periods/locks.ts';
export { loadPostingCalendar, type PostingCalendar } from './periods/posting-calendar.ts';
export { storeReceipt } from './receipts/receipts.ts';
export { createStandardText } from './templates/standard-texts.ts';
export { createTemplate } from './templates/templates.ts';
export { enterVoucher } from './vouchers/enter.ts';
export { ownerOf, type Owner } from './vouchers/owner.ts';
export { postVouchers } from './vouchers/post.ts';
export { findVouchers, type StoredVoucher } from './vouchers/stored.ts';
export { verifyLedger, type Fault, type Verdict } from './verification/verify.ts';
export { undoVouchersOf } from './vouchers/undo.ts';

export const ledger: Module = {
  routes: [
    ...voucherRoutes,
    ...batchRoutes,
    ...openItemRoutes,
    ...balanceRoutes,
    ...periodLockRoutes,
    ...receiptRoutes,
    ...templateRoutes,
    ...standardTextRoutes,
    ...exchangeRateRoutes,
  ],
  reports: [
    trialBalance,
    accountSheet,
    journal,
    openItemList,
    partnerBalances,
    ageing,
    cashBook,
    costJournal,
    resultJournal,
    costCentreReport,
    costObjectReport,
    entryLog,
  ],
  jobs: [closeBatchJob, closeBatchesJob, discardBatchJob],
  importers: [ecbRates],
  changeSubjects: [
    voucherSubject,
    batchSubject,
    periodLockSubject,
    ...openItemSubjects,
    receiptSubject,
    templateSubject,
    standardTextSubject,
    exchangeRateSubject,
  ],
  searches: [voucherSearch],
};
