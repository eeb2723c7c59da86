import { STATES, SV_ROUNDINGS } from '@kontor/domain/payroll';
import { z } from 'zod';
import {
  accountNumber,
  email,
  endpoint,
  id,
  pageOf,
  refusal,
  text,
  version,
} from '../endpoint/index.ts';

const contributionAccount = text(20).refine(
  (value) => /^\d{6,10}$/.test(value),
  refusal(
    'contribution-account-invalid',
    'Eine Beitragskontonummer hat 6 bis 10 Ziffern.',
    'A contribution account has 6 to 10 digits.',
  ),
);

const eldaSerialNumber = text(20).refine(
  (value) => /^\d{1,7}$/.test(value) && /[1-9]/.test(value),
  refusal(
    'elda-serial-number-invalid',
    'Eine ELDA-Seriennummer hat bis zu sieben Ziffern.',
    'An ELDA serial number has up to seven digits.',
  ),
);

const state = z.enum(STATES).describe('Of the place of work');

const fields = z.strictObject({
  state,
  contributionAccount: contributionAccount.nullable(),
  eldaSerialNumber: eldaSerialNumber.nullable(),
  eldaTest: z.boolean().describe('ELDA files are marked as test data'),
  svRounding: z.enum(SV_ROUNDINGS),
  chamberMember: z.boolean().describe('Only members of the Economic Chamber pay DZ'),
  senderName: text(45).nullable().describe('Who files with ELDA, if not the company'),
  senderStreet: text(30).nullable(),
  senderPostcode: text(7).nullable(),
  senderTown: text(20).nullable(),
  senderEmail: email.max(60).nullable(),
});

const establishment = z.object({ id, ...fields.shape, version });
export type Establishment = z.output<typeof establishment>;

export const establishmentApi = {
  list: endpoint({
    method: 'GET',
    path: '/companies/:companyId/establishments',
    summary: 'List the establishments; there is none until payroll is set up',
    access: 'payroll:read',
    response: pageOf(establishment),
  }),
  create: endpoint({
    method: 'POST',
    path: '/companies/:companyId/establishments',
    summary: 'Set up payroll: the establishment, the shipped wage types and the posting accounts',
    access: 'payroll:write',
    body: fields.partial().extend({ state }),
    response: establishment,
    status: 201,
  }),
  update: endpoint({
    method: 'PATCH',
    path: '/companies/:companyId/establishments/:establishmentId',
    summary: 'Change an establishment; fields left out stay as they are',
    access: 'payroll:write',
    body: fields.partial().extend({ version }),
    response: establishment,
  }),
};
export type NewEstablishment = z.output<typeof establishmentApi.create.body>;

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
  'svOwed',
  'bvOwed',
  'wageTaxOwed',
  'dbOwed',
  'dzOwed',
  'municipalTaxOwed',
  'viennaLevyOwed',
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
