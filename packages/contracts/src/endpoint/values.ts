// The value types that all routes share.

import { isCalendarDate, isMonth } from '@kontor/domain/calendar';
import { defineError } from '@kontor/domain/errors';
import { compact, isBic, isIban, isVatId } from '@kontor/domain/identifiers';
import { HOME_CURRENCY, normaliseAccountNumber } from '@kontor/domain/ledger';
import { z } from 'zod';
import { failsWith } from './issues.ts';

/** A check that refuses with its own code and wording. */
export function refusal(code: string, de: string, en: string): z.core.$ZodCustomParams {
  return failsWith(defineError(code, () => ({ de, en }))());
}

function matching(pattern: RegExp, otherwise: z.core.$ZodCustomParams): z.ZodString {
  return z
    .string()
    .refine((value) => pattern.test(value), otherwise)
    .meta({ pattern: pattern.source });
}

const controlCharacter = refusal(
  'text-invalid',
  'Der Text enthält Steuerzeichen. Bitte entfernen Sie sie.',
  'The text contains control characters. Please remove them.',
);

export function text(maxLength: number): z.ZodString {
  return z
    .string()
    .trim()
    .max(maxLength)
    .refine((value) => !/[^\P{Cc}\t\n\r]|\p{Cs}/u.test(value), controlCharacter);
}

/** A text that a change may empty, with `''` or null. */
export const emptiableText = text(500)
  .nullable()
  .transform((value) => value ?? '');

export const name = text(120).min(1);

export const id = z.guid();
export const created = z.object({ id });
export const version = z.int32().min(1).describe('The version that was read; a stale one gets 409');
export const timestamp = z.iso.datetime();

/** An answer may hold a later date, such as when something entered for the last year is due. */
function entered(
  isValid: (text: string) => boolean,
  fault: z.core.$ZodCustomParams,
): z.ZodCodec<z.ZodString, z.ZodString> {
  return z.codec(z.string(), z.string(), {
    decode(input, { issues }) {
      if (!isValid(input)) issues.push({ code: 'custom', input, params: fault.params });
      return input;
    },
    encode: (text) => text,
  });
}

export const date = entered(
  isCalendarDate,
  refusal('date-invalid', 'Dieses Datum gibt es nicht.', 'There is no such date.'),
).meta({ type: 'string', format: 'date' });

export const month = entered(
  isMonth,
  refusal('month-invalid', 'Diesen Monat gibt es nicht.', 'There is no such month.'),
).meta({ type: 'string', examples: ['2026-03'] });

export const amount = matching(
  /^-?\d{1,13}(\.\d{1,2})?$/,
  refusal(
    'amount-invalid',
    'Bitte einen Betrag mit höchstens 13 Stellen und zwei Nachkommastellen eingeben.',
    'Please enter an amount with at most 13 digits and two decimals.',
  ),
).meta({ examples: ['1234.56'] });

export const unsignedAmount = amount.refine(
  (value) => !value.startsWith('-'),
  refusal(
    'amount-negative',
    'Der Betrag darf nicht negativ sein.',
    'The amount must not be negative.',
  ),
);

/** An amount in an answer. A sum may be longer than any amount that can be entered. */
export const money = z.string().meta({ examples: ['1234.56'] });

export const percent = matching(
  /^(100(\.0{1,4})?|\d{1,2}(\.\d{1,4})?)$/,
  refusal(
    'percent-invalid',
    'Bitte einen Prozentsatz von 0 bis 100 eingeben.',
    'Please enter a percentage from 0 to 100.',
  ),
);

export const quantity = matching(
  /^-?\d{1,9}(\.\d{1,4})?$/,
  refusal(
    'number-invalid',
    'Bitte eine Zahl mit höchstens vier Nachkommastellen eingeben.',
    'Please enter a number with at most four decimals.',
  ),
);

export const accountNumber = matching(
  /^\d{1,9}$/,
  refusal(
    'account-number-invalid',
    'Eine Kontonummer besteht aus bis zu neun Ziffern.',
    'An account number has up to nine digits.',
  ),
).overwrite(normaliseAccountNumber);

/** The short key of a voucher type, a tax code and the like. Case does not matter. */
export const code = matching(
  /^[A-Za-z0-9][A-Za-z0-9.-]{0,11}$/,
  refusal(
    'code-invalid',
    'Ein Kürzel besteht aus bis zu zwölf Buchstaben und Ziffern.',
    'A code has up to twelve letters and digits.',
  ),
).toUpperCase();

export const email = text(254)
  .toLowerCase()
  .refine(
    (value) => /^[^\s@]+@[^\s@]+$/.test(value),
    refusal('email-invalid', 'Das ist keine E-Mail-Adresse.', 'This is not an e-mail address.'),
  );

export const iban = z
  .string()
  .overwrite(compact)
  .refine(
    isIban,
    refusal(
      'iban-invalid',
      'Diese IBAN ist ungültig: Länge oder Prüfziffern stimmen nicht.',
      'This IBAN is not valid: its length or check digits are wrong.',
    ),
  );

export const bic = z
  .string()
  .overwrite(compact)
  .refine(
    isBic,
    refusal('bic-invalid', 'Ein BIC hat 8 oder 11 Zeichen.', 'A BIC has 8 or 11 characters.'),
  );

export const vatId = z
  .string()
  .overwrite(compact)
  .refine(
    isVatId,
    refusal(
      'vat-id-invalid',
      'Diese UID-Nummer hat nicht die Form ihres Landes, etwa ATU12345678 oder DE123456789.',
      "This VAT ID does not have its country's form, such as ATU12345678 or DE123456789.",
    ),
  );

export const countryCode = matching(
  /^[A-Za-z]{2}$/,
  refusal(
    'country-invalid',
    'Bitte das Land mit zwei Buchstaben angeben, etwa AT.',
    'Please give the country as two letters, such as AT.',
  ),
).toUpperCase();

export const address = {
  street: text(70).nullable(),
  postcode: text(16).nullable(),
  town: text(35).nullable(),
};

/** `true` or `false` in a query string. */
export const flag = z.stringbool();

export const link = z
  .object({
    target: z.string().describe('`report`, `voucher`, `partner` and so on'),
    key: z.string().describe("The record's id or number, or the report's key"),
    parameters: z.record(z.string(), z.string()).optional(),
  })
  .meta({ id: 'Link', description: 'Where a figure leads' });
export type Link = z.output<typeof link>;

export const currency = matching(
  /^[A-Za-z]{3}$/,
  refusal(
    'currency-invalid',
    'Eine Währung hat drei Buchstaben, etwa USD.',
    'A currency has three letters, such as USD.',
  ),
).toUpperCase();

export const foreignCurrency = currency.refine(
  (value) => value !== HOME_CURRENCY,
  refusal(
    'currency-not-foreign',
    'Für Euro lassen Sie das Feld leer.',
    'For euros, leave the field empty.',
  ),
);

export const exchangeRate = matching(
  /^(?=.*[1-9])\d{1,9}(\.\d{1,8})?$/,
  refusal(
    'exchange-rate-invalid',
    'Bitte einen Kurs über null eingeben.',
    'Please enter a rate above zero.',
  ),
).describe('Units of the currency for one euro');

/** The code of a branch, a cost centre or a cost object. */
export const dimensionCode = text(36).min(1);

export const days = z.int().min(0).max(999);
