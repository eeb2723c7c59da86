// A record on its way into a catalogue, from a form or from a file.

import { CATALOGUES, type CataloguePath } from '@kontor/contracts/payroll';
import { defineError } from '@kontor/domain/errors';
import { requireRight, type Context } from '#platform/context';
import { insertRows } from '#platform/database';
import { alreadyTaken } from '#platform/errors';
import { checkReferences } from '../records/references.ts';
import { byNumber, nextNumberAfter } from '../records/rows.ts';
import { RULES } from './rules.ts';
import { loadCatalogue, TABLES, type Stored } from './store.ts';

const beforeMain = defineError('establishment-before-main', (p: { main: string }) => ({
  de: `Der Betrieb mit der niedrigsten Nummer ist der Hauptbetrieb. Wählen Sie eine höhere als ${p.main}.`,
  en: `The establishment with the lowest number is the main one. Choose a higher one than ${p.main}.`,
}));

export async function checkRecord<Path extends CataloguePath>(
  context: Context,
  path: Path,
  record: Stored<Path>,
  before?: Stored<Path>,
): Promise<void> {
  await checkReferences(context, CATALOGUES[path].fields, record, before);
  const others = (await loadCatalogue(context, path)).filter(
    ({ number }) => number !== record.number,
  );
  await RULES[path]?.(record, others, context);
  // Whoever is held to a profile must not be able to lift it.
  if (path === 'establishments') requireRight(context, 'payroll-all:read');
}

/** `values` have been validated with the catalogue's own fields. Answers with the number. */
export async function createRecord(
  context: Context,
  path: CataloguePath,
  values: { number?: string },
): Promise<string> {
  const taken = (await loadCatalogue(context, path)).map(({ number }) => number);
  const number = values.number ?? nextNumberAfter(taken);
  if (taken.includes(number)) throw alreadyTaken({ value: number }).at('number');
  const [main] = path === 'establishments' ? taken : [];
  if (main && byNumber.compare(number, main) <= 0) throw beforeMain({ main }).at('number');
  await checkRecord(context, path, { ...values, number, version: 1 } as Stored<CataloguePath>);
  await insertRows(context.db, TABLES[path], [{ ...values, number, companyId: context.companyId }]);
  return number;
}
