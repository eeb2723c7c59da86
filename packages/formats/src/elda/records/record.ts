// A record is described once, as a table of fields in their order, with its check rules.
// Writing, reading, checking and showing all follow that table.

import { mapValues } from '@kontor/domain/payroll';
import { wording, type Wording } from '@kontor/domain/wording';
import { count, digits, identifier, text, type FieldType } from './field-types.ts';

/** By field name, spelt as in the REST API. What is missing is empty. */
export type Values = Readonly<Partial<Record<string, string>>>;

export interface Field {
  readonly length: number;
  readonly type: FieldType;
  readonly label: Wording;
  /** `Z` required, `-` empty, `.` either: one for all record types of the layout, or one for each. */
  readonly presence: string;
}

export interface Rule {
  /** ELDA's error code, where it is known. */
  readonly code: string;
  readonly field: string;
  readonly holds: (values: Values) => boolean;
  readonly wording: Wording;
  /** The authority takes the report and only remarks on it. */
  readonly lenient?: boolean;
}

export interface Layout {
  /** The record types (SART) that share this layout, with their names. */
  readonly kinds: Readonly<Record<string, Wording>>;
  readonly fields: Readonly<Record<string, Field>>;
  readonly rules: readonly Rule[];
}

export interface EldaRecord {
  readonly layout: Layout;
  readonly values: Values;
}

export function field(
  length: number,
  type: FieldType,
  de: string,
  en: string,
  presence = '.',
): Field {
  return { length, type, label: wording(de, en), presence };
}

/** `J`, `N` or blank. */
export const yesOrNo: FieldType = {
  ...identifier,
  write: (value, length) => (/^[JN]?$/.test(value) ? value.padEnd(length) : undefined),
};

export function flag(de: string, en: string, presence = '.'): Field {
  return field(1, yesOrNo, de, en, presence);
}

export function reserve(length: number, type = text): Field {
  return field(length, type, 'Reserve', 'Reserve');
}

/** A block that recurs. Its fields are numbered from one: `KFAM1`, `KFAM2`. */
export function repeated(
  times: number,
  de: string,
  en: string,
  block: Layout['fields'],
): Layout['fields'] {
  const entries = Array.from({ length: times }, (_, at) => at + 1).flatMap((number) =>
    Object.entries(block).map(([name, each]): [string, Field] => [
      name === 'reserve' ? `reserveOfBlock${number}` : `${name}${number}`,
      {
        ...each,
        label: wording(`${de} ${number}: ${each.label.de}`, `${en} ${number}: ${each.label.en}`),
      },
    ]),
  );
  return Object.fromEntries(entries);
}

export function rule(
  code: string,
  name: string,
  holds: Rule['holds'],
  de: string,
  en: string,
): Rule {
  return { code, field: name, holds, wording: wording(de, en) };
}

const IDENTIFICATION = {
  SART: field(2, identifier, 'Satzart', 'Record type'),
  SANR: field(7, count, 'Satznummer', 'Record number'),
  UVST: field(2, identifier, 'Datenübernehmende Stelle', 'Receiving office'),
  OBUS: field(7, digits, 'ELDA-Seriennummer', 'ELDA serial number'),
  VSTR: field(2, identifier, 'Versicherungsträger', 'Carrier'),
};

/** Every record begins with the identification part. */
export function layout(
  kinds: Record<string, readonly [de: string, en: string]>,
  fields: Layout['fields'],
  rules: readonly Rule[] = [],
): Layout {
  return {
    kinds: mapValues(kinds, ([de, en]) => wording(de, en)),
    fields: { ...IDENTIFICATION, ...fields },
    rules,
  };
}

export function lengthOf({ fields }: Layout): number {
  return Object.values(fields).reduce((total, { length }) => total + length, 0);
}

export function presenceOf({ layout: { kinds }, values }: EldaRecord, { presence }: Field): string {
  return presence[presence.length === 1 ? 0 : Object.keys(kinds).indexOf(values.SART ?? '')] ?? '.';
}

/** The values that this record type may carry. */
export function permitted(of: Layout, values: Values): Values {
  const entries = Object.entries(of.fields).flatMap(([name, each]) =>
    values[name] && presenceOf({ layout: of, values }, each) !== '-' ? [[name, values[name]]] : [],
  );
  return Object.fromEntries(entries);
}
