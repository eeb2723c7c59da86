// How described fields are read from a table.

import type { Fields } from '@kontor/contracts/payroll';
import { Decimal, Money } from '@kontor/domain/money';
import { mapValues } from '@kontor/domain/payroll';
import type { ColumnSpec } from '@kontor/formats/tables';

const TYPES = {
  amount: 'money',
  number: 'number',
  integer: 'integer',
  date: 'date',
  month: 'month',
  flag: 'boolean',
} as const;

export function tableColumnsOf(
  fields: Fields,
  aliases: Readonly<Record<string, string[]>>,
): ColumnSpec[] {
  return Object.entries(fields)
    .filter(([, { input }]) => input !== 'list')
    .map(([key, { label, input, choices, fallback }]): ColumnSpec => {
      const named = {
        key,
        label,
        aliases: aliases[key],
        required: fallback === undefined && key !== 'number',
      };
      if (choices)
        return {
          ...named,
          type: 'choice',
          choices: Object.entries(choices).map(([choice, name]) => ({ key: choice, label: name })),
        };
      const isIdentifier =
        input === 'reference' || /employee$|number|iban|bic|postcode|phone/i.test(key);
      return {
        ...named,
        type:
          Object.entries(TYPES).find(([kind]) => kind === input)?.[1] ??
          (isIdentifier ? 'identifier' : 'text'),
      };
    });
}

/** A row's values as the API spells them. */
export function plainCells(values: Readonly<Record<string, unknown>>): Record<string, unknown> {
  return mapValues(values, (value) =>
    value instanceof Money ? value.toString() : Decimal.isDecimal(value) ? value.toFixed() : value,
  );
}
