// All that the modules add to the platform.

import { assets } from '#modules/assets';
import { banking } from '#modules/banking';
import { companies } from '#modules/companies';
import { exchange } from '#modules/exchange';
import { dunning, ledger, periodEnd } from '#modules/ledger';
import { overview } from '#modules/overview';
import { payments } from '#modules/payments';
import { payroll } from '#modules/payroll';
import { tax } from '#modules/tax';
import { importJob } from '#platform/imports';
import type { Module } from '#platform/module';
import { demo } from './demo/index.ts';

export const MODULES: readonly Module[] = [
  companies,
  ledger,
  periodEnd,
  dunning,
  tax,
  payments,
  banking,
  assets,
  payroll,
  exchange,
  overview,
  demo,
];

export const IMPORTERS = MODULES.flatMap((module) => module.importers ?? []);

export const JOBS = [importJob(IMPORTERS), ...MODULES.flatMap((module) => module.jobs ?? [])];
