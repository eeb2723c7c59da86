/** The rules of the Austrian banks (PSA) or of the German ones (DK). */
export type SepaProfile = 'AT' | 'DE';

export const SEPA_LIMITS = { id: 35, name: 70, remittanceText: 140 } as const;

const BASE_SET = /^[A-Za-z0-9/\-?:().,'+ ]+$/;
const OUTSIDE_BASE_SET = /[^A-Za-z0-9/\-?:().,'+ ]/gu;

const BEYOND_BASE_SET: Record<SepaProfile, string> = {
  DE: 'ÄÖÜäöüß&*$%',
  AT: 'ÄÖÜäöüß&><"|€$§%!=#~;*{}[]@\\_°^',
};

/** For what has no base letter in Unicode: the characters, and what each of them becomes. */
const STAND_INS = new Map(
  Object.entries({
    Æ: 'AE',
    æ: 'ae',
    Œ: 'OE',
    œ: 'oe',
    Ø: 'O',
    ø: 'o',
    ĐÐ: 'D',
    đð: 'd',
    Ħ: 'H',
    ħ: 'h',
    ı: 'i',
    ŁĿ: 'L',
    łŀ: 'l',
    Þ: 'TH',
    þ: 'th',
    ẞ: 'SS',
    '€': 'EUR',
    '§': 'Par.',
    '#№': 'Nr.',
    '@': '(at)',
    '×': 'x',
    ';': ',',
    '"„“”‚‘’«»‹›`´ʼ': "'",
    '‐‑‒–—−_~=': '-',
    '[{<': '(',
    ']}>': ')',
    '\\|⁄': '/',
  }).flatMap(([characters, standIn]) => Array.from(characters, (one) => [one, standIn] as const)),
);

/** The text as it will stand in the file. It may grow: `€` becomes `EUR` in Germany. */
export function sepaText(text: string, profile: SepaProfile): string {
  return tidied(text)
    .replace(OUTSIDE_BASE_SET, (character) => transliterate(character, profile) ?? '.')
    .replace(/ +/g, ' ')
    .trim();
}

/** False for letters of another script, which would leave a name of dots. */
export function hasLatinSpelling(text: string, profile: SepaProfile): boolean {
  const letters = tidied(text).match(/[\p{L}\p{N}]/gu) ?? [];
  return letters.length > 0 && letters.every((letter) => transliterate(letter, profile));
}

/** Ids are never transliterated: the bank statement must bring them back as they were sent. */
export function isSepaId(id: string): boolean {
  return id.length <= SEPA_LIMITS.id && BASE_SET.test(id) && !/^[/ ]|[/ ]$|\/\//.test(id);
}

function tidied(text: string): string {
  return text
    .normalize('NFC')
    .replace(/[\p{Cf}\p{M}]/gu, '')
    .replace(/[\s\p{Cc}]/gu, ' ');
}

function transliterate(character: string, profile: SepaProfile): string | undefined {
  if (BASE_SET.test(character) || BEYOND_BASE_SET[profile].includes(character)) return character;
  const parts = Array.from(character.normalize('NFKD').replace(/\p{M}/gu, ''));
  const plain =
    STAND_INS.get(character) ?? parts.map((part) => STAND_INS.get(part) ?? part).join('');
  return BASE_SET.test(plain) ? plain : undefined;
}
