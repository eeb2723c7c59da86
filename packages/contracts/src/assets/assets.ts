import { decimal, Decimal } from '@kontor/domain/money';
import { z } from 'zod';
import {
  accountNumber,
  code,
  date,
  dimensionCode,
  endpoint,
  flag,
  id,
  masterData,
  money,
  name,
  pageOf,
  percent,
  refusal,
  text,
  unsignedAmount,
  version,
} from '../endpoint/index.ts';
import { acquisition, circumstances, storedRate, takenValuation, yearsOrPercent } from './facts.ts';
import { movementPreview } from './movements.ts';

const newValuation = z.strictObject(takenValuation.partial().required({ method: true }).shape);
export type NewValuation = z.output<typeof newValuation>;

const valuation = takenValuation.extend({
  lifeYears: storedRate,
  ratePercent: storedRate,
  remainingYears: storedRate,
  specialPercentByYear: z.array(z.string()),
});
export type Valuation = z.output<typeof valuation>;

/** All that the plans of an asset depend on, but for its movements. */
export const assetFacts = z.object({
  ...acquisition.partial().required({ cost: true, acquired: true }).shape,
  ...circumstances.partial().shape,
  mainId: id.nullish().describe('Makes it a sub-asset'),
  tax: newValuation.describe('Replaced as a whole'),
  commercial: newValuation.nullish().describe("Without one, it follows the tax book's entries"),
});

const shares = z
  .array(z.strictObject({ costCentre: dimensionCode, percent }))
  .max(20)
  .refine(
    (all) => all.length === 0 || Decimal.sum(...all.map((share) => decimal(share.percent))).eq(100),
    refusal(
      'asset-shares-incomplete',
      'Die Anteile der Kostenstellen müssen zusammen 100 % ergeben.',
      'The shares of the cost centres must add up to 100%.',
    ),
  );

const assignment = z.strictObject({
  validFrom: date,
  branch: dimensionCode.nullish(),
  location: text(60).nullish(),
  costObject: dimensionCode.nullish(),
  shares,
});

const account = accountNumber.nullable();

/** Left empty on an asset, these come from the settings. */
export const sharedAccounts = z.object({
  specialAccount: account,
  unscheduledAccount: account,
  gainRevenueAccount: account,
  lossRevenueAccount: account,
  gainValueAccount: account.describe('Takes the book value of what leaves at a gain'),
  lossValueAccount: account,
});

const customValue = text(255)
  .nullish()
  .transform((value) => value ?? '');
export const customFields = z
  .array(z.strictObject({ name: text(40).min(1), value: customValue }))
  .max(30);
export const storedCustomFields = z.array(z.object({ name: z.string(), value: z.string() }));

const particulars = z.object({
  number: text(20).min(1).describe('Left out, the next free one'),
  name,
  searchTerm: text(20).nullable(),
  groupCode: code.nullable().describe('Gives a new asset what is left out'),
  active: z.boolean(),
  restricted: z.boolean().describe('Only those who may lock periods can change it'),
  account: accountNumber,
  otherBookAccount: account.describe('For reports on the book that is not posted'),
  expenseAccount: accountNumber.describe('By default the default account for depreciation'),
  accumulatedAccount: account.describe('Credited in place of the asset account'),
  ...sharedAccounts.shape,
  supplierNumber: account.describe('A supplier of the ledger'),
  supplier: text(200).nullable().describe("Name and address; by default that supplier's"),
  invoiceNumber: text(40).nullable(),
  invoiceDate: date.nullable(),
  voucherId: id.nullable().describe('The voucher that bought it'),
  serialNumber: text(60).nullable(),
  note: text(2000).nullable(),
  assessedValue: unsignedAmount.nullable(),
  imputedLifeYears: yearsOrPercent.nullable().describe('By default the life in the posted book'),
  acquisitionIndex: yearsOrPercent.nullable().describe('By default 100'),
  replacementIndex: yearsOrPercent.nullable().describe('By default 100'),
  insurer: text(120).nullable(),
  policyNumber: text(40).nullable(),
  inspector: text(120).nullable(),
  inspectionNote: text(200).nullable(),
  maintenanceDate: date.nullable(),
  maintenanceInterval: text(40).nullable(),
  maintenanceContract: text(200).nullable(),
  financeContract: text(200).nullable(),
  customFields,
  assignments: z.array(assignment).max(100).describe('Replaced as a whole'),
});

export const asset = z.object({
  id,
  ...particulars.shape,
  ...acquisition.shape,
  ...circumstances.shape,
  mainId: id.nullable(),
  priorUseYears: storedRate,
  imputedLifeYears: storedRate,
  acquisitionIndex: storedRate,
  replacementIndex: storedRate,
  customFields: storedCustomFields,
  tax: valuation,
  commercial: valuation.nullable(),
  earlier: z
    .array(z.object({ until: date, tax: valuation, commercial: valuation.nullable() }))
    .describe('The valuations under which earlier years were fixed'),
  version,
});
export type Asset = z.output<typeof asset>;

const fields = z.strictObject({ ...particulars.partial().shape, ...assetFacts.partial().shape });
const newAsset = fields.required({ name: true, cost: true, acquired: true });
const change = fields.omit({ mainId: true }).extend({
  version,
  adjustSubAssets: z.boolean().optional().describe('A change of the life applies to them too'),
});

const listed = asset
  .pick({
    id: true,
    number: true,
    name: true,
    searchTerm: true,
    serialNumber: true,
    groupCode: true,
    mainId: true,
    voucherId: true,
    active: true,
    account: true,
    acquired: true,
    inService: true,
    cost: true,
  })
  .extend({
    method: valuation.shape.method,
    lifeYears: storedRate,
    disposed: date.nullable(),
    location: z.string().nullable().describe('Today'),
  });
export type ListedAsset = z.output<typeof listed>;

const routes = masterData({
  path: '/companies/:companyId/assets',
  key: 'assetId',
  noun: ['a fixed asset', 'fixed assets'],
  read: 'assets:read',
  write: 'assets:write',
  item: asset,
  create: newAsset,
  update: change,
});

export const assetApi = {
  ...routes,
  list: endpoint({
    ...routes.list,
    query: routes.list.query.extend({
      search: text(120)
        .optional()
        .describe('Part of the number, name, search term or serial number'),
      inactive: flag.optional().describe('With the inactive ones'),
      mainId: id.optional(),
      voucherId: id.optional(),
    }),
    response: pageOf(listed),
  }),
  propose: endpoint({
    method: 'GET',
    path: '/companies/:companyId/asset-proposal',
    summary: 'Propose a new asset from the line of the voucher that buys it',
    access: 'assets:read',
    query: z.strictObject({
      voucherId: id,
      position: z.coerce.number<number>().int().min(0).max(9999),
    }),
    response: asset
      .pick({
        account: true,
        acquired: true,
        supplierNumber: true,
        supplier: true,
        invoiceNumber: true,
        invoiceDate: true,
        voucherId: true,
        assignments: true,
      })
      .extend({ name: z.string(), cost: money }),
  }),
  previewRemoval: endpoint({
    method: 'POST',
    path: '/companies/:companyId/assets/:assetId/deletion/preview',
    summary: 'Show the plans and postings that deleting an asset would take back; deletes nothing',
    access: 'assets:read',
    response: movementPreview,
  }),
  recalculate: endpoint({
    method: 'POST',
    path: '/companies/:companyId/assets/recalculate',
    summary: 'Plan all assets anew from their records; fixed years must come out the same',
    access: 'assets:write',
  }),
  removeAll: endpoint({
    method: 'POST',
    path: '/companies/:companyId/assets/purge',
    summary: 'Delete all assets, as after a trial import, while nothing is posted',
    access: 'company:write',
  }),
};
export type NewAsset = z.output<typeof newAsset>;
export type AssetChange = z.output<typeof change>;
