import type { Fields } from '@kontor/contracts/payroll';
import { mapValues } from '@kontor/domain/payroll';
import { withBlanks, type FormValues } from '#ui/form';

export function blankOf(fields: Fields): FormValues {
  return mapValues(fields, ({ fallback }) => fallback ?? '');
}

/** A record's values for these fields, as inputs hold them. */
export function formValuesOf(fields: Fields, record: object): FormValues {
  return withBlanks(mapValues(fields, (_, name): object | null => Object(record)[name]));
}
