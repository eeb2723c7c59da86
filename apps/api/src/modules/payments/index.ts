// Paying suppliers: a proposal from the open items, then a run that writes the file and posts.

import type { Module } from '#platform/module';
import { paymentRunReport, paymentRunSubject } from './runs/listing.ts';
import { paymentRunRoutes } from './runs/routes.ts';

export { storeTransferFile } from './files/transfer-file.ts';
export { proposePayments } from './proposal/proposal.ts';
export { createPaymentRun } from './runs/create.ts';

export const payments: Module = {
  routes: paymentRunRoutes,
  reports: [paymentRunReport],
  changeSubjects: [paymentRunSubject],
};
