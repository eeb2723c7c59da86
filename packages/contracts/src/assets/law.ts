import { z } from 'zod';
import { date, endpoint, pageOf, pageQuery, text } from '../endpoint/index.ts';

const cell = z.strictObject({
  path: text(40).describe('Such as `cap`; empty for a single value'),
  value: text(20),
});

const lawRow = z.object({
  key: z.string(),
  label: z.string(),
  statute: z.string(),
  from: date,
  to: date.nullable().describe('Without it, the row lasts until the next one'),
  own: z.boolean(),
  cells: z.array(cell),
});
export type AssetLawRow = z.output<typeof lawRow>;

const LAW = '/companies/:companyId/asset-law-values';

export const assetLawApi = {
  list: endpoint({
    method: 'GET',
    path: LAW,
    summary: "List the legal values for fixed assets over time, with the company's own",
    access: 'assets:read',
    query: pageQuery,
    response: pageOf(lawRow),
  }),
  set: endpoint({
    method: 'PUT',
    path: `${LAW}/:key/:from`,
    summary: 'Replace a legal value from a day, and plan the assets concerned anew',
    access: 'assets:write',
    body: z.strictObject({
      cells: z.array(cell).max(20).describe('What is left out keeps its value'),
    }),
  }),
  remove: endpoint({
    method: 'DELETE',
    path: `${LAW}/:key/:from`,
    summary: 'Return to the shipped value',
    access: 'assets:write',
  }),
};
