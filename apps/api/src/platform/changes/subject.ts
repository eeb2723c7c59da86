// PostgreSQL logs whole rows. A subject says who may read them and how they read in words.

import type { Right } from '@kontor/contracts/endpoint';
import { formatDate, formatMonth, isCalendarDate, isMonth } from '@kontor/domain/calendar';
import { formatNumber } from '@kontor/domain/money';
import { wording, type Language, type Wording } from '@kontor/domain/wording';
import type { UserContext } from '#platform/context';

export type ChangeField =
  | Wording
  | { readonly label: Wording; word(value: unknown, language: Language): string }
  | { readonly label: Wording; readonly choices: Readonly<Record<string, Wording>> }
  | { readonly label: Wording; readonly type: 'money' | 'number' | 'moment' };

export interface ChangeSubject {
  /** As given to `log_changes` in the migration. Several tables may share one. */
  readonly key: string;
  readonly label: Wording;
  readonly right: Right;
  /** The columns that name a record, or a look-up of the names by key. */
  readonly title:
    readonly string[] | ((context: UserContext, keys: string[]) => Promise<Map<string, string>>);
  /** The columns that are shown. */
  readonly fields: Readonly<Record<string, ChangeField>>;
}

const YES = wording('Ja', 'Yes');
const NO = wording('Nein', 'No');

export function labelOf(field: ChangeField): Wording {
  return 'label' in field ? field.label : field;
}

export function wordValue(value: unknown, field: ChangeField, language: Language): string | null {
  if ('word' in field) return field.word(value, language) || null;
  if (typeof value === 'boolean') return (value ? YES : NO)[language];
  if (typeof value !== 'string' || value === '') return null;
  if ('choices' in field) return field.choices[value]?.[language] ?? value;
  if (!('type' in field)) return wordText(value, language);
  if (field.type === 'moment') return formatDate(value.slice(0, 10), language);
  return formatNumber(value, language, field.type === 'money' ? 2 : 0);
}

export function wordText(text: string, language: Language): string {
  if (isCalendarDate(text)) return formatDate(text, language);
  return isMonth(text) ? formatMonth(text, language) : text;
}
