// Fixed assets. A plan is never stored: it follows from the record whenever it is needed.
// The ledger gets only depreciation from here; an acquisition is booked like any invoice.

import type { Module } from '#platform/module';
import { planRoutes } from './plans/routes.ts';
import { assetReport, assetSearch, assetSubjects } from './records/listing.ts';
import { assetRoutes } from './records/routes.ts';
import { forecast } from './reports/forecast.ts';
import { register } from './reports/register.ts';
import { depreciationJob, depreciationRunRoutes, depreciationRunSubject } from './runs/routes.ts';
import { settingsRoutes, settingsSubject } from './settings/settings.ts';

export { createAsset } from './records/save.ts';
export { runDepreciation } from './runs/post.ts';

export const assets: Module = {
  routes: [...assetRoutes, ...planRoutes, ...depreciationRunRoutes, ...settingsRoutes],
  reports: [register, forecast, assetReport],
  jobs: [depreciationJob],
  changeSubjects: [...assetSubjects, depreciationRunSubject, settingsSubject],
  searches: [assetSearch],
};
