export const LANGUAGES = ['de', 'en'] as const;
export type Language = (typeof LANGUAGES)[number];

/** One text in every language, so that it can be made or stored before its reader is known. */
export type Wording = Readonly<Record<Language, string>>;

export function wording(de: string, en: string): Wording {
  return { de, en };
}

/** For texts that are built the same way in each language, such as a formatted date. */
export function inEachLanguage(word: (language: Language) => string): Wording {
  return { de: word('de'), en: word('en') };
}
