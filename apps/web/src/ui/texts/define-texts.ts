import { LANGUAGES } from '@kontor/domain/wording';
import { useTranslation } from 'react-i18next';
import { i18n } from './language.ts';

type Singular<Key> = Key extends `${infer Stem}_${'one' | 'other'}` ? Stem : Key;

/** Values fill `{{placeholders}}`; `count` also chooses between `key_one` and `key_other`. */
export type Translate<Key> = (
  key: Singular<Key>,
  values?: Record<string, string | number>,
) => string;

/** Keeps a feature's texts beside it, each as `[German, English]`, and answers with their hook. */
export function defineTexts<Key extends string>(
  namespace: string,
  texts: Record<Key, readonly [de: string, en: string]>,
): () => Translate<Key> {
  const entries = Object.entries<readonly string[]>(texts);
  LANGUAGES.forEach((language, index) => {
    const bundle = Object.fromEntries(entries.map(([key, pair]) => [key, pair[index]]));
    i18n.addResourceBundle(language, namespace, bundle, false, true);
  });
  return function useTexts() {
    const { t } = useTranslation(namespace);
    return (key: string, values = {}) => t(key, values);
  };
}
