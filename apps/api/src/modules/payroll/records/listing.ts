// How described fields appear in reports and in the change log.

import {
  wordField,
  type Fields,
  type InputKind,
  type RecordNames,
} from '@kontor/contracts/payroll';
import type { ReportColumn } from '@kontor/contracts/platform';
import { mapValues } from '@kontor/domain/payroll';
import { wording, type Language } from '@kontor/domain/wording';
import type { ChangeField } from '#platform/changes';
import { parameter, type Cells, type Column } from '#platform/reports';

export function changeFieldsOf(fields: Fields): Record<string, ChangeField> {
  return mapValues(fields, (each): ChangeField => ({
    label: each.label,
    word: (value, language) => wordField(each, value, language),
  }));
}

const COLUMN_TYPES: Partial<Record<InputKind, ReportColumn['type']>> = {
  amount: 'money',
  number: 'number',
  integer: 'integer',
  date: 'date',
  month: 'month',
};

export function reportColumnsOf(fields: Fields): Record<string, Column<Cells>> {
  return mapValues(fields, ({ label, input }) => ({
    label,
    type: COLUMN_TYPES[input] ?? 'text',
    width: input === 'flag' ? 10 : undefined,
  }));
}

export function reportCellsOf(
  fields: Fields,
  values: object,
  language: Language,
  names?: RecordNames,
): Cells {
  return mapValues(fields, (each, name) =>
    each.input in COLUMN_TYPES
      ? Object(values)[name]
      : wordField(each, Object(values)[name], language, names),
  );
}

/** A row for each field that is filled in, and for each row of a list. */
export function filledFieldsOf(
  fields: Fields,
  values: object,
  language: Language,
  names: RecordNames,
): { field: string; value: string }[] {
  return Object.entries(fields).flatMap(([name, described]) => {
    const value: unknown = Object(values)[name];
    if (value === false || value === null) return [];
    return (Array.isArray(value) ? value.map((row) => [row]) : [value]).map((part) => ({
      field: described.label[language],
      value: wordField(described, part, language, names),
    }));
  });
}

export const FIELD_COLUMNS = {
  field: { label: wording('Feld', 'Field'), type: 'text', width: 34 },
  value: { label: wording('Wert', 'Value'), type: 'text', width: 60 },
} satisfies Record<string, Column<Cells>>;

export const SEARCH = parameter.text(wording('Suche', 'Search'));

export function mentions(row: object, search = ''): boolean {
  return Object.values(row).join(' ').toLowerCase().includes(search.toLowerCase());
}
