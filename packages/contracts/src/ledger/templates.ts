import { z } from 'zod';
import { code, date, endpoint, id, masterData, name, text, version } from '../endpoint/index.ts';
import { voucherEntry } from './entry.ts';
import { enteredVoucher } from './vouchers.ts';

export const templateEntry = voucherEntry
  .pick({
    type: true,
    number: true,
    account: true,
    contraAccount: true,
    amount: true,
    taxCode: true,
    text: true,
    branch: true,
    costCentre: true,
    costObject: true,
    splits: true,
  })
  .partial()
  .required({ type: true })
  .describe('In number and text, `{month}` or `{Monat}` becomes the month');

const fields = z.strictObject({
  keyword: text(40).min(1),
  name,
  entry: templateEntry,
  nextDate: date.nullable().describe('Set for a recurring voucher: when it is next due'),
  everyMonths: z.int().min(1).max(120),
  lastDate: date.nullable(),
});

const template = z.object({ id, ...fields.shape, version });
export type Template = z.output<typeof template>;

export const templateApi = {
  ...masterData({
    path: '/companies/:companyId/voucher-templates',
    key: 'templateId',
    noun: ['a template', 'templates and recurring vouchers'],
    read: 'ledger:read',
    write: 'ledger:write',
    item: template,
    create: fields.partial().required({ keyword: true, name: true, entry: true }),
    update: fields.partial().extend({ version }),
  }),
  post: endpoint({
    method: 'POST',
    path: '/companies/:companyId/voucher-templates/:templateId/vouchers',
    summary: 'Stage the recurring voucher that is next due, and move on to the one after it',
    access: 'ledger:write',
    body: z.strictObject({
      date: date.describe("The template's `nextDate`, so that none is posted twice"),
      batchId: id.optional(),
    }),
    response: enteredVoucher,
    status: 201,
  }),
};

const standardText = z.object({ code: z.string(), text: z.string(), version });
export type StandardText = z.output<typeof standardText>;

export const standardTextApi = masterData({
  path: '/companies/:companyId/standard-texts',
  key: 'code',
  noun: ['a standard text', 'standard texts'],
  read: 'ledger:read',
  write: 'ledger:write',
  item: standardText,
  create: z.strictObject({ code, text: text(500).min(1) }),
  update: z.strictObject({ text: text(500).min(1), version }),
});
