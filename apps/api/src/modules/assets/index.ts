// Fixed assets. A plan follows from an asset's record and movements, and is stored year by year
// whenever they change. Runs and reports read those years. An acquisition is booked like any invoice.

import type { Module } from '#platform/module';
import { movementRoutes, movementSubject } from './movements/routes.ts';
import { planRoutes } from './plans/routes.ts';
import { assetTable } from './intake/import.ts';
import { assetReport, assetSearch, assetSubjects } from './records/listing.ts';
import { assetRoutes } from './records/routes.ts';
import { assetCard } from './reports/card.ts';
import { assignmentList, imputedRegister } from './reports/cost-accounting.ts';
import { bookDifferences } from './reports/tax/differences.ts';
import { analysis, forecast } from './reports/forecast.ts';
import { historyJournal } from './reports/history.ts';
import { postingJournal } from './reports/journal.ts';
import { movementList } from './reports/movements.ts';
import { reconciliation } from './reports/reconciliation.ts';
import { register } from './reports/register.ts';
import { allowanceList, assessedValues, reserveList } from './reports/tax/reserves.ts';
import { schedule } from './reports/schedule.ts';
import { taxAdjustments } from './reports/tax/tax-adjustments.ts';
import { upkeepList } from './reports/upkeep.ts';
import { depreciationJob, depreciationRunRoutes, depreciationRunSubject } from './runs/routes.ts';
import { groupReport, groupRoutes, groupSubject } from './settings/groups.ts';
import { lawRoutes, lawSubject } from './settings/law.ts';
import { settingsRoutes, settingsSubject } from './settings/routes.ts';

export { enterMovement, sellAssets } from './movements/enter.ts';
export { createAsset, createAssets } from './intake/create.ts';
export { reconcileAssets } from './reports/reconciliation.ts';
export { runDepreciation } from './runs/post.ts';
export { createGroup } from './settings/groups.ts';

export const assets: Module = {
  routes: [
    ...assetRoutes,
    ...planRoutes,
    ...movementRoutes,
    ...depreciationRunRoutes,
    ...settingsRoutes,
    ...groupRoutes,
    ...lawRoutes,
  ],
  reports: [
    register,
    schedule,
    movementList,
    forecast,
    analysis,
    bookDifferences,
    taxAdjustments,
    reserveList,
    allowanceList,
    assessedValues,
    historyJournal,
    postingJournal,
    assetCard,
    imputedRegister,
    assignmentList,
    upkeepList,
    reconciliation,
    assetReport,
    groupReport,
  ],
  jobs: [depreciationJob],
  importers: [assetTable],
  changeSubjects: [
    ...assetSubjects,
    movementSubject,
    depreciationRunSubject,
    settingsSubject,
    groupSubject,
    lawSubject,
  ],
  searches: [assetSearch],
};
