import { defineError } from '@kontor/domain/errors';
import { formatNumber } from '@kontor/domain/money';
import { wording } from '@kontor/domain/wording';

const MEGABYTE = 1024 * 1024;

/** What any file that is read may hold. */
export const FILE_LIMITS = {
  bytes: 100 * MEGABYTE,
  unpackedBytes: 200 * MEGABYTE,
  rows: 250_000,
  columns: 1_000,
  cells: 20_000_000,
  errors: 10_000,
  xmlDepth: 100,
  xmlElements: 3_000_000,
} as const;

export const fileTooLarge = defineError<{ bytes: number }>(
  'file-too-large',
  ({ bytes }) =>
    wording(
      `Die Datei enthält mehr als ${bytes / MEGABYTE} MB Daten. Teilen Sie sie auf.`,
      `The file holds more than ${bytes / MEGABYTE} MB of data. Split it up.`,
    ),
  'too-large',
);

export const tooManyCells = defineError(
  'file-too-many-cells',
  () => {
    const { rows, columns, cells } = FILE_LIMITS;
    const de = (count: number): string => formatNumber(count, 'de');
    const en = (count: number): string => formatNumber(count, 'en');
    return wording(
      `Die Datei hat mehr als ${de(rows)} Zeilen, ${de(columns)} Spalten oder ${de(cells)} Zellen. Teilen Sie sie auf.`,
      `The file has more than ${en(rows)} rows, ${en(columns)} columns or ${en(cells)} cells. Split it up.`,
    );
  },
  'too-large',
);

export const tooManyErrors = defineError('file-too-many-errors', () =>
  wording(
    `Die Datei hat mehr als ${formatNumber(FILE_LIMITS.errors, 'de')} Fehler. Prüfen Sie anhand der ersten, ob ihr Aufbau stimmt.`,
    `The file has more than ${formatNumber(FILE_LIMITS.errors, 'en')} errors. Use the first ones to check its layout.`,
  ),
);
