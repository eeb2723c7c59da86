import { z } from 'zod';
import { endpoint, month, pageOf } from '../endpoint/index.ts';
import { person } from './months.ts';

const CLOSING = '/companies/:companyId/payroll-months/:month/closing';

const purged = person.extend({
  settlements: z.int(),
  obstacle: z.string().nullable().describe('Why this person’s records are kept'),
});
export type Purged = z.output<typeof purged>;

export const payrollClosingApi = {
  close: endpoint({
    method: 'PUT',
    path: CLOSING,
    summary: 'Close a month and those before it; December changes the year and is final',
    access: 'payroll:write',
    body: z.strictObject({ despiteUnsettled: z.boolean().default(false) }),
    response: z.object({ openMonth: month }),
  }),
  reopen: endpoint({
    method: 'DELETE',
    path: CLOSING,
    summary: 'Reopen the last closed month while nothing builds on it',
    access: 'payroll:write',
  }),
  purge: endpoint({
    method: 'POST',
    path: '/companies/:companyId/payroll-purges',
    summary: 'Delete the settlements and entries of years that need no longer be kept',
    access: 'payroll:write',
    body: z.strictObject({
      throughYear: z.int().min(1990).max(2999),
      inactiveOnly: z.boolean().default(false),
      preview: z.boolean().default(true).describe('Deletes nothing'),
    }),
    response: pageOf(purged),
  }),
};
