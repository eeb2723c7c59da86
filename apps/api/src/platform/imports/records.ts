// The record that an import leaves: what it stored, and what it left out.

import { link } from '@kontor/contracts/endpoint';
import { ROWS_LISTED, type ImportResult, type ListedImport } from '@kontor/contracts/exchange';
import { defineError } from '@kontor/domain/errors';
import { formatRanges, rangesOf } from '@kontor/domain/exchange';
import { wording, type Language } from '@kontor/domain/wording';
import { z } from 'zod';
import type { ChangeSubject } from '#platform/changes';
import type { Context } from '#platform/context';
import { jsonColumn } from '#platform/database';
import type { Import } from '#prisma';
import type { Assessment } from './assessment.ts';
import { firstInFile, linesOf, toFindings } from './findings.ts';
import type { Importer, Outcome } from './importer.ts';

const worded = z.object({ de: z.string(), en: z.string() });
const storedLinks = z.array(z.object({ label: worded, link }));
const storedReasons = z.array(
  z.object({ path: z.array(z.union([z.string(), z.number()])), code: z.string(), wording: worded }),
);

const rowSkipped = defineError('import-row-skipped', () =>
  wording('Auf Wunsch ausgelassen.', 'Left out on request.'),
);

export const importSubject: ChangeSubject = {
  key: 'import',
  label: wording('Import', 'Import'),
  right: 'ledger:read',
  title: ['name'],
  fields: {
    importedCount: { label: wording('Importierte Zeilen', 'Rows imported'), type: 'number' },
    leftOutCount: { label: wording('Ausgelassene Zeilen', 'Rows left out'), type: 'number' },
  },
};

export function recordImport(
  { db, companyId, user, language }: Context,
  { importer, plan, fingerprint, importedCount, skipped, faults }: Assessment,
  { batchId, links }: Outcome,
  name: string | undefined,
): Promise<Import> {
  const leftOut = [...skipped, ...linesOf(faults)];
  const requested = skipped.slice(0, ROWS_LISTED).map((line) => rowSkipped().at(line));
  const reasons = storedReasons.parse(firstInFile([...requested, ...faults]));
  return db.import.create({
    data: {
      companyId,
      format: importer.format,
      name: name || importer.title[language],
      fingerprint,
      importedCount,
      unchangedCount: plan.unchanged ?? 0,
      leftOutCount: leftOut.length,
      leftOutRows: formatRanges(rangesOf(leftOut)),
      reasons: jsonColumn(reasons),
      links: jsonColumn(links),
      batchId,
      createdBy: user.name,
    },
  });
}

export function toListedImport(
  record: Omit<Import, 'reasons'>,
  importer: Importer,
  language: Language,
): ListedImport {
  return { ...record, title: importer.title[language], createdAt: record.createdAt.toISOString() };
}

export function toImportResult(
  record: Import,
  importer: Importer,
  language: Language,
): ImportResult {
  return {
    ...toListedImport(record, importer, language),
    leftOutRows: record.leftOutRows,
    leftOut: toFindings(storedReasons.parse(record.reasons), language),
    links: storedLinks.parse(record.links).map((to) => ({ ...to, label: to.label[language] })),
  };
}
