import { PAYMENTS, SV_CLASSES, TAX_CLASSES } from '@kontor/domain/payroll';
import { z } from 'zod';
import { accountNumber, code, masterData, text, version } from '../endpoint/index.ts';

const name = text(50).min(1).describe('As printed on the payslip');

const fields = z.strictObject({
  name,
  englishName: text(50).nullable(),
  payment: z.enum(PAYMENTS),
  sv: z.enum(SV_CLASSES),
  tax: z.enum(TAX_CLASSES),
  severanceFund: z.boolean(),
  levies: z.boolean().describe('DB, DZ and municipal tax'),
  prorated: z.boolean().describe('Shrinks with the days of a broken month'),
  account: accountNumber.nullable().describe("Empty: the account of the employee's group"),
  inactive: z.boolean().describe('Cannot be entered any more'),
});

const wageType = z.object({ number: z.string(), ...fields.shape, version });
export type CompanyWageType = z.output<typeof wageType>;

export const wageTypeApi = masterData({
  path: '/companies/:companyId/wage-types',
  key: 'number',
  noun: ['a wage type', 'wage types'],
  read: 'payroll:read',
  write: 'payroll:write',
  item: wageType,
  create: fields.partial().extend({ number: code, name }),
  update: fields.partial().extend({ version }),
});
