import { atPath, defineError } from '@kontor/domain/errors';
import iconv from 'iconv-lite';
import { ENCODING } from './characters.ts';
import { HEADER, TRAILER, type DataSetKind } from './frame.ts';
import { MBGM } from './mbgm-layouts.ts';
import { lengthOf, readLine, type EldaRecord, type Layout } from './record.ts';

const KINDS: readonly DataSetKind[] = [MBGM];

const notElda = defineError('elda-not-recognised', () => ({
  de: 'Die Datei beginnt nicht mit einem ELDA-Vorlaufsatz. Wählen Sie eine ELDA-Meldedatei.',
  en: 'The file does not begin with an ELDA header. Choose an ELDA report file.',
}));

const kindUnknown = defineError('elda-kind-unknown', (p: { code?: string; version?: string }) => ({
  de: `Kontor kennt den ELDA-Bestand ${p.code} in Version ${p.version} nicht. Wählen Sie eine mBGM-Datei.`,
  en: `Kontor does not know the ELDA data set ${p.code} in version ${p.version}. Choose an mBGM file.`,
}));

const recordFaulty = defineError('elda-record-faulty', (p: { number: number }) => ({
  de: `Satz ${p.number} hat eine unbekannte Satzart, eine falsche Länge oder eine falsche Nummer. Lassen Sie die Datei neu erstellen.`,
  en: `Record ${p.number} has an unknown type, a wrong length or a wrong number. Have the file written again.`,
}));

const incomplete = defineError('elda-incomplete', () => ({
  de: 'Der Schlusssatz fehlt oder nennt eine andere Satzanzahl. Lassen Sie die Datei neu erstellen.',
  en: 'The trailer is missing or states another number of records. Have the file written again.',
}));

/** The records of one data set, header and trailer included, field by field. */
export function readElda(bytes: Uint8Array): EldaRecord[] {
  const lines = iconv
    .decode(Buffer.from(bytes), ENCODING)
    .replace(/(\r?\n)+$/, '')
    .split(/\r?\n/);
  const layouts = [HEADER, ...kindOf(lines[0] ?? '').layouts, TRAILER];
  const records = lines.map((line, at) =>
    atPath(['records', at], () => readRecord(line, at + 1, layouts)),
  );
  if (records.at(-1)?.values.SANZ !== String(records.length)) throw incomplete();
  return records;
}

function kindOf(firstLine: string): DataSetKind {
  if (!/^00\d{7}ED/.test(firstLine)) throw notElda();
  const { BEST: code, VERS: version } = readRecord(firstLine, 1, [HEADER]).values;
  const kind = KINDS.find((each) => each.code === code && each.version === version);
  if (!kind) throw kindUnknown({ code, version });
  return kind;
}

function readRecord(line: string, number: number, layouts: readonly Layout[]): EldaRecord {
  const layout = layouts.find(({ kinds }) => kinds.some((kind) => line.startsWith(kind)));
  if (!layout || !hasLengthOf(layout, line)) throw recordFaulty({ number });
  const read = readLine(layout, line);
  if (read.values.SANR !== String(number)) throw recordFaulty({ number });
  return read;
}

function hasLengthOf(layout: Layout, line: string): boolean {
  const length = lengthOf(layout);
  if (layout !== HEADER && layout !== TRAILER) return line.length === length;
  return line.length >= length && line.trimEnd().length <= length;
}
