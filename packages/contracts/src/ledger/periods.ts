import { z } from 'zod';
import { endpoint, month, pageOf, pageQuery } from '../endpoint/index.ts';

const periodLock = z.object({
  month,
  finalised: z.boolean().describe('The last month of a finalised year'),
});

export const periodLockApi = {
  list: endpoint({
    method: 'GET',
    path: '/companies/:companyId/period-locks',
    summary: 'List the locked months',
    access: 'company:read',
    query: pageQuery,
    response: pageOf(periodLock),
  }),
  lock: endpoint({
    method: 'PUT',
    path: '/companies/:companyId/period-locks/:month',
    summary: 'Lock a month against posting; its vouchers must be closed',
    access: 'periods:write',
  }),
  unlock: endpoint({
    method: 'DELETE',
    path: '/companies/:companyId/period-locks/:month',
    summary: 'Unlock a month',
    access: 'periods:write',
  }),
};
