import type { Statement } from '@kontor/domain/banking';
import { attempt, defineError, KontorError } from '@kontor/domain/errors';
import { inEachLanguage, wording } from '@kontor/domain/wording';
import { excerpt } from '../text/index.ts';
import { isZip, unzip, type ZipEntry } from '../zip/index.ts';
import { isCamt, readCamt } from './camt.ts';
import { isMt940, readMt940 } from './mt940.ts';

export { isCamt, isMt940 };

export interface StatementFile {
  readonly statements: Statement[];
  readonly warnings: KontorError[];
}

const noStatement = defineError('statement-missing', () =>
  wording(
    'Die Datei enthält keinen Kontoauszug. Kontor liest camt.053, camt.052, MT940 und ZIP-Dateien davon.',
    'The file holds no bank statement. Kontor reads camt.053, camt.052, MT940 and ZIP files of them.',
  ),
);

const archiveDamaged = defineError('archive-damaged', () =>
  wording(
    'Die ZIP-Datei ist beschädigt, unvollständig oder verschlüsselt. Laden Sie sie noch einmal von der Bank.',
    'The ZIP file is damaged, incomplete or encrypted. Download it from the bank once more.',
  ),
);

const memberSkipped = defineError<{ name: string }>('archive-member-skipped', ({ name }) =>
  wording(
    `„${name}“ ist kein Kontoauszug und wird nicht gelesen.`,
    `“${name}” is not a bank statement and is not read.`,
  ),
);

/** A ZIP file with a statement in it. A damaged one counts unless it names a workbook's parts. */
export function isStatementArchive(bytes: Uint8Array): boolean {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (!isZip(bytes) || buffer.includes('[Content_Types].xml')) return false;
  const members = attempt(() => membersOf(bytes));
  if (members instanceof KontorError) return true;
  return members.some(({ content }) => isCamt(content) || isMt940(content));
}

/** camt, MT940, or a ZIP file of them. */
export function readStatements(bytes: Uint8Array): StatementFile {
  const file = isZip(bytes) ? readArchive(bytes) : { statements: readOne(bytes), warnings: [] };
  if (file.statements.length === 0) throw noStatement();
  return file;
}

function readOne(bytes: Uint8Array): Statement[] {
  if (isCamt(bytes)) return readCamt(bytes);
  return isMt940(bytes) ? readMt940(bytes) : [];
}

function readArchive(bytes: Uint8Array): StatementFile {
  const file: StatementFile = { statements: [], warnings: [] };
  for (const { name, content } of membersOf(bytes)) {
    const statements = readMember(name, content);
    if (statements.length === 0) file.warnings.push(memberSkipped({ name: excerpt(name) }));
    file.statements.push(...statements);
  }
  return file;
}

function membersOf(bytes: Uint8Array): ZipEntry[] {
  try {
    const members = unzip(bytes, (name) => !name.endsWith('/') && !name.startsWith('__MACOSX/'));
    return members.sort((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }));
  } catch (error) {
    throw error instanceof KontorError ? error : archiveDamaged();
  }
}

function readMember(name: string, content: Uint8Array): Statement[] {
  try {
    return readOne(content);
  } catch (error) {
    if (!(error instanceof KontorError)) throw error;
    const named = inEachLanguage((language) => `${excerpt(name)}: ${error.wording[language]}`);
    throw defineError(error.code, () => named, error.kind)();
  }
}
