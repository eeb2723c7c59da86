import { vatReturnApi } from '@kontor/contracts/tax';
import { yearOf } from '@kontor/domain/calendar';
import { pageAmong } from '#platform/database';
import { route } from '#platform/http';
import { readPeriod } from '../filings/filings.ts';
import { fileReturn } from './file.ts';
import { listReturns, readReturn } from './read.ts';

export const returnRoutes = [
  route(vatReturnApi.list, async (context, { query }) =>
    pageAmong(await listReturns(context, query.year ?? yearOf(context.today)), query),
  ),

  route(vatReturnApi.get, (context, { params }) => readReturn(context, readPeriod(params.period))),

  route(vatReturnApi.file, async (context, { params, body }) => {
    await fileReturn(context, params.period, body);
    return readReturn(context, readPeriod(params.period));
  }),
];
