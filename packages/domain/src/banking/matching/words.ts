// Reading the texts that people and banks write on payments.

const UMLAUTS: Readonly<Record<string, string>> = { Ä: 'AE', Ö: 'OE', Ü: 'UE' };
const LEGAL_FORMS = new Set('GMBH GESMBH MBH AG KG OG OHG GBR UG SE CO UND EU EK'.split(' '));
const DATES_AND_AMOUNTS = /(?<![\d.,])(\d\d?\.\d\d?\.(\d{4}|\d\d)?|[\d.]+,\d\d)(?![\d.,]?\d)/g;
/** `AR 2026/0042` is four pieces. */
const MOST_PIECES = 6;

/** Runs of letters and runs of digits, in capitals and without accents. */
function piecesOf(text: string): string[] {
  const plain = text
    .toUpperCase()
    .replace(/[ÄÖÜ]/g, (umlaut) => UMLAUTS[umlaut] ?? umlaut)
    .normalize('NFD')
    .replace(/\p{M}/gu, '');
  return plain.match(/\p{L}+|\d+/gu) ?? [];
}

/** Without case, spaces and punctuation, which banks and payers change at will. */
export function squashed(text: string): string {
  return piecesOf(text).join('');
}

/** The same for `Huber, Anna` and `ANNA HUBER GmbH`. */
export function nameKey(name: string): string {
  return piecesOf(name)
    .filter((piece) => piece.length > 1 && !LEGAL_FORMS.has(piece))
    .sort()
    .join(' ');
}

/** A text up to its first digit: what stays the same from month to month. */
export function recurringPart(text: string): string {
  return (text.split(/\d/)[0] ?? '')
    .replace(/[^\p{L}]+$/u, '')
    .trim()
    .slice(0, 60);
}

/** How an invoice's number may be quoted: whole, or without its letters and leading zeros. */
export function spellingsOf(number: string): string[] {
  const whole = squashed(number);
  const digits = whole.replace(/^\p{L}*0*/u, '');
  return digits === whole || digits === '' ? [whole] : [whole, digits];
}

/** Whatever in a text could be an invoice's number, spelled as `spellingsOf` does. */
export function quotedNumbers(text: string): Set<string> {
  const pieces = piecesOf(text.replace(DATES_AND_AMOUNTS, ' '));
  const numbers = new Set<string>();
  for (const start of pieces.keys()) {
    let joined = '';
    for (const piece of pieces.slice(start, start + MOST_PIECES)) {
      joined += piece;
      if (/\d/.test(joined)) numbers.add(joined).add(joined.replace(/^0+/, ''));
    }
  }
  return numbers;
}
