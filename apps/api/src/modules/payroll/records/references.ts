// The records that a value's fields name, lists included.

import {
  CATALOGUES,
  isCataloguePath,
  type Fields,
  type RecordNames,
  type Source,
} from '@kontor/contracts/payroll';
import { defineError, type PathSegment } from '@kontor/domain/errors';
import { overlap, type Validity } from '@kontor/domain/payroll';
import { wording, type Wording } from '@kontor/domain/wording';
import { checkDimension, checkLedgerAccount } from '#modules/companies';
import type { Context } from '#platform/context';
import { found } from '#platform/errors';
import { loadCatalogue } from '../catalogues/store.ts';

export interface Reference {
  readonly source: Source;
  readonly number: string;
  readonly path: readonly PathSegment[];
}

const recordUnknown = defineError('record-unknown', (p: { kind: Wording; number: string }) => ({
  de: `${p.kind.de} „${p.number}“ gibt es nicht, oder der Eintrag ist inaktiv.`,
  en: `${p.kind.en} “${p.number}” does not exist or is inactive.`,
}));
const endsBeforeStart = defineError('ends-before-start', () => ({
  de: 'Das Ende darf nicht vor dem Beginn liegen.',
  en: 'The end must not lie before the start.',
}));
const valuesOverlap = defineError('values-overlap', () => ({
  de: 'Für diese Zeit gibt es schon einen Wert. Beenden Sie zuerst den früheren.',
  en: 'There is a value for this time already. End the earlier one first.',
}));

export function referencesIn(
  fields: Fields,
  values: object,
  path: PathSegment[] = [],
): Reference[] {
  return Object.entries(fields).flatMap(([name, { source, fields: ofRow }]) => {
    const value: unknown = Object(values)[name];
    if (ofRow && Array.isArray(value))
      return value.flatMap((row, at) => referencesIn(ofRow, row, [...path, name, at]));
    return source && typeof value === 'string'
      ? { source, number: value, path: [...path, name] }
      : [];
  });
}

/** What `before` named already may have become inactive since. */
export async function checkReferences(
  context: Context,
  fields: Fields,
  values: object,
  before: object = {},
): Promise<void> {
  const kept = referencesIn(fields, before);
  const added = referencesIn(fields, values).filter(
    ({ source, number }) => !kept.some((old) => old.source === source && old.number === number),
  );
  for (const [source, references] of Map.groupBy(added, (each) => each.source)) {
    const records = isCataloguePath(source) ? await loadCatalogue(context, source) : [];
    for (const { number, path } of references) {
      if (source === 'account') await checkLedgerAccount(context, number, ...path);
      else if (source === 'taxCode') await checkTaxCode(context, number, path);
      else if (!isCataloguePath(source)) await checkDimension(context, source, number, ...path);
      else if (
        !records.some((each) => each.number === number && !('inactive' in each && each.inactive))
      )
        throw recordUnknown({ kind: CATALOGUES[source].one, number }).at(...path);
    }
  }
}

async function checkTaxCode(
  { db, companyId }: Context,
  code: string,
  path: readonly PathSegment[],
): Promise<void> {
  if ((await db.taxCode.count({ where: { companyId, code } })) === 0)
    throw recordUnknown({ kind: wording('Steuercode', 'Tax code'), number: code }).at(...path);
}

/** Rows that `mayOverlap` does not allow must not share a month. */
export function checkValidities<Row extends Validity>(
  name: string,
  rows: readonly Row[],
  mayOverlap: (first: Row, second: Row) => boolean,
): void {
  for (const [at, row] of rows.entries()) {
    if (row.from && row.to && row.to < row.from) throw endsBeforeStart().at(name, at, 'to');
    if (rows.slice(0, at).some((other) => !mayOverlap(other, row) && overlap(other, row)))
      throw valuesOverlap().at(name, at, 'from');
  }
}

/** For many rows of the same fields: the answer checks one without asking the database. */
export async function loadReferenceCheck(
  context: Context,
  fields: Fields,
): Promise<(values: object) => void> {
  const { db, companyId } = context;
  const known = new Map<Source, Set<string>>();
  for (const source of Object.values(fields).flatMap((each) => each.source ?? [])) {
    if (isCataloguePath(source)) {
      const records = (await loadCatalogue(context, source)).filter(
        (each) => !('inactive' in each && each.inactive),
      );
      known.set(source, new Set(records.map(({ number }) => number)));
    } else if (source === 'costCentre' || source === 'costObject') {
      const dimensions = await db.dimension.findMany({ where: { companyId, kind: source } });
      known.set(source, new Set(dimensions.map(({ code }) => code)));
    }
  }
  return (values) => {
    for (const { source, number, path } of referencesIn(fields, values)) {
      const kind = isCataloguePath(source)
        ? CATALOGUES[source].one
        : found(fields[String(path[0])]).label;
      if (!known.get(source)?.has(number)) throw recordUnknown({ kind, number }).at(...path);
    }
  };
}

/** Of the catalogue records that these fields can refer to, lists included. */
export async function loadRecordNames(context: Context, fields: Fields): Promise<RecordNames> {
  const sourcesIn = (own: Fields): Source[] =>
    Object.values(own).flatMap((each) => each.source ?? sourcesIn(each.fields ?? {}));
  const names = new Map<string, string>();
  for (const source of new Set(sourcesIn(fields).filter(isCataloguePath))) {
    for (const { number, name } of await loadCatalogue(context, source))
      names.set(`${source} ${number}`, name);
  }
  return (source, number) => names.get(`${source} ${number}`);
}
