import type { FiscalYear } from '@kontor/contracts/companies';
import { currencyValuationApi, yearEndApi } from '@kontor/contracts/ledger';
import { loadFiscalYears } from '#modules/companies';
import type { Context } from '#platform/context';
import { found } from '#platform/errors';
import { route } from '#platform/http';
import {
  postCurrencyValuation,
  readCurrencyValuation,
  undoCurrencyValuation,
} from './currency-valuation.ts';
import { finaliseYear, reopenYear } from './finalising.ts';
import { readClosing } from './progress.ts';

export const yearRoutes = [
  route(yearEndApi.get, withYear(readClosing)),
  route(yearEndApi.finalise, withYear(finaliseYear)),
  route(yearEndApi.reopen, withYear(reopenYear)),
  route(currencyValuationApi.get, withYear(readCurrencyValuation)),
  route(currencyValuationApi.post, withYear(postCurrencyValuation)),
  route(currencyValuationApi.undo, withYear(undoCurrencyValuation)),
];

function withYear<Answer>(
  useCase: (context: Context, year: FiscalYear) => Promise<Answer>,
): (context: Context, input: { params: { fiscalYearId: string } }) => Promise<Answer> {
  return async (context, { params }) => {
    const years = await loadFiscalYears(context);
    return useCase(context, found(years.find(({ id }) => id === params.fiscalYearId)));
  };
}
