// Values of described fields in words, for lists, sheets and the change log.

import { formatDate } from '@kontor/domain/calendar';
import { formatNumber } from '@kontor/domain/money';
import { wording, type Language } from '@kontor/domain/wording';
import type { Field, Fields, Source } from './field.ts';

/** Where it knows one, a reference is shown with its name. */
export type RecordNames = (source: Source, number: string) => string | undefined;

export function wordField(
  { input, choices, fields = {}, source }: Field,
  value: unknown,
  language: Language,
  names?: RecordNames,
): string {
  if (Array.isArray(value))
    return value.map((row) => wordRow(fields, row, language, names)).join('; ');
  if (typeof value === 'boolean')
    return (value ? wording('Ja', 'Yes') : wording('Nein', 'No'))[language];
  if (typeof value !== 'string' && typeof value !== 'number') return '';
  const plain = String(value);
  if (source) return [plain, names?.(source, plain)].filter(Boolean).join(' ');
  if (input === 'amount' || input === 'number')
    return formatNumber(plain, language, input === 'amount' ? 2 : 0);
  if (input === 'date' || input === 'month') return formatDate(plain, language);
  return choices?.[plain]?.[language] ?? plain;
}

function wordRow(fields: Fields, row: object, language: Language, names?: RecordNames): string {
  return Object.entries(fields)
    .flatMap(([name, each]) => {
      const value: unknown = Object(row)[name];
      if (each.input === 'flag') return value === true ? each.label[language] : [];
      const worded = wordField(each, value, language, names);
      return worded ? `${each.label[language]}: ${worded}` : [];
    })
    .join(', ');
}
