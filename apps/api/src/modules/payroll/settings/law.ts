// The law's values as a company sees them, and its own in their place.

import { payrollLawApi, type LawItem } from '@kontor/contracts/payroll';
import { monthFrom, shiftMonth, type Month } from '@kontor/domain/calendar';
import { attempt, KontorError } from '@kontor/domain/errors';
import {
  overrideIn,
  PAYROLL_PARAMETERS,
  payrollLawFor,
  type LawOverride,
} from '@kontor/domain/payroll';
import type { Language } from '@kontor/domain/wording';
import { cellsOf, withCells, type LawParameter, type LawValue } from '@kontor/domain/law';
import type { Context } from '#platform/context';
import { insertRows, pageAmong } from '#platform/database';
import { checkDeleted, found } from '#platform/errors';
import { route } from '#platform/http';
import { monthIn, yearIn } from '../months/path-parameters.ts';
import { getEstablishment, holdPayroll } from './establishment.ts';

export const lawRoutes = [
  route(payrollLawApi.list, async (context, { query }) => {
    await getEstablishment(context);
    const overrides = await loadOverrides(context);
    return pageAmong(
      PAYROLL_PARAMETERS.map((parameter) =>
        toItem(parameter, query.month, overrides, context.language),
      ),
      query,
    );
  }),

  route(payrollLawApi.set, async (context, { params, body: { cells, provisional } }) => {
    const { db, companyId, language } = context;
    await holdPayroll(context);
    const parameter = found(PAYROLL_PARAMETERS.find(({ key }) => key === params.lawKey));
    const from = monthIn({ month: params.from });
    const model = valueIn(parameter, from, await loadOverrides(context)) ?? parameter.rows.at(-1);
    await db.lawOverride.deleteMany({ where: { companyId, key: parameter.key, from } });
    // Wrapped, because a value may be null.
    await insertRows(db, 'LawOverride', [
      { companyId, key: parameter.key, from, value: [withCells(model?.value, cells)], provisional },
    ]);
    return toItem(parameter, from, await loadOverrides(context), language);
  }),

  route(payrollLawApi.remove, async (context, { params: { lawKey: key, from } }) => {
    await holdPayroll(context);
    checkDeleted(
      await context.db.lawOverride.deleteMany({
        where: { companyId: context.companyId, key, from },
      }),
    );
  }),

  route(payrollLawApi.carryForward, async (context, { params }) => {
    await holdPayroll(context);
    const overrides = await loadOverrides(context);
    const from = monthFrom(yearIn(params), 1);
    const rows = PAYROLL_PARAMETERS.filter((parameter) => !valueIn(parameter, from, overrides)).map(
      (parameter) => {
        const { value } = payrollLawFor(shiftMonth(from, -1), overrides).get(parameter);
        return {
          companyId: context.companyId,
          key: parameter.key,
          from,
          value: [value],
          provisional: true,
          carried: true,
        };
      },
    );
    await insertRows(context.db, 'LawOverride', rows);
    return { carried: rows.length };
  }),
];

export async function loadOverrides({ db, companyId }: Context): Promise<LawOverride[]> {
  const rows = await db.lawOverride.findMany({
    where: { companyId },
    orderBy: [{ from: 'asc' }, { key: 'asc' }],
  });
  return rows
    .filter((row) => !(row.carried && isShipped(row)))
    .map(({ key, from, value, provisional }) => ({
      key,
      from,
      provisional,
      value: Array.isArray(value) ? value[0] : value,
    }));
}

function isShipped({ key, from }: { key: string; from: Month }): boolean {
  const parameter = PAYROLL_PARAMETERS.find((each) => each.key === key);
  return parameter !== undefined && valueIn(parameter, from, []) !== undefined;
}

export function valueIn(
  parameter: LawParameter<unknown>,
  month: Month,
  overrides: readonly LawOverride[],
): LawValue<unknown> | undefined {
  const value = attempt(() => payrollLawFor(month, overrides).get(parameter));
  return value instanceof KontorError ? undefined : value;
}

function toItem(
  parameter: LawParameter<unknown>,
  month: Month,
  overrides: readonly LawOverride[],
  language: Language,
): LawItem {
  const { key, label, statute, rows } = parameter;
  const known = valueIn(parameter, month, overrides);
  return {
    key,
    label: label[language],
    statute,
    validFrom: known?.validFrom ?? null,
    provisional: known?.provisional ?? true,
    own: overrideIn(overrides, key, month)?.from ?? null,
    cells: cellsOf((known ?? rows.at(-1))?.value),
  };
}
