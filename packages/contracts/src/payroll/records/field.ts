// Payroll has several hundred fields of master data. Each is described once; its validation, its
// input on the screen, its column in lists and its line in the change log follow from that.

import { mapValues } from '@kontor/domain/payroll';
import { wording, type Wording } from '@kontor/domain/wording';
import { z } from 'zod';
import {
  accountNumber,
  amount,
  code,
  date,
  dimensionCode,
  month,
  percent,
  quantity,
  refusal,
  text,
  unsignedAmount,
} from '../../endpoint/index.ts';

export type InputKind =
  | 'text'
  | 'memo'
  | 'formula'
  | 'amount'
  | 'number'
  | 'integer'
  | 'date'
  | 'month'
  | 'flag'
  | 'choice'
  | 'reference'
  | 'list';

/** What a reference names: a payroll catalogue by its path, or master data of the ledger. */
export type Source =
  | 'establishments'
  | 'wage-types'
  | 'wage-groups'
  | 'payroll-account-schemes'
  | 'pay-formulas'
  | 'employee-constants'
  | 'payroll-constants'
  | 'pay-averages'
  | 'staff-groups'
  | 'working-time-models'
  | 'absence-types'
  | 'tariff-groups'
  | 'certificate-templates'
  | 'employee-fields'
  | 'employee-access-profiles'
  | 'payroll-report-definitions'
  | 'account'
  | 'taxCode'
  | 'costCentre'
  | 'costObject';

export interface Field<Schema extends z.ZodType = z.ZodType> {
  readonly schema: Schema;
  readonly label: Wording;
  readonly input: InputKind;
  /** The value where none is given. Without one, the field is required. */
  readonly fallback?: unknown;
  readonly choices?: Readonly<Record<string, Wording>>;
  readonly source?: Source;
  /** Of each row of a list. */
  readonly fields?: Fields;
  /** This field and those after it stand under this heading. */
  readonly section?: Wording;
}

export type Fields = Readonly<Record<string, Field>>;
export type Preset<Schema extends z.ZodType> = Field<Schema> & { readonly fallback: unknown };
type Optional<Schema extends z.ZodType> = Preset<z.ZodNullable<Schema>>;

export type Shape<Of extends Fields> = { -readonly [Name in keyof Of]: Of[Name]['schema'] };
export type InputShape<Of extends Fields> = {
  -readonly [Name in keyof Of]: Of[Name] extends { fallback: unknown }
    ? z.ZodDefault<Of[Name]['schema']>
    : Of[Name]['schema'];
};
export type ValuesOf<Of extends Fields> = {
  -readonly [Name in keyof Of]: z.output<Of[Name]['schema']>;
};

const MOST_ROWS = 500;

const LEDGER_KEYS: Partial<Record<Source, z.ZodString>> = {
  account: accountNumber,
  taxCode: code,
  costCentre: dimensionCode,
  costObject: dimensionCode,
};

function optional<Schema extends z.ZodType>(
  input: InputKind,
  schema: Schema,
): (de: string, en: string) => Optional<Schema> {
  return (de, en) => ({ schema: schema.nullable(), label: wording(de, en), input, fallback: null });
}

export const field = {
  text: (de: string, en: string, schema: z.ZodString = text(70)): Optional<z.ZodString> =>
    optional('text', schema)(de, en),
  memo: optional('memo', text(20_000)),
  amount: optional('amount', unsignedAmount),
  signedAmount: optional('amount', amount),
  number: optional(
    'number',
    quantity.refine(
      (value) => !value.startsWith('-'),
      refusal(
        'number-negative',
        'Die Zahl darf nicht negativ sein.',
        'The number must not be negative.',
      ),
    ),
  ),
  signedNumber: optional('number', quantity),
  percent: optional('number', percent),
  date: optional('date', date),
  month: optional('month', month),
  integer: (de: string, en: string, least: number, most: number): Optional<z.ZodInt> =>
    optional('integer', z.int().min(least).max(most))(de, en),
  flag: (de: string, en: string, fallback = false): Preset<z.ZodBoolean> => ({
    schema: z.boolean(),
    label: wording(de, en),
    input: 'flag',
    fallback,
  }),
  choice<Choice extends string>(
    de: string,
    en: string,
    choices: Readonly<Record<Choice, Wording>>,
  ): Optional<z.ZodEnum<{ [Key in Choice]: Key }>> {
    return {
      ...optional(
        'choice',
        z.enum(
          mapValues(choices, (_, key) => key) as { [Key in Choice]: Key } & Record<string, string>,
        ),
      )(de, en),
      choices,
    };
  },
  reference(de: string, en: string, source: Source): Optional<z.ZodString> {
    const schema = LEDGER_KEYS[source] ?? recordNumber;
    return { ...optional('reference', schema)(de, en), source };
  },
  list<Row extends Fields>(
    de: string,
    en: string,
    fields: Row,
  ): Preset<z.ZodArray<z.ZodObject<InputShape<Row>, z.core.$strict>>> {
    return {
      schema: z.array(z.strictObject(inputShapeOf(fields))).max(MOST_ROWS),
      label: wording(de, en),
      input: 'list',
      fallback: [],
      fields,
    };
  },
};

export const recordNumber = text(20)
  .refine(
    (value) => /^[A-Za-z0-9][A-Za-z0-9.-]*$/.test(value),
    refusal(
      'code-invalid',
      'Eine Nummer besteht aus bis zu 20 Buchstaben und Ziffern.',
      'A number has up to 20 letters and digits.',
    ),
  )
  .toUpperCase();

export function needed<Schema extends z.ZodType>({
  schema,
  fallback: _none,
  ...rest
}: Optional<Schema>): Field<Schema> {
  return { ...rest, schema: schema.unwrap() };
}

export function preset<Schema extends z.ZodType>(
  optionalField: Optional<Schema>,
  fallback: z.output<Schema>,
): Preset<Schema> {
  return { ...needed(optionalField), fallback };
}

export function opening<Of extends Field>(de: string, en: string, first: Of): Of {
  return { ...first, section: wording(de, en) };
}

// The casts only restore the names that `mapValues` loses.
export function shapeOf<Of extends Fields>(fields: Of): Shape<Of> {
  return mapValues<string, Field, z.ZodType>(fields, ({ schema, label }) =>
    schema.describe(label.en),
  ) as Shape<Of>;
}

export function inputShapeOf<Of extends Fields>(fields: Of): InputShape<Of> {
  return mapValues<string, Field, z.ZodType>(fields, ({ schema, label, fallback }) =>
    (fallback === undefined ? schema : schema.default(fallback)).describe(label.en),
  ) as InputShape<Of>;
}

export function pickFields<Of extends Fields>(
  fields: Of,
  values: ValuesOf<NoInfer<Of>>,
): ValuesOf<Of> {
  return mapValues<string, Field, unknown>(
    fields,
    (_, name) => Object(values)[name],
  ) as ValuesOf<Of>;
}

/** Pairs of a value and its German and English name. */
export function labels<Choice extends string>(
  names: Record<Choice, readonly [de: string, en: string]>,
): Record<Choice, Wording> {
  return mapValues(names, ([de, en]) => wording(de, en));
}
