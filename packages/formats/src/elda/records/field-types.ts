// How each kind of value is spelt in a record. Values are text as the REST API spells them;
// an empty value is the empty text.

import { isCalendarDate, isMonth } from '@kontor/domain/calendar';
import { decimal } from '@kontor/domain/money';
import { NAME_CHARACTER, TEXT_CHARACTER, transliterate } from './characters.ts';

export interface FieldType {
  /** Padded to the length, but never cut. Undefined if the value is not of this type. */
  write(value: string, length: number): string | undefined;
  /** Undefined if the characters are not of this type. */
  read(characters: string): string | undefined;
}

function leftAligned(permitted: RegExp, spell = transliterate): FieldType {
  return {
    write(value, length) {
      const spelt = spell(value, permitted);
      return Array.from(spelt).every((character) => permitted.test(character))
        ? spelt.padEnd(length)
        : undefined;
    },
    read: (characters) => characters.trimEnd(),
  };
}

export const text = leftAligned(TEXT_CHARACTER);
export const personName = leftAligned(NAME_CHARACTER);
/** A code or reference, which must arrive exactly as given. */
export const identifier = leftAligned(TEXT_CHARACTER, (value) => value);

/** Digits that keep their leading zeros. All zeros is empty. */
export const digits: FieldType = {
  write: (value, length) => (/^\d*$/.test(value) ? value.padStart(length, '0') : undefined),
  read(characters) {
    if (!/^\d+$/.test(characters)) return undefined;
    return /^0+$/.test(characters) ? '' : characters;
  },
};

function unsigned(decimals: number): FieldType {
  const scale = decimal(10).pow(decimals);
  return {
    write(value, length) {
      if (!/^(\d+(\.\d+)?)?$/.test(value)) return undefined;
      return digits.write(
        decimal(value || 0)
          .times(scale)
          .toFixed(),
        length,
      );
    },
    read: (characters) =>
      /^\d+$/.test(characters) ? decimal(characters).dividedBy(scale).toFixed(decimals) : undefined,
  };
}

/** The sign has a field of its own in front of the digits; the two are one value here. */
function signed(size: FieldType): FieldType {
  return {
    write(value, length) {
      const written = size.write(value.replace(/^-/, ''), length - 1);
      if (written === undefined) return undefined;
      if (value === '') return ` ${written}`;
      return (value.startsWith('-') && /[1-9]/.test(written) ? '-' : '+') + written;
    },
    read(characters) {
      if (/^ 0+$/.test(characters)) return '';
      const value = /^[+-]/.test(characters) ? size.read(characters.slice(1)) : undefined;
      return value !== undefined && characters.startsWith('-') ? `-${value}` : value;
    },
  };
}

/** Digits that another spelling orders differently, such as `2026-10-31` as `31102026`. */
function reordered(
  isValid: (value: string) => boolean,
  toDigits: (value: string) => string,
  fromDigits: (characters: string) => string,
): FieldType {
  return {
    write(value, length) {
      if (value === '') return digits.write(value, length);
      return isValid(value) ? toDigits(value) : undefined;
    },
    read(characters) {
      if (isValid(fromDigits(characters))) return fromDigits(characters);
      return /^0+$/.test(characters) ? '' : undefined;
    },
  };
}

const yearLast = (value: string): string => value.split('-').reverse().join('');

export const count = unsigned(0);
export const amount = unsigned(2);
export const signedAmount = signed(amount);
export const signedPercent = signed(unsigned(3));
export const date = reordered(isCalendarDate, yearLast, (characters) =>
  characters.replace(/(..)(..)(....)/, '$3-$2-$1'),
);
export const month = reordered(isMonth, yearLast, (characters) =>
  characters.replace(/(..)(....)/, '$2-$1'),
);
export const time = reordered(
  (value) => /^([01]\d|2[0-3]):[0-5]\d:[0-5]\d$/.test(value),
  (value) => value.replaceAll(':', ''),
  (characters) => characters.replace(/(..)(..)(..)/, '$1:$2:$3'),
);

export const yearFirstDate = reordered(
  isCalendarDate,
  (value) => value.replaceAll('-', ''),
  (characters) => characters.replace(/(....)(..)(..)/, '$1-$2-$3'),
);
/** Day, or day and month, may be unknown and are then zero. */
export const birthDate = reordered(
  (value) => isCalendarDate(value) || /^[12]\d{3}-(0\d|1[0-2])-00$/.test(value),
  yearLast,
  (characters) => characters.replace(/(..)(..)(....)/, '$3-$2-$1'),
);
/** `12-31`, of a year that another field names. */
export const dayOfYear = reordered(
  (value) => isCalendarDate(`2000-${value}`),
  yearLast,
  (characters) => characters.replace(/(..)(..)/, '$2-$1'),
);
export const hundredths = unsigned(2);

function blankWhenZero(pattern: RegExp): FieldType {
  return {
    write(value, length) {
      if (!pattern.test(value)) return undefined;
      return signedAmount.write(/[1-9]/.test(value) ? value : '', length);
    },
    read: (characters) => signedAmount.read(characters),
  };
}

/** The L16 leaves the sign of zero blank. */
export const balance = blankWhenZero(/^[-\d.]*$/);
export const positiveBalance = blankWhenZero(/^[\d.]*$/);

export const AMOUNT_TYPES: readonly FieldType[] = [amount, signedAmount, balance, positiveBalance];
export const DATE_TYPES: readonly FieldType[] = [date, yearFirstDate, month];
