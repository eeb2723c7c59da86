import { PARTNER_KINDS } from '@kontor/domain/ledger';
import { z } from 'zod';
import {
  accountNumber,
  address,
  bic,
  code,
  countryCode,
  days,
  email,
  foreignCurrency,
  iban,
  id,
  masterData,
  name,
  pageQuery,
  percent,
  text,
  vatId,
  version,
} from '../endpoint/index.ts';

const kind = z.enum(PARTNER_KINDS);

const fields = z.strictObject({
  name,
  kind,
  searchName: text(40).nullable(),
  ...address,
  country: countryCode.nullable(),
  email: email.nullable(),
  vatId: vatId.nullable(),
  secondVatId: vatId.nullable(),
  iban: iban.nullable(),
  bic: bic.nullable(),
  accountHolder: text(70).nullable().describe('As the bank knows it, if not the name'),
  netDays: days,
  discountDays: days.nullable(),
  discountPercent: percent.nullable(),
  secondDiscountDays: days.nullable(),
  secondDiscountPercent: percent.nullable(),
  currency: foreignCurrency.nullable(),
  taxCode: code.nullable().describe("Applies to the partner's invoices where an entry names none"),
  itemsByReference: z.boolean().describe("Entry asks for the partner's invoice number beside ours"),
  factoringNumber: text(40).nullable().describe("The customer's number with the factor"),
  quickClearing: z.boolean(),
  controlAccount: accountNumber,
  blocked: z.boolean().describe('Takes payments only'),
  note: text(2000).nullable(),
});

const partner = z.object({ id, number: z.string(), ...fields.shape, version });
export type Partner = z.output<typeof partner>;

const records = masterData({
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
export const partnerApi = {
  ...records,
  list: {
    ...records.list,
    query: pageQuery.extend({
      search: text(120).optional().describe('The start of the number, or a part of the name'),
    }),
  },
};
export type NewPartner = z.output<typeof partnerApi.create.body>;
