import { atPath, defineError } from '@kontor/domain/errors';
import type { Wording } from '@kontor/domain/wording';
import iconv from 'iconv-lite';
import { ENCODING } from './characters.ts';
import { lengthOf, type EldaRecord } from './record.ts';

interface Fault {
  readonly label: Wording;
  readonly value: string;
}

const tooLong = defineError('elda-value-too-long', (p: Fault & { length: number }) => ({
  de: `„${p.value}“ passt nicht in das ELDA-Feld „${p.label.de}“ mit ${p.length} Stellen. Berichtigen Sie den Wert; Kontor kürzt ihn nicht.`,
  en: `“${p.value}” does not fit the ELDA field “${p.label.en}” of ${p.length} characters. Correct the value; Kontor does not cut it.`,
}));

export const notPermitted = defineError('elda-value-invalid', (p: Fault) => ({
  de: `„${p.value}“ ist im ELDA-Feld „${p.label.de}“ nicht zulässig. Prüfen Sie Zeichen und Schreibweise.`,
  en: `“${p.value}” is not permitted in the ELDA field “${p.label.en}”. Check its characters and spelling.`,
}));

/** One whole data set. Its first and last record are padded to the longest. */
export function writeRecords(records: readonly EldaRecord[]): Buffer {
  const longest = records.reduce((most, each) => Math.max(most, lengthOf(each.layout)), 0);
  const lines = records.map((each, at) => {
    const line = atPath(['records', at], () => writeLine(each));
    return at === 0 || at === records.length - 1 ? line.padEnd(longest) : line;
  });
  return iconv.encode(lines.join('\r\n'), ENCODING);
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
