import type { Establishment } from '@kontor/contracts/payroll';
import { defineError } from '@kontor/domain/errors';
import { getCompany } from '#modules/companies';
import type { Context } from '#platform/context';
import { lock } from '#platform/database';
import { loadCatalogue } from '../catalogues/store.ts';
import { installStarterData } from './starter-data.ts';

const austriaOnly = defineError('payroll-austria-only', () => ({
  de: 'Kontor rechnet nur nach österreichischem Recht ab. Für eine deutsche Firma gibt es keine Personalverrechnung.',
  en: 'Kontor settles pay under Austrian law only. A German company has no payroll.',
}));

const notSetUp = defineError(
  'payroll-not-set-up',
  () => ({ de: 'Richten Sie zuerst die Personalverrechnung ein.', en: 'Set up payroll first.' }),
  'conflict',
);

/** The first establishment brings the shipped wage types and accounts with it. */
export async function setUpPayroll(context: Context): Promise<void> {
  await lock(context.db, `payroll:${context.companyId}`);
  if (!(await findEstablishment(context))) await installStarterData(context);
}

/** The main establishment. Refuses a company that has no payroll. */
export async function getEstablishment(context: Context): Promise<Establishment> {
  const establishment = await findEstablishment(context);
  if (!establishment) throw notSetUp();
  return establishment;
}

/** Every change begins with this, so that no two can settle, pay or file the same thing. */
export async function holdPayroll(context: Context): Promise<Establishment> {
  await lock(context.db, `payroll:${context.companyId}`);
  return getEstablishment(context);
}

export async function findEstablishment(context: Context): Promise<Establishment | undefined> {
  const [main] = await loadCatalogue(context, 'establishments');
  if (!main && (await getCompany(context)).country !== 'AT') throw austriaOnly();
  return main;
}
