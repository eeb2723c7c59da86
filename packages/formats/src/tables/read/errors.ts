import { defineError } from '@kontor/domain/errors';
import { wording, type Language, type Wording } from '@kontor/domain/wording';
import type { ColumnSpec, Named } from './columns.ts';

export interface CellFacts {
  /** The column's heading as the file spells it. */
  readonly column: string;
  readonly value: string;
}

function labels(items: readonly Named[], language: Language): string {
  return items.map(({ label }) => label[language]).join(', ');
}

export const workbookUnreadable = defineError('workbook-unreadable', () =>
  wording(
    'Die Datei ist keine lesbare Excel-Arbeitsmappe. Speichern Sie sie ohne Kennwort als XLSX oder CSV.',
    'The file is not a readable Excel workbook. Save it as XLSX or CSV, without a password.',
  ),
);

export const headerNotFound = defineError<readonly ColumnSpec[]>(
  'table-header-not-found',
  (columns) =>
    wording(
      `Die Datei hat keine Zeile mit bekannten Überschriften. Schreiben Sie diese über die Spalten: ${labels(columns, 'de')}.`,
      `The file has no row of known headings. Write these above the columns: ${labels(columns, 'en')}.`,
    ),
);

export const columnsMissing = defineError<readonly ColumnSpec[]>(
  'table-columns-missing',
  (columns) =>
    wording(
      `In der Datei fehlt: ${labels(columns, 'de')}. Ergänzen Sie die Spalte oder berichtigen Sie ihre Überschrift.`,
      `The file lacks: ${labels(columns, 'en')}. Add the column or correct its heading.`,
    ),
);

export const columnRepeated = defineError<ColumnSpec>('table-column-repeated', ({ label }) =>
  wording(
    `Mehrere Spalten stehen für „${label.de}“. Entfernen Sie alle bis auf eine.`,
    `Several columns stand for “${label.en}”. Remove all but one.`,
  ),
);

export const noRows = defineError('table-no-rows', () =>
  wording(
    'Unter den Überschriften steht nichts. Tragen Sie mindestens eine Zeile ein.',
    'There is nothing below the headings. Enter at least one row.',
  ),
);

export const columnUnknown = defineError<{ column: string }>('table-column-unknown', ({ column }) =>
  wording(
    `Die Spalte „${column}“ ist unbekannt und wird übergangen. Berichtigen Sie die Überschrift, wenn Sie sie brauchen.`,
    `The column “${column}” is unknown and is left out. Correct its heading if you need it.`,
  ),
);

export const columnUnnamed = defineError<{ position: number }>(
  'table-column-unnamed',
  ({ position }) =>
    wording(
      `Die ${position}. Spalte hat keine Überschrift und wird übergangen. Beschriften Sie sie, wenn Sie sie brauchen.`,
      `Column ${position} has no heading and is left out. Give it one if you need it.`,
    ),
);

export const sheetSkipped = defineError<{ name: string }>('table-sheet-skipped', ({ name }) =>
  wording(
    `Das Blatt „${name}“ wird übergangen. Laden Sie es als eigene Datei hoch, wenn Sie es brauchen.`,
    `The sheet “${name}” is left out. Upload it as a file of its own if you need it.`,
  ),
);

export const cellEmpty = defineError<CellFacts>('cell-empty', ({ column }) =>
  wording(
    `${column}: Der Wert fehlt. Tragen Sie ihn ein.`,
    `${column}: the value is missing. Enter it.`,
  ),
);

export const formulaFailed = defineError<CellFacts>('cell-formula-failed', ({ column }) =>
  wording(
    `${column}: Die Formel in der Zelle hat kein Ergebnis. Berichtigen Sie sie oder tragen Sie den Wert ein.`,
    `${column}: the cell's formula has no result. Correct it or enter the value.`,
  ),
);

export const formatLost = defineError<CellFacts>('cell-format-lost', ({ column, value }) =>
  wording(
    `${column}: „${value}“ wurde im falschen Zahlenformat gespeichert. Formatieren Sie die Spalte als Datum oder als Zahl mit allen Stellen und speichern Sie neu.`,
    `${column}: “${value}” was saved in the wrong number format. Format the column as a date, or as a number with all its digits, and save again.`,
  ),
);

export const cellInvalid = defineError<CellFacts & { expected: Wording }>(
  'cell-invalid',
  ({ column, value, expected }) =>
    wording(
      `${column}: „${value}“ passt hier nicht. Schreiben Sie ${expected.de}.`,
      `${column}: “${value}” does not fit here. Write ${expected.en}.`,
    ),
);

export const numberAmbiguous = defineError<CellFacts>(
  'cell-number-ambiguous',
  ({ column, value }) =>
    wording(
      `${column}: In „${value}“ kann das Zeichen Tausender oder Dezimalstellen abtrennen, und die Spalte entscheidet es nicht. Schreiben Sie 1234 oder 1,2340.`,
      `${column}: the mark in “${value}” may set off thousands or decimals, and the column does not settle it. Write 1234 or 1.2340.`,
    ),
);

export const dateAmbiguous = defineError<CellFacts>('cell-date-ambiguous', ({ column, value }) =>
  wording(
    `${column}: In „${value}“ ist die Reihenfolge von Tag, Monat und Jahr unklar, und die Spalte entscheidet es nicht. Schreiben Sie Daten wie 31.03.2026.`,
    `${column}: the order of day, month and year in “${value}” is unclear, and the column does not settle it. Write dates like 2026-03-31.`,
  ),
);
