import { PARTNER_KINDS } from '@kontor/domain/ledger';
import { z } from 'zod';
import {
  accountNumber,
  address,
  bic,
  countryCode,
  email,
  iban,
  id,
  masterData,
  name,
  percent,
  text,
  vatId,
  version,
} from '../endpoint/index.ts';

const days = z.int().min(0).max(999);
const kind = z.enum(PARTNER_KINDS);

const fields = z.strictObject({
  name,
  kind,
  ...address,
  country: countryCode.nullable(),
  email: email.nullable(),
  vatId: vatId.nullable(),
  iban: iban.nullable(),
  bic: bic.nullable(),
  accountHolder: text(70).nullable().describe('As the bank knows it, if not the name'),
  netDays: days,
  discountDays: days.nullable(),
  discountPercent: percent.nullable(),
  controlAccount: accountNumber,
  blocked: z.boolean().describe('Takes payments only'),
  note: text(2000).nullable(),
});

const partner = z.object({ id, number: z.string(), ...fields.shape, version });
export type Partner = z.output<typeof partner>;

export const partnerApi = masterData({
  path: '/companies/:companyId/partners',
  key: 'partnerId',
  noun: ['a customer or supplier', 'customers and suppliers'],
  read: 'ledger:read',
  write: 'master-data:write',
  item: partner,
  create: fields.partial().extend({
    number: accountNumber.optional().describe('Left out, the next free one'),
    kind,
    name,
  }),
  update: fields.partial().extend({ version }),
});
export type NewPartner = z.output<typeof partnerApi.create.body>;
