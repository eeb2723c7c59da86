import { ACCOUNT_KINDS, ACCOUNT_PURPOSES, ACCOUNT_TYPES } from '@kontor/domain/ledger';
import { z } from 'zod';
import {
  accountNumber,
  code,
  countryCode,
  dimensionCode,
  endpoint,
  foreignCurrency,
  masterData,
  name,
  pageOf,
  pageQuery,
  version,
} from '../endpoint/index.ts';

const fields = z.strictObject({
  name,
  kind: z.enum(['ledger', 'money']).describe('`money` is a bank or cash account'),
  type: z.enum(ACCOUNT_TYPES),
  taxCode: code.nullable().describe('Applies where an entry names none'),
  keepsOpenItems: z.boolean(),
  blocked: z.boolean(),
  quickClearing: z.boolean(),
  currency: foreignCurrency
    .nullable()
    .describe('Set where the account is kept in a foreign currency'),
  costCentre: dimensionCode.nullable().describe('Applies where an entry names none'),
  costCentreRequired: z.boolean(),
  costObjectRequired: z.boolean(),
  asksSpread: z.boolean(),
  nonDeductibleAccount: accountNumber
    .nullable()
    .describe('For entertainment: takes the share that is not deductible'),
});

const account = z.object({
  number: z.string(),
  ...fields.shape,
  kind: z.enum(ACCOUNT_KINDS),
  controlAccount: z.string().nullable().describe("Where a partner's balance is reported"),
  version,
});
export type Account = z.output<typeof account>;

export const accountApi = masterData({
  path: '/companies/:companyId/accounts',
  key: 'number',
  noun: ['a ledger account', 'ledger accounts'],
  read: 'company:read',
  write: 'master-data:write',
  item: account,
  create: fields.partial().extend({ number: accountNumber, name }),
  update: fields.partial().extend({ version }),
});

export const quickClearingApi = {
  set: endpoint({
    method: 'POST',
    path: '/companies/:companyId/accounts/set-quick-clearing',
    summary: 'Turn quick clearing on or off for many accounts and partners at once',
    access: 'master-data:write',
    body: z.strictObject({
      quickClearing: z.boolean(),
      kind: z.enum(ACCOUNT_KINDS).optional(),
      country: countryCode.optional().describe("The partner's"),
      from: accountNumber.optional(),
      to: accountNumber.optional(),
    }),
    response: z.object({ accountCount: z.int().describe('Those that were changed') }),
  }),
};

const defaultAccount = z.object({
  purpose: z.enum(ACCOUNT_PURPOSES),
  account: z.string(),
  version,
});

export const defaultAccountApi = {
  list: endpoint({
    method: 'GET',
    path: '/companies/:companyId/default-accounts',
    summary: 'List the accounts that Kontor posts to by itself',
    access: 'company:read',
    query: pageQuery,
    response: pageOf(defaultAccount),
  }),
  update: endpoint({
    method: 'PATCH',
    path: '/companies/:companyId/default-accounts/:purpose',
    summary: 'Assign another account to a purpose, for postings from now on',
    access: 'company:write',
    body: z.strictObject({ account: accountNumber, version }),
    response: defaultAccount,
  }),
};
