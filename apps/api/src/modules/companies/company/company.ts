import { companyApi, type Company } from '@kontor/contracts/companies';
import { ROLES } from '@kontor/contracts/endpoint';
import { twelveMonthsFrom } from '@kontor/domain/calendar';
import { defineError } from '@kontor/domain/errors';
import { countryOfChart } from '@kontor/domain/ledger/charts';
import { wording } from '@kontor/domain/wording';
import { v7 as uuid } from 'uuid';
import type { z } from 'zod';
import type { ChangeSubject } from '#platform/changes';
import { enterNewCompany, type Context, type UserContext } from '#platform/context';
import { idCursor, readChoice, toPage } from '#platform/database';
import { checkUpdated, NEXT_VERSION } from '#platform/errors';
import { roleIn, route } from '#platform/http';
import { checkDimension } from '../dimensions/dimensions.ts';
import { loadFiscalYears, openFiscalYear } from '../fiscal-years/fiscal-years.ts';
import { installStarterData } from './starter-data.ts';

const chartForeign = defineError('chart-of-other-country', () => ({
  de: 'Dieser Kontenrahmen passt nicht zum Land: EKR gilt für Österreich, SKR03 und SKR04 für Deutschland.',
  en: 'This chart does not fit the country: EKR is for Austria, SKR03 and SKR04 are for Germany.',
}));

export const companySubject: ChangeSubject = {
  key: 'company',
  label: wording('Firma', 'Company'),
  right: 'company:read',
  title: ['name'],
  fields: {
    name: wording('Name', 'Name'),
    street: wording('Straße', 'Street'),
    postcode: wording('PLZ', 'Postcode'),
    town: wording('Ort', 'Town'),
    vatId: wording('UID-Nummer', 'VAT ID'),
    secondVatId: wording('Zweite UID-Nummer', 'Second VAT ID'),
    quickClearing: wording('Schnellauszifferung', 'Quick clearing'),
    defaultBranch: wording('Übliche Filiale', 'Usual branch'),
    taxNumber: wording('Steuernummer', 'Tax number'),
    discountGraceDays: wording('Karenztage beim Skonto', 'Grace days for discount'),
  },
};

export const companyRoutes = [
  route(companyApi.list, async ({ db, user }, { query }) => {
    const own = { userId: user.id };
    const companies = await db.company.findMany({
      where: {
        id: { gt: idCursor(query) },
        ...(!user.isAdministrator && { memberships: { some: own } }),
      },
      include: { memberships: { where: own } },
      orderBy: { id: 'asc' },
      take: query.limit + 1,
    });
    const items = companies.map(({ id, name, country, memberships: [membership] }) => {
      const role = user.isAdministrator || !membership ? 'administrator' : membership.role;
      return { id, name, country, role: readChoice(ROLES, role) };
    });
    return toPage(items, query, ({ id }) => id);
  }),

  route(companyApi.create, async (context, { body }) =>
    getCompany(await createCompany(context, body)),
  ),

  route(companyApi.get, (context) => getCompany(context)),

  route(companyApi.update, async (context, { body: { version, ...fields } }) => {
    await checkDimension(context, 'branch', fields.defaultBranch, 'defaultBranch');
    const where = { id: context.companyId, version };
    checkUpdated(
      await context.db.company.updateMany({ where, data: { ...fields, ...NEXT_VERSION } }),
    );
    return getCompany(context);
  }),
];

/** Answers with the context of the new company, ready for posting. */
export async function createCompany(
  creator: UserContext,
  { fiscalYearStart, ...fields }: z.output<typeof companyApi.create.body>,
): Promise<Context> {
  if (countryOfChart(fields.chart) !== fields.country) throw chartForeign().at('chart');
  const context = await enterNewCompany(creator, uuid());
  await context.db.company.create({ data: { ...fields, id: context.companyId } });
  await openFiscalYear(context, twelveMonthsFrom(fiscalYearStart));
  await installStarterData(context, fields.chart);
  return context;
}

export async function getCompany(context: Context): Promise<Company> {
  const { db, user, companyId, rights } = context;
  return {
    ...(await db.company.findUniqueOrThrow({ where: { id: companyId } })),
    role: await roleIn(db, user, companyId),
    rights: [...rights],
    fiscalYears: await loadFiscalYears(context),
  };
}
