import { COUNTRIES } from '@kontor/domain/identifiers';
import { z } from 'zod';
import { accountNumber, bic, iban, id, masterData, name, version } from '../endpoint/index.ts';

const fields = z.strictObject({
  name,
  iban,
  bic: bic.nullable(),
  account: accountNumber.describe('Its ledger account'),
  profile: z.enum(COUNTRIES).describe('Whose SEPA rules the bank follows'),
});

const bank = z.object({ id, ...fields.shape, version });
export type Bank = z.output<typeof bank>;

export const bankApi = masterData({
  path: '/companies/:companyId/banks',
  key: 'bankId',
  noun: ['an own bank account', 'own bank accounts'],
  read: 'company:read',
  write: 'company:write',
  item: bank,
  create: fields.partial().extend({ name, iban }),
  update: fields.partial().extend({ version }),
});
export type NewBank = z.output<typeof bankApi.create.body>;
