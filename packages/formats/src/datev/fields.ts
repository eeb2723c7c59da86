// The kinds of field in the DATEV format, as DATEV writes them and as Excel saves them again.

import { isCalendarDate, type CalendarDate } from '@kontor/domain/calendar';
import { Money, parseTypedNumber, type Decimal } from '@kontor/domain/money';
import { wording, type Wording } from '@kontor/domain/wording';
import { excerpt, identifierMangled, isScientific } from '../text/index.ts';
import { fieldEmpty, fieldInvalid } from './errors.ts';

export interface FieldType<Value> {
  /** Completes "Write …". */
  readonly expected: Wording;
  readonly parse: (text: string) => Value | undefined;
}

/** One row's fields, by DATEV's own numbering from 1. `column` names the field in messages. */
export class Fields {
  private readonly fields: readonly string[];

  constructor(fields: readonly string[]) {
    this.fields = fields;
  }

  text(position: number): string | undefined {
    return this.fields[position - 1] || undefined;
  }

  identifier(position: number, column: string): string | undefined {
    const value = this.text(position);
    if (value && isScientific(value)) throw identifierMangled({ column, value: excerpt(value) });
    return value;
  }

  optional<Value>(position: number, column: string, type: FieldType<Value>): Value | undefined {
    const text = this.text(position);
    if (text === undefined) return undefined;
    const value = type.parse(text);
    if (value !== undefined) return value;
    throw fieldInvalid({ column, value: excerpt(text), expected: type.expected });
  }

  required<Value>(position: number, column: string, type: FieldType<Value>): Value {
    const value = this.optional(position, column, type);
    if (value === undefined) throw fieldEmpty({ column });
    return value;
  }
}

/** Not `1.234`, which could be a thousand or a fraction. */
const CLEAR_AMOUNT = /^(\d{1,13}|[\d.,]{0,17}[.,]\d\d?)$/;

export const AMOUNT: FieldType<Money> = {
  expected: wording(
    'einen Betrag ohne Vorzeichen und Tausenderpunkt wie 1234,56',
    'an amount without sign or thousands mark such as 1234,56',
  ),
  parse: (text) => {
    const value = CLEAR_AMOUNT.test(text) ? parseTypedNumber(text, 'de') : undefined;
    return value && Money.of(value);
  },
};

export const RATE: FieldType<Decimal> = {
  expected: wording('eine Zahl wie 1,0765', 'a number such as 1,0765'),
  parse: (text) =>
    /^\d{1,9}([.,]\d{1,12})?$/.test(text)
      ? parseTypedNumber(text.replace('.', ','), 'de')
      : undefined,
};

export const CURRENCY: FieldType<string> = {
  expected: wording('ein Währungskürzel wie EUR', 'a currency code such as EUR'),
  parse: (text) => (/^[A-Z]{3}$/i.test(text) ? text.toUpperCase() : undefined),
};

export const FLAG = oneOf(wording('0 oder 1', '0 or 1'), { 0: false, 1: true });

export const DAY_FIRST_DATE: FieldType<CalendarDate> = {
  expected: wording('ein Datum als TTMMJJJJ', 'a date as DDMMYYYY'),
  parse: (text) => {
    const [, day = '', month = '', year = ''] =
      /^(\d\d?)(\d\d)(\d{4})$/.exec(text) ?? /^(\d\d?)\.(\d\d?)\.(\d{4})$/.exec(text) ?? [];
    const date = `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;
    return isCalendarDate(date) ? date : undefined;
  },
};

export function oneOf<const Value>(
  expected: Wording,
  values: Record<string, Value>,
): FieldType<Value> {
  const byText = new Map(Object.entries(values));
  return { expected, parse: (text) => byText.get(text.toUpperCase()) };
}

/** Gives the number without leading zeros, since DATEV and Excel both drop them. */
export function digits(most: number): FieldType<string> {
  return {
    expected: wording(
      `eine Nummer mit höchstens ${most} Ziffern`,
      `a number of at most ${most} digits`,
    ),
    parse: (text) => {
      const number = text.replace(/^0+(?=.)/, '');
      return /^\d+$/.test(number) && number.length <= most ? number : undefined;
    },
  };
}

/** For fields with few different values: each is parsed once, and all its rows share the result. */
export function remembering<Value>({ expected, parse }: FieldType<Value>): FieldType<Value> {
  const known = new Map<string, Value | undefined>();
  return {
    expected,
    parse(text) {
      if (!known.has(text)) known.set(text, parse(text));
      return known.get(text);
    },
  };
}
