// Branches, cost centres and cost objects: three lists of one shape, but for a cost centre's area.

import { dimensionApi, type Dimension } from '@kontor/contracts/companies';
import { defineError, type PathSegment } from '@kontor/domain/errors';
import { DIMENSION_KINDS, type DimensionKind, type FunctionalArea } from '@kontor/domain/ledger';
import { dimensionUnknown } from '@kontor/domain/ledger/review';
import type { Context } from '#platform/context';
import { toPage } from '#platform/database';
import { alreadyTaken, checkUpdated, found, NEXT_VERSION } from '#platform/errors';
import { route, type Route } from '#platform/http';

const stillUsed = defineError(
  'dimension-in-use',
  () => ({
    de: 'Darauf wurde schon gebucht, oder es ist irgendwo vorbelegt. Setzen Sie den Eintrag stattdessen auf inaktiv.',
    en: 'This has postings, or is the default somewhere. Make it inactive instead.',
  }),
  'conflict',
);

export const dimensionRoutes = DIMENSION_KINDS.flatMap(routesOf);

function routesOf(kind: DimensionKind): Route[] {
  const api = dimensionApi[kind];
  const get = async ({ db, companyId }: Context, code: string): Promise<Dimension> =>
    found(await db.dimension.findFirst({ where: { companyId, kind, code } }));

  return [
    route(api.list, async ({ db, companyId }, { query }) => {
      const where = { companyId, kind, code: { gt: query.cursor } };
      const items = await db.dimension.findMany({
        where,
        orderBy: { code: 'asc' },
        take: query.limit + 1,
      });
      return toPage(items, query, ({ code }) => code);
    }),

    route(api.create, async (context, { body }) => {
      if ((await createDimensions(context, kind, [body])) === 0) {
        throw alreadyTaken({ value: body.code }).at('code');
      }
      return get(context, body.code);
    }),

    route(api.get, (context, { params }) => get(context, params.code)),

    route(api.update, async (context, { params, body: { version, ...fields } }) => {
      const { db, companyId } = context;
      const { code } = await get(context, params.code);
      const where = { companyId, kind, code, version };
      checkUpdated(await db.dimension.updateMany({ where, data: { ...fields, ...NEXT_VERSION } }));
      return get(context, code);
    }),

    route(api.remove, async (context, { params }) => {
      const { code } = await get(context, params.code);
      if (await isUsed(context, kind, code)) throw stillUsed();
      await context.db.dimension.deleteMany({
        where: { companyId: context.companyId, kind, code },
      });
    }),
  ];
}

/** Passes over codes that exist, and answers how many were new. */
export async function createDimensions(
  { db, companyId }: Context,
  kind: DimensionKind,
  dimensions: readonly {
    code: string;
    name: string;
    functionalArea?: FunctionalArea | null | undefined;
  }[],
): Promise<number> {
  const data = dimensions.map((dimension) => ({ ...dimension, companyId, kind }));
  return (await db.dimension.createMany({ data, skipDuplicates: true })).count;
}

export async function checkDimension(
  { db, companyId }: Context,
  kind: DimensionKind,
  code: string | null | undefined,
  ...path: PathSegment[]
): Promise<void> {
  if (code != null && !(await db.dimension.findFirst({ where: { companyId, kind, code } }))) {
    throw dimensionUnknown({ kind, code }).at(...path);
  }
}

async function isUsed(
  { db, companyId }: Context,
  kind: DimensionKind,
  code: string,
): Promise<boolean> {
  const where = { companyId, [kind]: code };
  const user =
    (await db.line.findFirst({ where })) ??
    (await db.costEntry.findFirst({ where })) ??
    (kind === 'costCentre' ? await db.account.findFirst({ where }) : null) ??
    (kind === 'branch'
      ? await db.company.findFirst({ where: { id: companyId, defaultBranch: code } })
      : null);
  return user !== null;
}
