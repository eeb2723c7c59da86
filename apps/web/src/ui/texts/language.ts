import { LANGUAGES, type Language } from '@kontor/domain/wording';
import i18next from 'i18next';
import { initReactI18next, useTranslation } from 'react-i18next';

const CHOICE = 'kontor.language';

function firstKnown(tags: readonly (string | null | undefined)[]): Language {
  const known = tags.flatMap((tag) => LANGUAGES.filter((language) => tag?.startsWith(language)));
  return known[0] ?? 'en';
}

export const i18n = i18next.createInstance().use(initReactI18next);
i18n.on('languageChanged', (language) => (document.documentElement.lang = language));
void i18n.init({
  lng: firstKnown([localStorage.getItem(CHOICE), ...navigator.languages]),
  resources: {},
  initAsync: false,
  interpolation: { escapeValue: false },
});

export function currentLanguage(): Language {
  return firstKnown([i18n.language]);
}

export function useLanguage(): Language {
  return firstKnown([useTranslation().i18n.language]);
}

export async function chooseLanguage(language: Language): Promise<void> {
  localStorage.setItem(CHOICE, language);
  await i18n.changeLanguage(language);
}
