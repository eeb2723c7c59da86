import { atPath, defineError } from '@kontor/domain/errors';
import iconv from 'iconv-lite';
import { ENCODING } from './records/characters.ts';
import { DATA_SETS } from './data-sets.ts';
import { HEADER, TRAILER, type DataSetKind } from './frame.ts';
import { lengthOf, type EldaRecord, type Layout } from './records/record.ts';
import { notPermitted } from './records/write.ts';

const notElda = defineError('elda-not-recognised', () => ({
  de: 'Die Datei beginnt nicht mit einem ELDA-Vorlaufsatz. Wählen Sie eine ELDA-Meldedatei.',
  en: 'The file does not begin with an ELDA header. Choose an ELDA report file.',
}));

const kindUnknown = defineError('elda-kind-unknown', (p: { code?: string; version?: string }) => ({
  de: `Kontor kennt den ELDA-Bestand ${p.code} in Version ${p.version} nicht. Wählen Sie eine andere Datei.`,
  en: `Kontor does not know the ELDA data set ${p.code} in version ${p.version}. Choose another file.`,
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
  const kind = DATA_SETS.find((each) => each.code === code && each.version === version);
  if (!kind) throw kindUnknown({ code, version });
  return kind;
}

function readRecord(line: string, number: number, layouts: readonly Layout[]): EldaRecord {
  const layout = layouts.find(({ kinds }) => line.slice(0, 2) in kinds);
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

function readLine(of: Layout, line: string): EldaRecord {
  const values: Record<string, string> = {};
  let position = 0;
  for (const [name, { length, type, label }] of Object.entries(of.fields)) {
    const characters = line.slice(position, position + length);
    const value = type.read(characters);
    if (value === undefined) throw notPermitted({ label, value: characters });
    values[name] = value;
    position += length;
  }
  return { layout: of, values };
}
