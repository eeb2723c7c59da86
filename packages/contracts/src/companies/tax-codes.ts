import { TAX_CASES, TAX_DIRECTIONS } from '@kontor/domain/tax';
import { z } from 'zod';
import {
  accountNumber,
  code,
  date,
  masterData,
  name,
  percent,
  version,
} from '../endpoint/index.ts';

const rate = z.strictObject({ validFrom: date, validTo: date.nullish(), rate: percent });

const accounts = z.strictObject({
  taxAccount: accountNumber.nullable().describe('Without one, the tax stays in the cost'),
  selfAssessedAccount: accountNumber.nullable().describe('Set where the buyer owes the tax'),
  discountAccount: accountNumber.nullable(),
});

const facts = {
  name,
  direction: z.enum(TAX_DIRECTIONS),
  taxCase: z.enum(TAX_CASES),
  rates: z.array(rate).min(1).max(50),
};

const taxCode = z.object({
  code: z.string(),
  ...facts,
  ...accounts.shape,
  rates: z.array(rate.extend({ validTo: date.nullable() })),
  version,
});
export type TaxCode = z.output<typeof taxCode>;

export const taxCodeApi = masterData({
  path: '/companies/:companyId/tax-codes',
  key: 'code',
  noun: ['a tax code', 'tax codes'],
  read: 'company:read',
  write: 'company:write',
  item: taxCode,
  create: accounts.partial().extend({ code, ...facts }),
  update: accounts.extend(facts).partial().extend({ version }),
});
