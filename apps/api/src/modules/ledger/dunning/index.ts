// Dunning. An item's level is not stored with it: it follows from the reminders that stand.

import type { Module } from '#platform/module';
import { blockRoutes, blockSubject } from './blocks.ts';
import { letterRoutes } from './letters/routes.ts';
import { runRoutes, runSubject } from './routes.ts';
import { settingsRoutes, settingsSubject } from './settings.ts';

export { createDunningRun } from './create-run.ts';
export { countDueReminders } from './proposal.ts';

export const dunning: Module = {
  routes: [...settingsRoutes, ...blockRoutes, ...runRoutes, ...letterRoutes],
  changeSubjects: [settingsSubject, blockSubject, runSubject],
};
