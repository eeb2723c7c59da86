// A record in words, field by field.

import { formatDate } from '@kontor/domain/calendar';
import { formatMoney, formatNumber } from '@kontor/domain/money';
import { wording, type Language } from '@kontor/domain/wording';
import {
  AMOUNT_TYPES,
  birthDate,
  count,
  DATE_TYPES,
  dayOfYear,
  hundredths,
  signedPercent,
} from './field-types.ts';
import { yesOrNo, type EldaRecord, type Field } from './record.ts';

type FieldKind = 'amount' | 'number' | 'flag' | 'text';

export interface ShownField {
  readonly name: string;
  readonly label: string;
  /** Of its first character, from one. */
  readonly position: number;
  readonly length: number;
  readonly kind: FieldKind;
  /** As it is written, after transliteration; empty if the field is. */
  readonly value: string;
  readonly text: string;
}

const FLAGS = new Map([
  ['J', wording('Ja', 'Yes')],
  ['N', wording('Nein', 'No')],
]);

export function showFields({ layout, values }: EldaRecord, language: Language): ShownField[] {
  let next = 1;
  return Object.entries(layout.fields).flatMap(([name, each]) => {
    const { length, type, label } = each;
    const position = next;
    next += length;
    const given = values[name] ?? '';
    const written = type.write(given, length);
    const isEmpty = written === type.write('', length);
    if (isEmpty && name.startsWith('reserve')) return [];
    const value = isEmpty ? '' : ((written && type.read(written)) ?? given);
    const text = value && written ? inWords(each, value, language) : value;
    return { name, label: label[language], position, length, kind: kindOf(each), value, text };
  });
}

function kindOf({ type }: Field): FieldKind {
  if (AMOUNT_TYPES.includes(type)) return 'amount';
  if (type === count || type === hundredths) return 'number';
  return type === yesOrNo ? 'flag' : 'text';
}

function inWords({ type }: Field, value: string, language: Language): string {
  if (AMOUNT_TYPES.includes(type)) return formatMoney(value, language);
  if (type === hundredths || type === signedPercent) return formatNumber(value, language);
  if (DATE_TYPES.includes(type) || type === birthDate) return formatDate(value, language);
  if (type === dayOfYear) return formatDate(`2000-${value}`, language).replace(/\/?2000/, '');
  return type === yesOrNo ? (FLAGS.get(value)?.[language] ?? value) : value;
}
