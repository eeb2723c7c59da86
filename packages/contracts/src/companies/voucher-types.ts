import { SERVICE_DATE_RULES, VOUCHER_KINDS } from '@kontor/domain/ledger';
import { z } from 'zod';
import { code, masterData, name, version } from '../endpoint/index.ts';

const kind = z.enum(VOUCHER_KINDS);
const fields = z.strictObject({
  name,
  taxCode: code.nullable(),
  serviceDateRule: z
    .enum(SERVICE_DATE_RULES)
    .describe('Where the service date comes from when none is given'),
  serviceDateFixed: z.boolean().describe('No other service date may be given'),
  asksReference: z.boolean(),
  asksServiceDate: z.boolean(),
  asksTerms: z.boolean(),
  asksText: z.boolean(),
});

const voucherType = z.object({ code: z.string(), kind, ...fields.shape, version });
export type VoucherType = z.output<typeof voucherType>;

export const voucherTypeApi = masterData({
  path: '/companies/:companyId/voucher-types',
  key: 'code',
  noun: ['a voucher type', 'voucher types'],
  read: 'company:read',
  write: 'master-data:write',
  item: voucherType,
  create: fields.partial().extend({ code, name, kind }),
  update: fields.partial().extend({ version }),
});
