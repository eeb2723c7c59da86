import { wordField, type Field, type Fields } from '@kontor/contracts/payroll';
import { found } from '#platform/errors';
import type { ShownColumn } from '#platform/imports';

/** The columns of an import's preview. */
export function shown<Of extends Fields>(
  fields: Of,
  ...names: (keyof Of & string)[]
): ShownColumn<{ line: number; values: object }>[] {
  return names.map((name) => {
    const each: Field = found<Field>(fields[name]);
    return {
      label: each.label,
      value: ({ values }, language) => wordField(each, Object(values)[name], language),
    };
  });
}
