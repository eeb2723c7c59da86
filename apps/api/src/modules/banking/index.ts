// Statements come in through the import mechanism. Their lines get proposals, which are never
// stored, and a line that is booked owns its vouchers.

import type { Module } from '#platform/module';
import { lineRoutes, lineSubject, sureBookingsJob } from './lines/routes.ts';
import { ruleRoutes, ruleSubject } from './rules/routes.ts';
import { statementFile, statementTable } from './statements/importers.ts';
import { statementRoutes, statementSubject } from './statements/routes.ts';
import { paymentStatusFile } from './status/importer.ts';

export { bookLine } from './lines/book.ts';
export { openLinesOf } from './lines/stored.ts';
export { storeStatements } from './statements/store.ts';

export const banking: Module = {
  routes: [...statementRoutes, ...lineRoutes, ...ruleRoutes],
  jobs: [sureBookingsJob],
  importers: [statementFile, statementTable, paymentStatusFile],
  changeSubjects: [statementSubject, lineSubject, ruleSubject],
};
