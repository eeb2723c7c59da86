// Reports to the insurer and the tax office. `reports/` says what the authorities should hold;
// `outbox/` compares that with what they were told, and writes the difference.

import type { Module } from '#platform/module';
import { leaveRoutes, leaveSubject } from './leaves.ts';
import { municipalTaxRoutes } from './municipal-tax/returns.ts';
import { outboxSubjects } from './outbox/listing.ts';
import { outboxRoutes } from './outbox/routes.ts';
import { valueSheetRoutes } from './value-sheets/routes.ts';
import { statementSubject, wageStatementRoutes } from './wage-statements/routes.ts';

export { fileMunicipalTax } from './municipal-tax/returns.ts';
export { findDue, findDueOnPersons } from './outbox/due.ts';
export { markSent } from './outbox/files.ts';
export { fileMbgm } from './outbox/month.ts';
export { noteFiledElsewhere, writeReports } from './outbox/write.ts';

export const filings = {
  routes: [
    ...outboxRoutes,
    ...leaveRoutes,
    ...valueSheetRoutes,
    ...wageStatementRoutes,
    ...municipalTaxRoutes,
  ],
  changeSubjects: [...outboxSubjects, leaveSubject, statementSubject],
} satisfies Module;
