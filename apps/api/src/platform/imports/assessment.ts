// The importer's plan, with what holds for every format: skipped rows, all or nothing, never twice.

import { hash } from 'node:crypto';
import type { ImportOptions, ImportPreview } from '@kontor/contracts/exchange';
import { defineError, type KontorError } from '@kontor/domain/errors';
import { wording, type Language } from '@kontor/domain/wording';
import type { Context } from '#platform/context';
import { firstInFile, lineOf, linesOf, toFindings } from './findings.ts';
import type { Content, Importer, Plan } from './importer.ts';

export interface Assessment {
  readonly importer: Importer;
  readonly plan: Plan;
  readonly fingerprint: string | null;
  readonly importedCount: number;
  readonly skipped: readonly number[];
  readonly faults: readonly KontorError[];
  readonly obstacles: readonly KontorError[];
  readonly warnings: readonly KontorError[];
}

const importedBefore = defineError(
  'import-repeated',
  (p: { name: string }) => ({
    de: `Dieser Inhalt wurde schon als „${p.name}“ importiert. Solange dessen Stapel nicht festgeschrieben ist, können Sie ihn verwerfen und neu importieren.`,
    en: `This content has already been imported as “${p.name}”. Unless its batch is closed, you can discard that and import again.`,
  }),
  'conflict',
);

const nothingNew = defineError(
  'import-nothing-new',
  () =>
    wording(
      'Alles aus dieser Datei ist schon vorhanden; es gibt nichts zu importieren.',
      'Everything in this file is there already; there is nothing to import.',
    ),
  'conflict',
);

const nothingLeft = defineError('import-empty', () =>
  wording(
    'Es bleibt keine Zeile zum Importieren. Prüfen Sie die Datei und die ausgelassenen Zeilen.',
    'No row is left to import. Check the file and the rows left out.',
  ),
);

const rowsFaulty = defineError('import-rows-faulty', ({ count }: { count: number }) => ({
  de: `${count === 1 ? 'Eine Zeile lässt' : `${count} Zeilen lassen`} sich nicht importieren; es wurde nichts gespeichert. Beheben Sie die Fehler oder lassen Sie die Zeilen ausdrücklich aus.`,
  en: `${count === 1 ? 'One row' : `${count} rows`} cannot be imported, and nothing was stored. Mend the faults or leave the rows out on purpose.`,
}));

export async function assess(
  context: Context,
  importer: Importer,
  content: Content,
  options: ImportOptions,
): Promise<Assessment> {
  const isSkipped = (line: number): boolean =>
    options.skipRows?.some(([first, last]) => first <= line && line <= last) ?? false;
  const isKept = (error: KontorError): boolean => !lineOf(error) || !isSkipped(lineOf(error));
  const rows = content.rows.filter(({ line }) => !isSkipped(line));
  const plan = await importer.preview(context, { ...content, rows }, options);

  const faults = [...content.errors.filter(isKept), ...plan.faults];
  const importedCount = rows.length - linesOf(plan.faults).size - (plan.unchanged ?? 0);
  const fingerprint = importer.repeatable ? null : fingerprintOf(content);
  const obstacles = [
    ...(await repetition(context, importer, fingerprint)),
    ...(plan.obstacles ?? []),
  ];
  if (importedCount === 0 && faults.length + obstacles.length === 0) {
    obstacles.push(plan.unchanged ? nothingNew() : nothingLeft());
  }
  return {
    importer,
    plan,
    fingerprint,
    importedCount,
    skipped: [...content.rows.map(({ line }) => line), ...linesOf(content.errors)].filter(
      isSkipped,
    ),
    faults,
    obstacles,
    warnings: [...content.warnings.filter(isKept), ...(plan.warnings ?? [])],
  };
}

export function checkReady(assessment: Assessment, { skipFaulty }: ImportOptions): void {
  const { obstacles, faults, importedCount } = assessment;
  if (obstacles[0]) throw obstacles[0];
  if (importedCount === 0 && skipFaulty) throw nothingLeft().because(firstInFile(faults));
  if (faults.length > 0 && !skipFaulty) {
    throw rowsFaulty({ count: linesOf(faults).size }).because(firstInFile(faults));
  }
}

export function toPreview(assessment: Assessment, language: Language): ImportPreview {
  const { importer, plan, importedCount, skipped, faults } = assessment;
  const unchangedCount = plan.unchanged ?? 0;
  const faultyCount = linesOf(faults).size;
  return {
    format: importer.format,
    title: importer.title[language],
    facts: (plan.facts ?? []).map(({ label, value }) => ({ label: label[language], value })),
    rowCount: importedCount + unchangedCount + faultyCount + skipped.length,
    importedCount,
    unchangedCount,
    skippedCount: skipped.length,
    faultyCount,
    obstacles: toFindings(assessment.obstacles, language),
    faults: toFindings(faults, language),
    warnings: toFindings(assessment.warnings, language),
    decisions: plan.decisions ?? {},
    sample: plan.sample(language),
  };
}

/** Of the values, so that another encoding, order or time of export makes no new file. */
function fingerprintOf({ rows }: Content): string {
  const digests = rows.map((row) => hash('sha256', JSON.stringify({ ...row, line: 0 }), 'base64'));
  return hash('sha256', digests.sort().join(''));
}

async function repetition(
  { db, companyId }: Context,
  { format }: Importer,
  fingerprint: string | null,
): Promise<KontorError[]> {
  if (fingerprint === null) return [];
  const earlier = await db.import.findFirst({ where: { companyId, format, fingerprint } });
  return earlier ? [importedBefore(earlier)] : [];
}
