import { z } from 'zod';
import {
  currency,
  date,
  endpoint,
  exchangeRate,
  id,
  masterData,
  pageQuery,
  version,
} from '../endpoint/index.ts';

const fields = z.strictObject({ currency, date, rate: exchangeRate });
const storedRate = z.object({ id, ...fields.shape, version });
export type ExchangeRate = z.output<typeof storedRate>;

const records = masterData({
  path: '/companies/:companyId/exchange-rates',
  key: 'exchangeRateId',
  noun: ['an exchange rate', 'exchange rates'],
  read: 'ledger:read',
  write: 'master-data:write',
  item: storedRate,
  create: fields,
  update: z.strictObject({ rate: exchangeRate, version }),
});

export const exchangeRateApi = {
  ...records,
  list: { ...records.list, query: pageQuery.extend({ currency: currency.optional() }) },
  applicable: endpoint({
    method: 'GET',
    path: '/companies/:companyId/exchange-rates/applicable',
    summary: 'Read the rate that a voucher of this date would get',
    access: 'ledger:read',
    query: z.strictObject({ currency, date }),
    response: z.object({ rate: z.string().nullable() }),
  }),
};
