import { z } from 'zod';
import { endpoint, month } from '../endpoint/index.ts';
import { person } from './months.ts';

const MONTH = '/companies/:companyId/payroll-months/:month';

const purged = person.extend({
  settlements: z.int(),
  obstacle: z.string().nullable().describe('Why this person’s records are kept'),
});
export type Purged = z.output<typeof purged>;

const purgeOrder = z.strictObject({
  throughYear: z.int().min(1990).max(2999),
  inactiveOnly: z.boolean().default(false),
});
export type PurgeOrder = z.output<typeof purgeOrder>;

export const payrollClosingApi = {
  close: endpoint({
    method: 'POST',
    path: `${MONTH}/close`,
    summary: 'Close a month and those before it; December changes the year and is final',
    access: 'payroll-all:write',
    body: z.strictObject({ despiteUnsettled: z.boolean().default(false) }),
    response: z.object({ openMonth: month }),
  }),
  reopen: endpoint({
    method: 'POST',
    path: `${MONTH}/reopen`,
    summary: 'Reopen the last closed month while nothing builds on it',
    access: 'payroll-all:write',
  }),
  purge: endpoint({
    method: 'POST',
    path: '/companies/:companyId/payroll-purges',
    summary: 'Delete the settlements and entries of years that need no longer be kept',
    access: 'payroll-all:write',
    body: purgeOrder,
    response: z.object({ people: z.array(purged) }),
  }),
  previewPurge: endpoint({
    method: 'POST',
    path: '/companies/:companyId/payroll-purges/preview',
    summary: 'Read whose records a purge would delete; nothing is deleted',
    access: 'payroll-all:write',
    body: purgeOrder,
    response: z.object({ people: z.array(purged) }),
  }),
};
