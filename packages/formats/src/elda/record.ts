// A record is described once, as a table of fields in their order. Writing and reading follow it.

import { atPath, defineError, type PathSegment } from '@kontor/domain/errors';
import { wording, type Wording } from '@kontor/domain/wording';
import iconv from 'iconv-lite';
import { ENCODING } from './characters.ts';
import { count, digits, identifier, type FieldType } from './field-types.ts';

export interface Field {
  readonly length: number;
  readonly type: FieldType;
  readonly label: Wording;
}

export interface Layout<Name extends string = string> {
  /** The record types (SART) that share this layout. */
  readonly kinds: readonly string[];
  readonly fields: Readonly<Record<Name, Field>>;
}

export interface EldaRecord {
  readonly layout: Layout;
  /** By field name. What is missing is empty. */
  readonly values: Readonly<Partial<Record<string, string>>>;
  /** Where in the caller's input the values came from, for errors. */
  readonly path?: readonly PathSegment[];
}

interface Fault {
  readonly label: Wording;
  readonly value: string;
}

const tooLong = defineError('elda-value-too-long', (p: Fault & { length: number }) => ({
  de: `„${p.value}“ passt nicht in das ELDA-Feld „${p.label.de}“ mit ${p.length} Stellen. Berichtigen Sie den Wert; Kontor kürzt ihn nicht.`,
  en: `“${p.value}” does not fit the ELDA field “${p.label.en}” of ${p.length} characters. Correct the value; Kontor does not cut it.`,
}));

const notPermitted = defineError('elda-value-invalid', (p: Fault) => ({
  de: `„${p.value}“ ist im ELDA-Feld „${p.label.de}“ nicht zulässig. Prüfen Sie Zeichen und Schreibweise.`,
  en: `“${p.value}” is not permitted in the ELDA field “${p.label.en}”. Check its characters and spelling.`,
}));

const missing = defineError('elda-value-missing', (p: { label: Wording }) => ({
  de: `Für ELDA fehlt „${p.label.de}“. Ergänzen Sie die Angabe.`,
  en: `ELDA needs “${p.label.en}”. Add it.`,
}));

export function field(length: number, type: FieldType, de: string, en: string): Field {
  return { length, type, label: wording(de, en) };
}

const IDENTIFICATION = {
  SART: field(2, identifier, 'Satzart', 'Record type'),
  SANR: field(7, count, 'Satznummer', 'Record number'),
  UVST: field(2, identifier, 'Datenübernehmende Stelle', 'Receiving office'),
  OBUS: field(7, digits, 'ELDA-Seriennummer', 'ELDA serial number'),
  VSTR: field(2, identifier, 'Versicherungsträger', 'Carrier'),
};

/** Every record begins with the identification part. */
export function layout<Name extends string>(
  kinds: readonly string[],
  fields: Record<Name, Field>,
): Layout<Name | keyof typeof IDENTIFICATION> {
  return { kinds, fields: { ...IDENTIFICATION, ...fields } };
}

export function lengthOf({ fields }: Layout): number {
  return Object.values(fields).reduce((total, { length }) => total + length, 0);
}

export function record<Name extends string>(
  of: Layout<Name>,
  values: Partial<Record<NoInfer<Name>, string>>,
  required: readonly NoInfer<Name>[] = [],
  path: readonly PathSegment[] = [],
): EldaRecord {
  const lacking = required.find((name) => !values[name]?.trim());
  if (lacking) throw missing(of.fields[lacking]).at(...path);
  return { layout: of, values, path };
}

/** One whole data set. Its first and last record are padded to the longest. */
export function writeRecords(records: readonly EldaRecord[]): Buffer {
  const longest = records.reduce((most, each) => Math.max(most, lengthOf(each.layout)), 0);
  const lines = records.map((each, at) => {
    const line = atPath(each.path ?? [], () => writeLine(each));
    return at === 0 || at === records.length - 1 ? line.padEnd(longest) : line;
  });
  return iconv.encode(lines.join('\r\n'), ENCODING);
}

export function readLine(of: Layout, line: string): EldaRecord {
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

function writeLine({ layout: { fields }, values }: EldaRecord): string {
  const written = Object.entries(fields).map(([name, { length, type, label }]) => {
    const value = values[name] ?? '';
    const characters = type.write(value, length);
    if (characters === undefined) throw notPermitted({ label, value });
    if (characters.length > length) throw tooLong({ label, value, length });
    return characters;
  });
  return written.join('');
}
