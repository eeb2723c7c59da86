import { SUPPLY_KINDS } from '@kontor/domain/tax/returns';
import { z } from 'zod';
import { endpoint, link, money, pageOf } from '../endpoint/index.ts';
import { periodDetail, periodStatus, yearQuery } from './filings.ts';

const sale = z.object({
  vatId: z.string().nullable().describe('Null where it is missing'),
  kind: z.enum(SUPPLY_KINDS),
  customers: z.string(),
  amount: money,
  euros: z.string().describe('As reported, in whole euros'),
  filedEuros: z.string().nullable(),
  lines: link,
});
export type SalesListLine = z.output<typeof sale>;

const salesList = periodDetail.extend({ sales: z.array(sale) });
export type SalesList = z.output<typeof salesList>;

export const salesListApi = {
  list: endpoint({
    method: 'GET',
    path: '/companies/:companyId/ec-sales-lists',
    summary: "List a calendar year's periods of the EC sales list with their state",
    access: 'ledger:read',
    query: yearQuery,
    response: pageOf(periodStatus),
  }),
  get: endpoint({
    method: 'GET',
    path: '/companies/:companyId/ec-sales-lists/:period',
    summary: 'Compute the EC sales list of a month (2026-03) or a quarter (2026-Q1)',
    access: 'ledger:read',
    response: salesList,
  }),
  file: endpoint({
    method: 'POST',
    path: '/companies/:companyId/ec-sales-lists/:period/filings',
    summary: 'Record the list or its correction and store its file',
    access: 'ledger:write',
    response: salesList,
    status: 201,
  }),
};
