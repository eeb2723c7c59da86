import { salesListApi } from '@kontor/contracts/tax';
import { yearOf } from '@kontor/domain/calendar';
import { pageAmong } from '#platform/database';
import { route } from '#platform/http';
import { readPeriod } from '../filings/filings.ts';
import { fileSalesList } from './file.ts';
import { listSalesLists, readSalesList } from './read.ts';

export const salesListRoutes = [
  route(salesListApi.list, async (context, { query }) =>
    pageAmong(await listSalesLists(context, query.year ?? yearOf(context.today)), query),
  ),

  route(salesListApi.get, (context, { params }) =>
    readSalesList(context, readPeriod(params.period)),
  ),

  route(salesListApi.file, async (context, { params }) => {
    await fileSalesList(context, params.period);
    return readSalesList(context, readPeriod(params.period));
  }),
];
