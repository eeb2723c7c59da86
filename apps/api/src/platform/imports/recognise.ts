import { defineError, KontorError } from '@kontor/domain/errors';
import type { Language } from '@kontor/domain/wording';
import { isZip } from '@kontor/formats/zip';
import { requireRight, type Context } from '#platform/context';
import { forbidden } from '#platform/errors';
import { CERTAIN, type Importer } from './importer.ts';
import type { Upload } from './upload.ts';

function titles(importers: readonly Importer[], language: Language): string {
  return importers.map(({ title }) => title[language]).join(', ');
}

const fileUnknown = defineError('import-file-unknown', (known: readonly Importer[]) => ({
  de: `Kontor erkennt diese Datei nicht. Es liest: ${titles(known, 'de')}. Für eine Tabelle mit eigenen Überschriften wählen Sie das Format und ordnen die Spalten zu.`,
  en: `Kontor does not recognise this file. It reads: ${titles(known, 'en')}. For a table with headings of its own, choose the format and map the columns.`,
}));

const formatUnknown = defineError('import-format-unknown', (p: { formats: string }) => ({
  de: `Dieses Format gibt es nicht. Erlaubt sind: ${p.formats}.`,
  en: `There is no such format. Permitted values: ${p.formats}.`,
}));

const formatAmbiguous = defineError('import-format-ambiguous', (fitting: readonly Importer[]) => ({
  de: `Die Überschriften passen zu mehreren Formaten: ${titles(fitting, 'de')}. Wählen Sie das Format.`,
  en: `The headings fit several formats: ${titles(fitting, 'en')}. Choose the format.`,
}));

const formatDiffers = defineError('import-format-differs', (fitting: readonly Importer[]) => ({
  de: `Die Datei hat nicht das gewählte Format, sondern dieses: ${titles(fitting, 'de')}.`,
  en: `The file does not have the chosen format, but this one: ${titles(fitting, 'en')}.`,
}));

/** The file's importer, if the user has its right. */
export async function recogniseFor(
  context: Context,
  importers: readonly Importer[],
  upload: Upload,
  format: string | undefined,
): Promise<Importer> {
  if (!importers.some(({ right }) => context.rights.includes(right))) throw forbidden();
  const importer = await recognise(importers, upload, format);
  requireRight(context, importer.right);
  return importer;
}

/** A named format settles a tie, and lets its importer say what an unrecognised file lacks. */
export async function recognise(
  importers: readonly Importer[],
  upload: Upload,
  format: string | undefined,
): Promise<Importer> {
  const named = importers.find((importer) => importer.format === format);
  if (format !== undefined && !named) {
    const formats = importers.map((importer) => importer.format).join(', ');
    throw formatUnknown({ formats }).at('format');
  }
  const fitting = await bestFitting(importers, upload);
  if (named && (fitting.length === 0 || fitting.includes(named))) return named;
  if (named) throw formatDiffers(fitting);
  if (fitting.length > 1) throw formatAmbiguous(fitting);
  if (fitting[0]) return fitting[0];

  // An empty file or a broken encoding is best told by its cause; a PDF or an archive is of another kind.
  const table = await upload.table();
  const isArchive = isZip(upload.bytes) && !Buffer.from(upload.bytes).includes('xl/workbook');
  const hasCause = table instanceof KontorError && table.code !== 'file-not-text' && !isArchive;
  throw hasCause ? table : fileUnknown(importers);
}

async function bestFitting(importers: readonly Importer[], upload: Upload): Promise<Importer[]> {
  const scores = new Map<Importer, number>();
  // Tables come last, since opening one costs more than a look at the first bytes.
  for (const importer of importers.toSorted((a, b) => Number(!b.columns) - Number(!a.columns))) {
    const score = await importer.recognise(upload);
    if (score === CERTAIN) return [importer];
    scores.set(importer, score);
  }
  const best = Math.max(1, ...scores.values());
  return importers.filter((importer) => scores.get(importer) === best);
}
