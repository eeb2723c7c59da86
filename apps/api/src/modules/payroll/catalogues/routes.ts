// The same five routes for every catalogue.

import {
  CATALOGUES,
  EMPLOYMENT_FIELDS,
  isCataloguePath,
  PERSON_FIELDS,
  TERMS_FIELDS,
  type Catalogue,
  type CataloguePath,
  type Fields,
} from '@kontor/contracts/payroll';
import { defineError } from '@kontor/domain/errors';
import type { Context } from '#platform/context';
import { pageAmong } from '#platform/database';
import { checkUpdated, found } from '#platform/errors';
import { route, type Route } from '#platform/http';
import { Prisma } from '#prisma';
import { findAllEmployees } from '../employees/records.ts';
import { referencesIn } from '../records/references.ts';
import { updateRows } from '../records/rows.ts';
import {
  findEstablishment,
  getEstablishment,
  holdPayroll,
  setUpPayroll,
} from '../settings/establishment.ts';
import { checkRecord, createRecord } from './checked.ts';
import { loadCatalogue, TABLES, type Stored } from './store.ts';

const inUse = defineError(
  'record-in-use',
  () => ({
    de: 'Dieser Eintrag wird verwendet oder gebraucht und lässt sich nicht löschen. Setzen Sie ihn inaktiv, wo das möglich ist.',
    en: 'This record is in use or needed, and cannot be deleted. Make it inactive where that is possible.',
  }),
  'conflict',
);

const CATALOGUE_PATHS = Object.keys(CATALOGUES).filter(isCataloguePath);
export const catalogueRoutes = CATALOGUE_PATHS.flatMap(routesOf);

function routesOf<Path extends CataloguePath>(path: Path): Route[] {
  const { api }: Catalogue = CATALOGUES[path];
  const get = async (context: Context, number: string): Promise<Stored<Path>> =>
    found(
      (await loadCatalogue(context, path)).find((each) => each.number === number.toUpperCase()),
    );

  return [
    route(api.list, async (context, { query }) => {
      await (path === 'establishments' ? findEstablishment(context) : getEstablishment(context));
      return pageAmong(await loadCatalogue(context, path), query);
    }),
    route(api.create, async (context, { body }) => {
      await (path === 'establishments' ? setUpPayroll(context) : holdPayroll(context));
      const number = await createRecord(context, path, body);
      return get(context, number);
    }),
    route(api.get, (context, { params }) => get(context, params.number)),
    route(api.update, async (context, { params, body }) => {
      await holdPayroll(context);
      const before = await get(context, params.number);
      const { number, version } = before;
      checkUpdated({ count: Number(body.version === version) });
      await checkRecord(context, path, { ...before, ...body }, before);
      await updateRows(
        context.db,
        TABLES[path],
        ['companyId', 'number'],
        [{ ...body, companyId: context.companyId, number, version: version + 1 }],
      );
      return get(context, number);
    }),
    route(api.remove, async (context, { params }) => {
      const main = await holdPayroll(context);
      const { number, origin } = await get(context, params.number);
      const isMain = path === 'establishments' && number === main.number;
      if (origin || isMain || (await isUsed(context, path, number))) throw inUse();
      await context.db
        .$executeRaw`DELETE FROM ${Prisma.raw(`"${TABLES[path]}"`)} WHERE "companyId" = ${context.companyId}::uuid AND number = ${number}`;
    }),
  ];
}

async function isUsed(context: Context, path: CataloguePath, number: string): Promise<boolean> {
  const { db, companyId } = context;
  const names = (fields: Fields, values: object): boolean =>
    referencesIn(fields, values).some((each) => each.source === path && each.number === number);
  for (const other of CATALOGUE_PATHS) {
    if (
      (await loadCatalogue(context, other)).some((record) =>
        names(CATALOGUES[other].fields, record),
      )
    )
      return true;
  }
  const namedByStaff = (await findAllEmployees(context)).some(
    (person) =>
      names(PERSON_FIELDS, person) ||
      person.employments.some(
        (each) =>
          names(EMPLOYMENT_FIELDS, each) || each.terms.some((terms) => names(TERMS_FIELDS, terms)),
      ),
  );
  if (namedByStaff) return true;
  if (path === 'absence-types')
    return (await db.absence.count({ where: { companyId, type: number } })) > 0;
  if (path !== 'wage-types') return false;
  const result = { path: ['lines'], array_contains: [{ wageType: { key: number } }] };
  return (
    (await db.payEntryLine.count({ where: { companyId, wageType: number } })) +
      (await db.settlement.count({ where: { companyId, result } })) >
    0
  );
}
