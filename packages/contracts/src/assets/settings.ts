import {
  ASSET_CLASSES,
  BOOKS,
  DEPRECIATION_METHODS,
  DISPOSAL_RULES,
  FIRST_YEAR_RULES,
  ROUNDINGS,
} from '@kontor/domain/assets';
import { z } from 'zod';
import {
  accountNumber,
  code,
  date,
  dimensionCode,
  endpoint,
  masterData,
  name,
  percent,
  text,
  unsignedAmount,
  version,
} from '../endpoint/index.ts';
import { customFields, sharedAccounts, storedCustomFields } from './assets.ts';
import { storedRate, valuation, yearsOrPercent } from './facts.ts';

const account = accountNumber.nullable();

const fields = z.object({
  postedBook: z.enum(BOOKS).describe('The book whose depreciation goes to the ledger'),
  firstYearRule: z.enum(FIRST_YEAR_RULES),
  disposalRule: z.enum(DISPOSAL_RULES),
  memoValue: unsignedAmount.nullable(),
  rounding: z.enum(ROUNDINGS),
  deductsInBothBooks: z.boolean(),
  transfersProRata: z.boolean().describe('Otherwise a transfer counts from the start of the year'),
  numberByAccount: z.boolean(),
  subDigits: z.int().min(0).max(4),
  assessedFloorPercent: percent,
  postingText: text(40).nullable(),
  ...sharedAccounts.shape,
  writeUpAccount: account,
  imputedAccount: account.describe("The kind of cost; by default each asset's expense account"),
  reserveAccount: account,
  reserveAllocationAccount: account,
  reserveReleaseAccount: account,
});

export const assetSettings = fields.extend({ version });
export type AssetSettings = z.output<typeof assetSettings>;

const view = assetSettings.extend({
  fixedUntil: date.nullable().describe('By the latest annual run, or by the ledger'),
});
export type AssetSettingsView = z.output<typeof view>;

export const assetSettingsApi = {
  get: endpoint({
    method: 'GET',
    path: '/companies/:companyId/asset-settings',
    summary: 'Read the settings for fixed assets',
    access: 'assets:read',
    response: view,
  }),
  update: endpoint({
    method: 'PATCH',
    path: '/companies/:companyId/asset-settings',
    summary: 'Change the settings; an asset keeps the rules it was created with',
    access: 'assets:write',
    body: z.strictObject({ ...fields.partial().shape, version }),
    response: view,
  }),
};

const defaults = z.strictObject({
  name,
  active: z.boolean(),
  assetClass: z.enum(ASSET_CLASSES),
  account: accountNumber,
  otherBookAccount: account,
  expenseAccount: account,
  accumulatedAccount: account,
  method: z.enum(DEPRECIATION_METHODS),
  lifeYears: yearsOrPercent.nullable(),
  commercialLifeYears: yearsOrPercent.nullable(),
  imputedLifeYears: yearsOrPercent.nullable(),
  steps: text(500).nullable(),
  specialPercentByYear: valuation.shape.specialPercentByYear,
  customFields: customFields.describe('The fields that a new asset starts with'),
  ratePercent: yearsOrPercent.nullable(),
  firstYearRule: z.enum(FIRST_YEAR_RULES).nullable().describe('Null leaves it to the settings'),
  disposalRule: z.enum(DISPOSAL_RULES).nullable(),
  acquisitionIndex: yearsOrPercent.nullable(),
  replacementIndex: yearsOrPercent.nullable(),
  costCentre: dimensionCode.nullable(),
  costObject: dimensionCode.nullable(),
  ...sharedAccounts.omit({ specialAccount: true, unscheduledAccount: true }).shape,
});

export const assetGroup = z.object({
  code: z.string(),
  ...defaults.shape,
  lifeYears: storedRate,
  commercialLifeYears: storedRate,
  imputedLifeYears: storedRate,
  ratePercent: storedRate,
  acquisitionIndex: storedRate,
  replacementIndex: storedRate,
  specialPercentByYear: z.array(z.string()),
  customFields: storedCustomFields,
  version,
});
export type AssetGroup = z.output<typeof assetGroup>;

export const assetGroupApi = masterData({
  path: '/companies/:companyId/asset-groups',
  key: 'code',
  noun: ['an asset group', 'asset groups'],
  read: 'assets:read',
  write: 'assets:write',
  item: assetGroup,
  create: defaults.partial().extend({ code, name, account: accountNumber }),
  update: defaults.partial().extend({ version }),
});
export type NewAssetGroup = z.output<typeof assetGroupApi.create.body>;
