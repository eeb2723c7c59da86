import { z } from 'zod';
import { accountNumber, endpoint, pageOf, pageQuery, version } from '../endpoint/index.ts';

export const PAYROLL_PURPOSES = [
  'wages',
  'wagesSpecial',
  'salaries',
  'salariesSpecial',
  'svCost',
  'bvCost',
  'dbCost',
  'dzCost',
  'municipalTaxCost',
  'viennaLevyCost',
  'netOwed',
  'garnishedOwed',
  'svOwed',
  'bvOwed',
  'wageTaxOwed',
  'dbOwed',
  'dzOwed',
  'municipalTaxOwed',
  'viennaLevyOwed',
  'garnishmentFees',
] as const;
export type PayrollPurpose = (typeof PAYROLL_PURPOSES)[number];

const payrollAccount = z.object({
  purpose: z.enum(PAYROLL_PURPOSES),
  account: z.string(),
  version,
});
export type PayrollAccount = z.output<typeof payrollAccount>;

export const payrollAccountApi = {
  list: endpoint({
    method: 'GET',
    path: '/companies/:companyId/payroll-accounts',
    summary: 'List the accounts that payroll posts to',
    access: 'payroll:read',
    query: pageQuery,
    response: pageOf(payrollAccount),
  }),
  update: endpoint({
    method: 'PATCH',
    path: '/companies/:companyId/payroll-accounts/:purpose',
    summary: 'Assign another account to a purpose of payroll',
    access: 'payroll:write',
    body: z.strictObject({ account: accountNumber, version }),
    response: payrollAccount,
  }),
};
