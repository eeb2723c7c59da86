import { ITEM_PLACEHOLDERS, PARTNER_PLACEHOLDERS, placeholdersIn } from '@kontor/domain/payments';
import { z } from 'zod';
import { id, masterData, name, refusal, text, version } from '../endpoint/index.ts';

function pattern(known: readonly string[]): z.ZodNullable<z.ZodString> {
  const list = known.map((placeholder) => `{${placeholder}}`).join(', ');
  return text(100)
    .refine(
      (value) => placeholdersIn(value).every((placeholder) => known.includes(placeholder)),
      refusal('placeholder-unknown', `Hier gibt es nur ${list}.`, `Only ${list} can stand here.`),
    )
    .nullable();
}

const ALL = [...PARTNER_PLACEHOLDERS, ...ITEM_PLACEHOLDERS];

const fields = z.strictObject({
  name,
  heading: pattern(PARTNER_PLACEHOLDERS).describe('Stands once, before the items'),
  itemText: pattern(ALL).describe('Stands once for each item'),
  mostItems: z.int().min(1).max(99).nullable().describe('Further items are left to the advice'),
  reference: pattern(ALL).describe('Where this comes out filled, it is sent in place of the text'),
});

const template = z.object({ id, ...fields.shape, version });
export type StoredRemittanceTemplate = z.output<typeof template>;

export const remittanceTemplateApi = masterData({
  path: '/companies/:companyId/remittance-templates',
  key: 'templateId',
  noun: ['a remittance template', 'remittance templates'],
  read: 'payments:read',
  write: 'payments:write',
  item: template,
  create: fields.partial().extend({ name }),
  update: fields.partial().extend({ version }),
});
