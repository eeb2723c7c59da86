// A mapping of columns is remembered with its import, and then serves every file that fits it.

import { createHash } from 'node:crypto';
import type { ImportOptions, TableLayout } from '@kontor/contracts/exchange';
import { defineError, KontorError } from '@kontor/domain/errors';
import { wording, type Language } from '@kontor/domain/wording';
import * as tables from '@kontor/formats/tables';
import { z } from 'zod';
import type { Context } from '#platform/context';
import { CERTAIN, type Importer } from './importer.ts';
import { uploadOf, type FormatMapping, type Upload } from './upload.ts';

type Given = Pick<ImportOptions, 'format' | 'columns'>;

interface MappedTable<Columns> {
  readonly file: tables.TableFile;
  readonly columns: Columns;
  readonly isMapped: boolean;
  /** For `recognise`. */
  readonly score: number;
}

const storedColumns = z.record(z.string(), z.string());

const formatMissing = defineError('import-format-missing', () =>
  wording(
    'Zu einer Zuordnung der Spalten gehört das Format.',
    'A mapping of columns needs its format.',
  ),
);

const fieldUnknown = defineError('import-field-unknown', (p: { key: string; keys: string }) => ({
  de: `Das Feld „${p.key}“ gibt es in diesem Format nicht. Erlaubt sind: ${p.keys}.`,
  en: `This format has no field “${p.key}”. Permitted values: ${p.keys}.`,
}));

const headingMissing = defineError('import-heading-missing', (p: { heading: string }) => ({
  de: `Die Tabelle hat keine Spalte „${p.heading}“, oder sie ist mehreren Feldern zugeordnet.`,
  en: `The table has no column “${p.heading}”, or it is mapped to several fields.`,
}));

export function givenMapping({ format, columns }: Given): FormatMapping[] {
  if (!columns) return [];
  if (!format) throw formatMissing().at('format');
  return [{ format, columns, isRemembered: false }];
}

export async function uploadIn(
  { db, companyId }: Context,
  bytes: Uint8Array,
  given: Given,
): Promise<Upload> {
  const stored = await db.columnMapping.findMany({
    where: { companyId },
    orderBy: { usedAt: 'desc' },
  });
  const remembered = stored.map(({ format, columns }) => ({
    format,
    columns: storedColumns.parse(columns),
    isRemembered: true,
  }));
  return uploadOf(bytes, given.columns ? givenMapping(given) : remembered);
}

export async function rememberMapping(
  { db, companyId, now }: Context,
  { format, columns }: Given,
): Promise<void> {
  if (!format || !columns) return;
  const key = createHash('sha256').update(JSON.stringify(columns)).digest('hex');
  await db.columnMapping.upsert({
    where: { companyId_format_key: { companyId, format, key } },
    create: { companyId, format, key, columns, usedAt: now },
    update: { usedAt: now },
  });
}

export function mappedTable<Columns extends readonly tables.ColumnSpec[]>(
  { mappings }: Upload,
  { format, columns }: { format: string; columns: Columns },
  file: tables.TableFile,
): MappedTable<Columns> {
  for (const mapping of mappings.filter((each) => each.format === format)) {
    const mapped = tables.withMapping(file, columns, mapping.columns);
    const found = tables.layoutOf(mapped.file, mapped.columns).mapping;
    const missing = Object.keys(mapping.columns).find((key) => !Object.hasOwn(found, key));
    if (!mapping.isRemembered) {
      if (missing) throw refusalOf(missing, mapping.columns, columns).at('columns');
      return { ...mapped, isMapped: true, score: CERTAIN };
    }
    // Positions fit any table that is wide enough, so they serve only those without headings.
    const isByPosition = tables.isByPosition(mapping.columns);
    if (missing || (isByPosition && hasHeadings(file, columns))) continue;
    const score = isByPosition ? 1 : Object.keys(mapping.columns).length + 1;
    return { ...mapped, isMapped: true, score };
  }
  return { file, columns, isMapped: false, score: 0 };
}

function hasHeadings(file: tables.TableFile, columns: readonly tables.ColumnSpec[]): boolean {
  return tables.layoutOf(file, columns).headings[0]?.heading !== '#1';
}

function refusalOf(
  key: string,
  mapping: tables.ColumnMapping,
  columns: readonly tables.ColumnSpec[],
): KontorError {
  const keys = columns.map((column) => column.key);
  if (!keys.includes(key)) return fieldUnknown({ key, keys: keys.join(', ') });
  return headingMissing({ heading: mapping[key] ?? '' });
}

export async function layoutOf(
  upload: Upload,
  { format, columns = [] }: Importer,
  language: Language,
): Promise<TableLayout> {
  const table = await upload.table();
  if (table instanceof KontorError) throw table;
  const mapped = mappedTable(upload, { format, columns }, table);
  const { headings, mapping } = tables.layoutOf(mapped.file, mapped.columns);
  return {
    headings,
    fields: columns.map(({ key, label, required = false }) => ({
      key,
      label: label[language],
      required,
      heading: mapping[key] ?? null,
    })),
  };
}
