import { formatDate, type CalendarDate } from '@kontor/domain/calendar';
import { defineError } from '@kontor/domain/errors';
import { wording, type Wording } from '@kontor/domain/wording';

export const notDatev = defineError('datev-not-recognised', () =>
  wording(
    'Die Datei ist nicht im DATEV-Format: Ihre erste Zeile muss mit EXTF oder DTVF beginnen. Exportieren Sie sie neu im DATEV-Format.',
    'The file is not in the DATEV format: its first line must start with EXTF or DTVF. Export it again in the DATEV format.',
  ),
);

export const headerDamaged = defineError<Wording>('datev-header-damaged', (cause) =>
  wording(
    `Der Kopf der DATEV-Datei ist fehlerhaft. ${cause.de}`,
    `The header of the DATEV file is faulty. ${cause.en}`,
  ),
);

export const categoryUnsupported = defineError<{ name: string }>(
  'datev-category-unsupported',
  ({ name }) =>
    wording(
      `Kontor liest DATEV-Dateien der Art „${name}“ nicht. Exportieren Sie Buchungsstapel, Debitoren/Kreditoren oder Kontenbeschriftungen.`,
      `Kontor does not read DATEV files of the kind “${name}”. Export Buchungsstapel, Debitoren/Kreditoren or Kontenbeschriftungen.`,
    ),
);

export const periodOutsideYear = defineError<{ start: CalendarDate }>(
  'datev-period-outside-year',
  ({ start }) =>
    wording(
      `Der Zeitraum des Stapels liegt nicht im Wirtschaftsjahr ab ${formatDate(start, 'de')}, das Jahr der Belege ist daher unklar. Exportieren Sie jedes Wirtschaftsjahr für sich.`,
      `The batch's period is not within the fiscal year from ${formatDate(start, 'en')}, so the year of its vouchers is unclear. Export each fiscal year by itself.`,
    ),
);

export const columnMoved = defineError<{ column: string; position: number }>(
  'datev-column-moved',
  ({ column, position }) =>
    wording(
      `„${column}“ muss im DATEV-Format die ${position}. Spalte sein. Laden Sie die Datei mit den ursprünglichen Spalten hoch.`,
      `In the DATEV format “${column}” must be column ${position}. Upload the file with its original columns.`,
    ),
);

export const secondHeader = defineError<{ line: number }>('datev-second-header', ({ line }) =>
  wording(
    `In Zeile ${line} beginnt eine weitere DATEV-Datei. Laden Sie jede für sich hoch.`,
    `Another DATEV file starts on line ${line}. Upload each by itself.`,
  ),
);

export const rowCutOff = defineError('datev-row-cut-off', () =>
  wording(
    'Die Datei endet mitten in dieser Zeile; weitere können fehlen. Exportieren Sie sie neu.',
    'The file ends in the middle of this row, and more may be missing. Export it again.',
  ),
);

export const fieldEmpty = defineError<{ column: string }>('datev-field-empty', ({ column }) =>
  wording(
    `${column}: Der Wert fehlt. Tragen Sie ihn in der Datei ein.`,
    `${column}: the value is missing. Enter it in the file.`,
  ),
);

export const fieldInvalid = defineError<{ column: string; value: string; expected: Wording }>(
  'datev-field-invalid',
  ({ column, value, expected }) =>
    wording(
      `${column}: „${value}“ passt hier nicht. Schreiben Sie ${expected.de}.`,
      `${column}: “${value}” does not fit here. Write ${expected.en}.`,
    ),
);

export const dateAfterPeriod = defineError<{ date: CalendarDate }>(
  'datev-date-after-period',
  ({ date }) =>
    wording(
      `Das Belegdatum ${formatDate(date, 'de')} liegt nach dem Zeitraum des Stapels. Prüfen Sie das Jahr: Es stammt aus dem Kopf der Datei.`,
      `The voucher date ${formatDate(date, 'en')} lies after the batch's period. Check its year, which comes from the file's header.`,
    ),
);
