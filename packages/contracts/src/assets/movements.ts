import { MOVEMENT_KINDS } from '@kontor/domain/assets';
import { z } from 'zod';
import {
  accountNumber,
  amount,
  date,
  endpoint,
  explanation,
  id,
  money,
  pageOf,
  pageQuery,
  text,
  unsignedAmount,
} from '../endpoint/index.ts';

const newMovement = z.strictObject({
  assetId: id,
  kind: z.enum(MOVEMENT_KINDS).exclude(['transfer-in']),
  date,
  amount: amount
    .optional()
    .describe('Historical cost, or the amount in the tax book. A transfer takes all without it'),
  commercialAmount: amount
    .optional()
    .describe('Of a revaluation, where the commercial book differs'),
  proceeds: unsignedAmount.optional().describe('Net; they are booked with their own voucher'),
  depreciation: unsignedAmount
    .optional()
    .describe('Of a partial disposal, in place of the calculated one'),
  start: date.optional().describe('From when subsequent cost depreciates'),
  targetId: id.optional().describe('Of a transfer'),
  furtherAssetIds: z
    .array(id)
    .max(200)
    .optional()
    .describe('Of a transfer: these go to the target too, each as a whole'),
  text: text(255).optional(),
  withSubAssets: z.boolean().optional().describe('Amount and proceeds are split by cost'),
  deactivate: z.boolean().optional().describe('Once nothing is left of the asset'),
});
export type NewMovement = z.output<typeof newMovement>;

const newSale = z.strictObject({
  customer: accountNumber,
  number: text(36).min(1),
  date,
  text: text(255).optional(),
  deactivate: z.boolean().optional(),
  lines: z
    .array(
      z.strictObject({
        assetId: id,
        proceeds: unsignedAmount.describe('Net'),
        revenueAccount: accountNumber.optional().describe('By default that for a gain or a loss'),
        valueAccount: accountNumber.optional(),
      }),
    )
    .min(1)
    .max(200),
});
export type NewSale = z.output<typeof newSale>;

export const assetMovement = z.object({
  id,
  eventId: id.describe('Shared by what was entered together, and is undone together'),
  kind: z.enum(MOVEMENT_KINDS),
  date,
  amount: money,
  commercialAmount: money.nullable(),
  proceeds: money.nullable(),
  depreciation: money.nullable(),
  accumulated: money.nullable().describe('The depreciation that a transfer moves'),
  commercialAccumulated: money.nullable(),
  start: date.nullable(),
  account: z.string().nullable().describe('Takes the book value that leaves'),
  otherAssetId: id.nullable(),
  text: z.string().nullable(),
});
export type AssetMovement = z.output<typeof assetMovement>;

const standing = z.object({ depreciation: money, bookValue: money }).nullable();
const comparison = z.array(z.object({ year: z.string(), before: standing, after: standing }));

export const movementPreview = z.object({
  assets: z.array(
    z.object({
      assetId: id,
      number: z.string(),
      name: z.string(),
      tax: comparison,
      commercial: comparison,
      disposal: z
        .object({ bookValue: money, result: money, explanation })
        .nullable()
        .describe('In the posted book'),
    }),
  ),
  postings: z.array(
    z.object({
      text: z.string(),
      debitAccount: z.string().nullable(),
      creditAccount: z.string().nullable(),
      amount: money,
    }),
  ),
  warnings: z.array(z.object({ code: z.string(), detail: z.string() })),
});
export type MovementPreview = z.output<typeof movementPreview>;

const entered = z.object({
  id: id.describe('Of the movement, or of the first of several'),
  batchId: id.nullable().describe('Null where nothing is posted'),
});
export type EnteredMovement = z.output<typeof entered>;

const MOVEMENTS = '/companies/:companyId/asset-movements';
const SALES = '/companies/:companyId/asset-sales';
const writes = { method: 'POST', access: 'assets:write', response: entered, status: 201 } as const;
const previews = { method: 'POST', access: 'assets:read', response: movementPreview } as const;

export const assetMovementApi = {
  ofAsset: endpoint({
    method: 'GET',
    path: '/companies/:companyId/assets/:assetId/movements',
    summary: "List an asset's movements in the order of their entry",
    access: 'assets:read',
    query: pageQuery,
    response: pageOf(assetMovement),
  }),
  preview: endpoint({
    ...previews,
    path: `${MOVEMENTS}/preview`,
    summary: 'Show the plans before and after a movement, and its postings',
    body: newMovement,
  }),
  create: endpoint({
    ...writes,
    path: MOVEMENTS,
    summary: 'Record a movement and stage its postings',
    body: newMovement,
  }),
  previewUndo: endpoint({
    ...previews,
    path: `${MOVEMENTS}/:movementId/undo/preview`,
    summary: 'Show the plans before and after an undo, and the postings that it takes back',
  }),
  undo: endpoint({
    method: 'POST',
    path: `${MOVEMENTS}/:movementId/undo`,
    summary:
      'Undo a movement with all that was entered together: staged vouchers are discarded, closed ones reversed',
    access: 'assets:write',
  }),
  previewSale: endpoint({
    ...previews,
    path: `${SALES}/preview`,
    summary: 'Show the results and postings of a sale',
    body: newSale,
  }),
  sell: endpoint({
    ...writes,
    path: SALES,
    summary: 'Sell assets: their disposals, and an invoice with its open item',
    body: newSale,
  }),
};
