import { FUNCTIONAL_AREAS } from '@kontor/domain/ledger';
import { z } from 'zod';
import { dimensionCode, masterData, name, version } from '../endpoint/index.ts';

const fields = z.strictObject({ name, active: z.boolean() });
const dimension = z.object({ code: z.string(), ...fields.shape, version });
export type Dimension = z.output<typeof dimension>;

const shared = {
  key: 'code',
  read: 'company:read',
  write: 'master-data:write',
  item: dimension,
  create: fields.partial().extend({ code: dimensionCode, name }),
  update: fields.partial().extend({ version }),
} as const;

const area = z
  .enum(FUNCTIONAL_AREAS)
  .nullable()
  .describe('Where the cost-of-sales format shows its costs');

export const dimensionApi = {
  branch: masterData({
    ...shared,
    path: '/companies/:companyId/branches',
    noun: ['a branch', 'branches'],
  }),
  costCentre: masterData({
    ...shared,
    path: '/companies/:companyId/cost-centres',
    noun: ['a cost centre', 'cost centres'],
    item: dimension.extend({ functionalArea: area }),
    create: shared.create.extend({ functionalArea: area.optional() }),
    update: shared.update.extend({ functionalArea: area.optional() }),
  }),
  costObject: masterData({
    ...shared,
    path: '/companies/:companyId/cost-objects',
    noun: ['a cost object', 'cost objects'],
  }),
};
