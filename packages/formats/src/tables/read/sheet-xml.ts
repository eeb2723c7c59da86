// read-excel-file reports a failed formula as an empty cell, 20 % as 0.2 and account 0400 as 400,
// and it allocates every cell up to the farthest one. So each sheet is checked and amended first.

import { decimal } from '@kontor/domain/money';
import { FILE_LIMITS, tooManyCells } from '../../text/index.ts';

const ROWS_IN_EXCEL = 1_048_576;
const BUILT_IN_FORMATS: Record<string, string> = { 9: '0%', 10: '0.00%' };
const CELL =
  /<c(\s[^<>]*)(?<!\/)>\s*(<f\b[^<>]*>(?:[^<]*<\/f>)?)?\s*(?:<v>([^<]*)<\/v>|<v\s*\/>)?/g;

/** The number format of each cell style, by the style's index. */
export function numberFormats(stylesXml: string): string[] {
  const xml = withoutPrefixes(stylesXml);
  const formats = { ...BUILT_IN_FORMATS };
  for (const [tag] of xml.matchAll(/<numFmt\s[^<>]*>/g)) {
    formats[attribute(tag, 'numFmtId')] = attribute(tag, 'formatCode');
  }
  const styles = xml.slice(xml.indexOf('<cellXfs'), xml.indexOf('</cellXfs'));
  return Array.from(
    styles.matchAll(/<xf\b[^<>]*>/g),
    ([tag]) => formats[attribute(tag, 'numFmtId')] ?? '',
  );
}

/** Turns the cells that would be misread into the text that the user sees in them. */
export function amendSheet(sheetXml: string, formats: readonly string[]): string {
  const xml = withoutPrefixes(sheetXml);
  checkExtent(xml);
  return xml.replace(CELL, (cell, tag: string, formula?: string, value?: string) => {
    const type = attribute(tag, 't') || 'n';
    let shown: string | undefined;
    if (type === 'e') shown = '#N/A';
    else if (type === 'n' && value) shown = formatted(value, formats[Number(attribute(tag, 's'))]);
    else if (type === 'n' && formula) shown = '#N/A';
    return shown ? `<c r="${attribute(tag, 'r')}" t="str"><v>${shown}</v>` : cell;
  });
}

function formatted(value: string, format = ''): string | undefined {
  if (/^00+$/.test(format) && /^\d+$/.test(value)) return value.padStart(format.length, '0');
  if (!/[0#](\\? )?%/.test(format)) return undefined;
  const percent = decimal(storedNumber(value)).times(100);
  // Three decimals could be taken for a group of thousands.
  return `${percent.decimalPlaces() === 3 ? percent.toFixed(4) : percent.toFixed()}%`;
}

/** Drops the noise of binary fractions, as Excel does: it shows fifteen digits. */
export function storedNumber(value: string): string {
  if (!Number.isFinite(Number(value))) throw new RangeError(`${value} is not a number`);
  return decimal(value).toSignificantDigits(15).toDecimalPlaces(10).toFixed();
}

function checkExtent(xml: string): void {
  for (const [tag] of xml.matchAll(/<row\s[^<>]*>/g)) {
    if (!(Number(attribute(tag, 'r')) <= ROWS_IN_EXCEL)) throw tooManyCells();
  }
  let rows = 0;
  let columns = 0;
  for (const [tag] of xml.matchAll(/<c\s[^<>]*>/g)) {
    const [, letters, digits] = /^([A-Z]{1,3})(\d+)$/.exec(attribute(tag, 'r')) ?? [];
    if (!letters || Number(digits) > ROWS_IN_EXCEL) throw new RangeError('Bad cell address');
    if (tag.endsWith('/>')) continue;
    rows = Math.max(rows, Number(digits));
    columns = Math.max(columns, columnNumber(letters));
  }
  if (rows > FILE_LIMITS.rows || columns > FILE_LIMITS.columns) throw tooManyCells();
  if (rows * columns > FILE_LIMITS.cells) throw tooManyCells();
}

function columnNumber(letters: string): number {
  return Array.from(letters).reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0);
}

function attribute(tag: string, name: string): string {
  for (const [, key, , value = ''] of tag.matchAll(/\s(\w+)\s*=\s*(["'])(.*?)\2/g)) {
    if (key === name) return value;
  }
  return '';
}

function withoutPrefixes(xml: string): string {
  return xml.replace(/<(\/?)\w+:/g, '<$1');
}
