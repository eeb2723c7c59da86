// The words of a formula. Case does not matter, so names and keywords are kept in lower case.

import type { Wording } from '../../wording/index.ts';

export interface Place {
  readonly line: number;
  readonly column: number; /** Offsets in the text. */
  readonly from: number;
  readonly to: number;
}

export interface Token extends Place {
  readonly kind: 'number' | 'text' | 'name' | 'symbol' | 'break' | 'end';
  readonly value: string;
  readonly written: string;
}

export class FormulaFault extends Error {
  readonly place: Place;
  readonly wording: Wording;

  constructor(place: Place, de: string, en: string) {
    super(en);
    this.place = place;
    this.wording = { de, en };
  }
}

export const KEYWORDS = [
  'If',
  'Then',
  'Else',
  'ElseIf',
  'End',
  'Function',
  'And',
  'Or',
  'Not',
  'Mod',
  'True',
  'False',
  'For',
  'To',
  'Step',
  'Next',
  'Do',
  'While',
  'Loop',
  'Exit',
  'Dim',
];

const SYNONYMS = new Map([
  ['und', 'and'],
  ['oder', 'or'],
  ['kostenträger', 'kostentraeger'],
]);
const TOKEN =
  /(?<skip>[ \t\r\u00a0]+|'[^\n]*|_[ \t\r]*\n|LOHNFormel\.)|(?<break>[\n:])|(?<number>\d+(?:\.\d+)?|\.\d+)|(?<text>"(?:[^"\n]|"")*")|(?<name>\p{L}[\p{L}\d_]*)|(?<symbol><=|>=|<>|[-+*/&=<>(),])/iuy;
const KINDS = ['break', 'number', 'text', 'name', 'symbol'] as const;

export function tokenise(source: string): Token[] {
  const tokens: Token[] = [];
  let [from, line, lineStart] = [0, 1, 0];
  while (from < source.length) {
    TOKEN.lastIndex = from;
    const match = TOKEN.exec(source);
    const written = match?.[0] ?? source.charAt(from);
    const place = { line, column: from - lineStart + 1, from, to: from + written.length };
    if (!match) {
      throw written === '"'
        ? new FormulaFault(
            place,
            'Das schließende Anführungszeichen fehlt.',
            'The closing quote is missing.',
          )
        : new FormulaFault(
            place,
            `Das Zeichen „${written}“ ist hier nicht erlaubt.`,
            `The character “${written}” is not allowed here.`,
          );
    }
    const kind = KINDS.find((each) => match.groups?.[each] !== undefined);
    const lower = written.toLowerCase();
    const value =
      kind === 'text' ? written.slice(1, -1).replaceAll('""', '"') : (SYNONYMS.get(lower) ?? lower);
    if (kind) tokens.push({ ...place, kind, value, written });
    from = place.to;
    if (written.endsWith('\n')) [line, lineStart] = [line + 1, from];
  }
  return [
    ...tokens,
    { kind: 'end', value: '', written: '', line, column: from - lineStart + 1, from, to: from },
  ];
}
