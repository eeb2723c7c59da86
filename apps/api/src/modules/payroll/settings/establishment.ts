import {
  establishmentApi,
  type Establishment,
  type NewEstablishment,
} from '@kontor/contracts/payroll';
import { defineError } from '@kontor/domain/errors';
import { STATES, SV_ROUNDINGS } from '@kontor/domain/payroll';
import { getCompany } from '#modules/companies';
import type { Context } from '#platform/context';
import { lock, readChoice, wholePage } from '#platform/database';
import { checkUpdated, NEXT_VERSION, notFound } from '#platform/errors';
import { route } from '#platform/http';
import { installStarterData } from './starter-data.ts';

const austriaOnly = defineError('payroll-austria-only', () => ({
  de: 'Kontor rechnet nur nach österreichischem Recht ab. Für eine deutsche Firma gibt es keine Personalverrechnung.',
  en: 'Kontor settles pay under Austrian law only. A German company has no payroll.',
}));

const notSetUp = defineError(
  'payroll-not-set-up',
  () => ({
    de: 'Richten Sie zuerst die Personalverrechnung ein.',
    en: 'Set up payroll first.',
  }),
  'conflict',
);

const alreadySetUp = defineError(
  'payroll-already-set-up',
  () => ({
    de: 'Die Personalverrechnung ist bereits eingerichtet. Ändern Sie den vorhandenen Betrieb.',
    en: 'Payroll is already set up. Change the existing establishment.',
  }),
  'conflict',
);

export const establishmentRoutes = [
  route(establishmentApi.list, async (context) => {
    const establishment = await findEstablishment(context);
    return wholePage(establishment ? [establishment] : []);
  }),

  route(establishmentApi.create, (context, { body }) => setUpPayroll(context, body)),

  route(establishmentApi.update, async (context, { params, body: { version, ...fields } }) => {
    const { db, companyId } = context;
    const { id } = await holdPayroll(context);
    if (id !== params.establishmentId.toLowerCase()) throw notFound();
    const where = { companyId, id, version };
    checkUpdated(
      await db.establishment.updateMany({ where, data: { ...fields, ...NEXT_VERSION } }),
    );
    return getEstablishment(context);
  }),
];

export async function setUpPayroll(
  context: Context,
  fields: NewEstablishment,
): Promise<Establishment> {
  if (await findEstablishment(context)) throw alreadySetUp();
  await context.db.establishment.create({ data: { ...fields, companyId: context.companyId } });
  await installStarterData(context);
  return getEstablishment(context);
}

/** Refuses a company that has no payroll. */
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

async function findEstablishment(context: Context): Promise<Establishment | undefined> {
  const row = await context.db.establishment.findFirst({ where: { companyId: context.companyId } });
  if (!row) {
    if ((await getCompany(context)).country !== 'AT') throw austriaOnly();
    return undefined;
  }
  return {
    ...row,
    state: readChoice(STATES, row.state),
    svRounding: readChoice(SV_ROUNDINGS, row.svRounding),
  };
}
