import {
  ASSET_CLASSES,
  BOOKS,
  DEPRECIATION_METHODS,
  DISPOSAL_RULES,
  FIRST_YEAR_RULES,
} from '@kontor/domain/assets';
import { z } from 'zod';
import {
  accountNumber,
  date,
  endpoint,
  id,
  masterData,
  money,
  name,
  text,
  version,
} from '../endpoint/index.ts';
import { acquisitionFields, valuationFields } from './facts.ts';

const newValuation = z.strictObject(valuationFields);
export type NewValuation = z.output<typeof newValuation>;

/** All that the plans of an asset depend on. */
export const assetFacts = z.object({
  ...acquisitionFields,
  tax: newValuation.describe('Replaced as a whole'),
  commercial: newValuation.nullish().describe("Without one, it follows the tax book's entries"),
});

const particulars = z.object({
  number: text(20).min(1).describe('Left out, the next free one'),
  name,
  account: accountNumber,
  expenseAccount: accountNumber.describe('By default the default account for depreciation'),
  specialAccount: accountNumber.nullable().describe('For special depreciation, if kept apart'),
  accumulatedAccount: accountNumber.nullable().describe('Credited in place of the asset account'),
  supplier: text(120).nullable(),
  invoiceNumber: text(40).nullable(),
  serialNumber: text(60).nullable(),
  note: text(2000).nullable(),
});

const valuation = z.object({
  method: z.enum(DEPRECIATION_METHODS),
  lifeYears: z.string().nullable(),
  ratePercent: z.string().nullable(),
  switchToLinear: z.boolean(),
  firstYearRule: z.enum(FIRST_YEAR_RULES),
  disposalRule: z.enum(DISPOSAL_RULES),
  memoValue: money.nullable(),
  stopValue: money.nullable(),
  scrapValue: money.nullable(),
  investmentDeduction: money.nullable(),
  specialPercentByYear: z.array(z.string()),
});
export type Valuation = z.output<typeof valuation>;

const asset = z.object({
  id,
  ...particulars.shape,
  assetClass: z.enum(ASSET_CLASSES),
  cost: money,
  quantity: z.int(),
  acquired: date,
  inService: date.nullable(),
  completed: date.nullable(),
  priorUseYears: z.string().nullable(),
  tax: valuation,
  commercial: valuation.nullable(),
  version,
});
export type Asset = z.output<typeof asset>;

const fields = z.strictObject({ ...particulars.partial().shape, ...assetFacts.shape });

export const assetApi = masterData({
  path: '/companies/:companyId/assets',
  key: 'assetId',
  noun: ['a fixed asset', 'fixed assets'],
  read: 'assets:read',
  write: 'assets:write',
  item: asset,
  create: fields.extend({ name, account: accountNumber }),
  update: fields.partial().extend({ version }),
});
export type NewAsset = z.output<typeof assetApi.create.body>;
export type AssetChange = z.output<typeof assetApi.update.body>;

const settings = z.strictObject({
  postedBook: z.enum(BOOKS).describe('The book whose depreciation goes to the ledger'),
  version,
});
export type AssetSettings = z.output<typeof settings>;

export const assetSettingsApi = {
  get: endpoint({
    method: 'GET',
    path: '/companies/:companyId/asset-settings',
    summary: 'Read the settings for fixed assets',
    access: 'assets:read',
    response: settings,
  }),
  update: endpoint({
    method: 'PATCH',
    path: '/companies/:companyId/asset-settings',
    summary: 'Choose the book that is posted, while no depreciation run stands',
    access: 'assets:write',
    body: settings,
    response: settings,
  }),
};
