import type { Right } from '@kontor/contracts/endpoint';
import type { ExportResult } from '@kontor/contracts/exchange';
import type { FileKind, StoredFile } from '@kontor/contracts/platform';
import { formatMonth } from '@kontor/domain/calendar';
import { inEachLanguage, wording, type Wording } from '@kontor/domain/wording';
import type { Context } from '#platform/context';
import { storeFile } from '#platform/files';
import { stagedNotes, type Period } from './period.ts';

export interface ExportedFile {
  readonly name: string;
  readonly title: Wording;
  readonly content: Uint8Array;
  readonly right?: Right;
}

export async function storeExport(
  context: Context,
  kind: FileKind,
  period: Period,
  made: { files: readonly ExportedFile[]; rowCount: number; notes: readonly Wording[] },
): Promise<ExportResult> {
  const files: StoredFile[] = [];
  for (const { name, title, content, right = 'ledger:read' } of made.files) {
    const description = inEachLanguage((language) => {
      const months = new Set([period.from, period.to].map((month) => formatMonth(month, language)));
      return `${title[language]}, ${[...months].join(' – ')}`;
    });
    const mediaType = name.endsWith('.zip') ? 'application/zip' : 'text/csv; charset=windows-1252';
    files.push(await storeFile(context, { kind, name, description, mediaType, right, content }));
  }
  const notes = [...(await stagedNotes(context, period)), ...made.notes];
  return { files, rowCount: made.rowCount, notes: notes.map((note) => note[context.language]) };
}

export function keylessNotes(codes: ReadonlySet<string>): Wording[] {
  if (codes.size === 0) return [];
  const list = [...codes].sort().join(', ');
  return [
    wording(
      `Für diese Steuercodes kennt Kontor keinen Schlüssel des Empfängers: ${list}. Ihre Steuer steht in eigenen Zeilen und der Code als Vermerk dabei; die Voranmeldung ist dort von Hand zu ergänzen.`,
      `Kontor knows no key of the receiver for these tax codes: ${list}. Their tax stands in rows of its own with the code as a note; the VAT return there needs completing by hand.`,
    ),
  ];
}
