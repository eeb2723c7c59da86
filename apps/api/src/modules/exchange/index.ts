// Files of other programs, as importers for the platform's import mechanism.

import type { Module } from '#platform/module';
import { datevBookings } from './datev/bookings.ts';
import { datevAccountNames, datevPartners } from './datev/master-data.ts';
import { taxKeySubject } from './datev/tax-keys.ts';
import { accountTable } from './master-data/account-table.ts';
import { partnerTable } from './master-data/partner-table.ts';

export const exchange: Module = {
  routes: [],
  importers: [datevBookings, datevPartners, datevAccountNames, partnerTable, accountTable],
  changeSubjects: [taxKeySubject],
};
