// ELDA takes only part of ISO-8859-15, and less still in the names of persons.

export const ENCODING = 'iso-8859-15';

export const NAME_CHARACTER = /[ '\-.0-9A-Za-zÄÖÜäöüß]/;
export const TEXT_CHARACTER = /[ -~\u00a0-£€¥Š§š©-³Žµ-·ž¹-»¿-àâ-ÿ]/;

/** What stripping the accents does not reach. */
const REPLACEMENTS: Readonly<Record<string, string>> = {
  Æ: 'Ae',
  æ: 'ae',
  Œ: 'Oe',
  œ: 'oe',
  Ø: 'O',
  ø: 'o',
  Đ: 'D',
  đ: 'd',
  Ð: 'D',
  ð: 'd',
  Ħ: 'H',
  ħ: 'h',
  Ł: 'L',
  ł: 'l',
  Þ: 'Th',
  þ: 'th',
  ı: 'i',
  ẞ: 'SS',
  '’': "'",
  '‘': "'",
  '´': "'",
  '`': "'",
  '„': '"',
  '“': '"',
  '”': '"',
  '–': '-',
  '—': '-',
  '\u00a0': ' ',
};

/** Replaces what is not permitted by its nearest Latin letters. What has none stays as it is. */
export function transliterate(text: string, permitted: RegExp): string {
  return Array.from(text.normalize('NFC'), (character) => {
    if (permitted.test(character)) return character;
    return REPLACEMENTS[character] ?? character.normalize('NFD').replace(/\p{Mark}/gu, '');
  }).join('');
}

/** A person's name as it is reported. */
export function toEldaName(name: string): string {
  return transliterate(name, NAME_CHARACTER);
}
