// A catalogue is a list of numbered records with a name, such as wage types or formulas.

import type { Wording } from '@kontor/domain/wording';
import { z } from 'zod';
import { masterData, text, version, type MasterDataApi, type Right } from '../../endpoint/index.ts';
import {
  field,
  inputShapeOf,
  needed,
  recordNumber,
  shapeOf,
  type Fields,
  type Source,
  type ValuesOf,
} from './field.ts';

export const HEAD_FIELDS = {
  number: needed(field.text('Nummer', 'Number', recordNumber)),
  name: needed(field.text('Bezeichnung', 'Name', text(70).min(1))),
};
export const INACTIVE = field.flag('Inaktiv', 'Inactive');

interface Definition<Own extends Fields> {
  readonly path: Source;
  readonly title: Wording;
  readonly one: Wording;
  readonly hint?: Wording;
  readonly fields: Own;
  /** Those of the fields that the list shows. */
  readonly columns: readonly (keyof Own & string)[];
  readonly write?: Right;
}

export type RecordOf<Of extends { fields: Fields }> = ValuesOf<Of['fields']> & {
  number: string;
  version: number;
};
type Named<Own> = { name: (typeof HEAD_FIELDS)['name'] } & Own;

export interface Catalogue<Own extends Fields = Fields> extends Omit<
  Definition<Own>,
  'fields' | 'columns'
> {
  readonly fields: Own;
  readonly columns: readonly string[];
  readonly api: MasterDataApi<
    `/companies/:companyId/${string}`,
    'number',
    z.ZodType<RecordOf<{ fields: Own }>, object>,
    z.ZodType<ValuesOf<Own> & { number?: string }>,
    z.ZodType<Partial<ValuesOf<Own>> & { version: number }>
  >;
}

export function catalogue<Own extends Fields>(definition: Definition<Own>): Catalogue<Named<Own>> {
  const { path, title, one, write = 'payroll:write' } = definition;
  const fields = { name: HEAD_FIELDS.name, ...definition.fields };
  const api = masterData({
    path: `/companies/:companyId/${path}`,
    key: 'number',
    noun: [
      `${/^[aeiou]/i.test(one.en) ? 'an' : 'a'} ${one.en.toLowerCase()}`,
      title.en.toLowerCase(),
    ],
    read: 'payroll:read',
    write,
    item: z.object({ number: z.string(), ...shapeOf<Fields>(fields), version }),
    create: z.strictObject({
      number: recordNumber.optional().describe('Left out, the next free one'),
      ...inputShapeOf<Fields>(fields),
    }),
    update: z.strictObject(shapeOf<Fields>(fields)).partial().extend({ version }),
  });
  // The schemas are built from these very fields, which zod cannot see through a type parameter.
  return { ...definition, fields, api: api as unknown as Catalogue<Named<Own>>['api'] };
}

export const VALIDITY_FIELDS = {
  from: field.month('Von', 'From'),
  to: field.month('Bis', 'To'),
  onlyIn: field.integer('Nur im Monat', 'Only in month', 1, 12),
};
