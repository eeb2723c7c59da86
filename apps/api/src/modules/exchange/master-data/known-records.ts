// A row whose record is there already changes nothing, unless the user asks for that.

import { defineError, type KontorError } from '@kontor/domain/errors';
import { formatRanges, rangesOf } from '@kontor/domain/exchange';
import { isPartnerKind, type Account } from '@kontor/domain/ledger';
import { excerpt } from '@kontor/formats/text';

const numberRepeated = defineError(
  'import-number-repeated',
  (p: { number: string; line: number }) => ({
    de: `Die Nummer ${p.number} steht schon in Zeile ${p.line}. Entfernen Sie eine der beiden Zeilen.`,
    en: `The number ${p.number} already stands in row ${p.line}. Remove one of the two rows.`,
  }),
);

export const numberOfOtherKind = defineError('import-number-taken', (account: Account) => {
  const { number, name, kind } = account;
  const isPartner = isPartnerKind(kind);
  return {
    de: `Die Nummer ${number} gehört hier dem ${isPartner ? 'Personenkonto' : 'Sachkonto'} „${name}“. Verwenden Sie eine andere.`,
    en: `Here the number ${number} belongs to the ${isPartner ? 'partner' : 'ledger account'} “${name}”. Use another one.`,
  };
});

const recordsKept = defineError('import-records-kept', (p: { rows: string }) => ({
  de: `Die Datei weicht von vorhandenen Datensätzen ab, die so bleiben, wie sie sind: Zeile ${p.rows}.`,
  en: `The file differs from existing records, which stay as they are: row ${p.rows}.`,
}));

/** Gives a check that refuses a number the second time it sees it. */
export function onceEach(): (number: string, line: number) => void {
  const lines = new Map<string, number>();
  return (number, line) => {
    const earlier = lines.get(number);
    if (earlier !== undefined) throw numberRepeated({ number, line: earlier }).at('number');
    lines.set(number, line);
  };
}

export function keptWarning(known: readonly { line: number }[]): KontorError[] {
  if (known.length === 0) return [];
  return [recordsKept({ rows: excerpt(formatRanges(rangesOf(known.map(({ line }) => line)))) })];
}

/** The stated fields that the record has otherwise; undefined if there are none. */
export function differences<Stated extends object>(
  stated: Stated,
  record: { readonly [Field in keyof Stated]?: unknown },
): Partial<Stated> | undefined {
  const changes: Partial<Stated> = {};
  for (const field in stated) {
    const value = stated[field];
    if (value !== undefined && value !== record[field]) changes[field] = value;
  }
  return Object.keys(changes).length > 0 ? changes : undefined;
}
