// How described fields appear in reports and in the change log.

import { wordField, type Fields, type InputKind } from '@kontor/contracts/payroll';
import type { ReportColumn } from '@kontor/contracts/platform';
import { mapValues } from '@kontor/domain/payroll';
import type { Language } from '@kontor/domain/wording';
import type { ChangeField } from '#platform/changes';
import type { Cells, Column } from '#platform/reports';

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
    width: input === 'flag' || input === 'reference' ? 10 : undefined,
  }));
}

export function reportCellsOf(fields: Fields, values: object, language: Language): Cells {
  return mapValues(fields, (each, name) =>
    each.input in COLUMN_TYPES
      ? Object(values)[name]
      : wordField(each, Object(values)[name], language),
  );
}
