import { ROWS_LISTED } from '@kontor/contracts/exchange';
import { addDays, findFiscalYear } from '@kontor/domain/calendar';
import { defineError, KontorError } from '@kontor/domain/errors';
import { wording } from '@kontor/domain/wording';
import { currenciesIn, readRates, type DayOfRates } from '@kontor/formats/ecb';
import { loadFiscalYears } from '#modules/companies';
import type { Context } from '#platform/context';
import { readDate } from '#platform/database';
import { CERTAIN, defineImporter, sampleOf, type Plan } from '#platform/imports';
import { addExchangeRates, VALID_FOR_DAYS, type NewRate } from './exchange-rates.ts';

const CURRENCIES_SHOWN = 6;

const outsideYears = defineError('rates-outside-years', (p: { count: number }) => ({
  de: `Tage außerhalb der Wirtschaftsjahre werden nicht übernommen: ${p.count}.`,
  en: `Days outside the fiscal years are not taken: ${p.count}.`,
}));

const notRates = defineError('ecb-header-missing', () =>
  wording(
    'Die Datei braucht eine Spalte „Date“ und danach eine Spalte je Währung, etwa USD.',
    'The file needs a column “Date” and then one column for each currency, such as USD.',
  ),
);

export const ecbRates = defineImporter({
  format: 'ecb-rates',
  title: wording('EZB-Referenzkurse', 'ECB reference rates'),
  right: 'ledger:write',
  readRight: 'ledger:read',
  repeatable: true,
  async recognise(upload) {
    const table = await upload.table();
    return table instanceof KontorError || currenciesIn(table).length === 0 ? 0 : CERTAIN;
  },
  async read(upload, today) {
    const table = await upload.table();
    if (table instanceof KontorError) throw table;
    if (currenciesIn(table).length === 0) throw notRates();
    return readRates(table, today);
  },
  inspect: ({ rows }) => ({ rates: rows.flatMap(ratesOf).slice(0, ROWS_LISTED) }),
  preview: (context, { rows }) => planRates(context, rows),
});

function ratesOf({ date, rates }: DayOfRates): NewRate[] {
  return Object.entries(rates).map(([currency, rate]) => ({ currency, date, rate }));
}

/** The bank's history starts in 1999. Only the days that a voucher could need are kept. */
async function planRates(context: Context, days: readonly DayOfRates[]): Promise<Plan> {
  const { db, companyId } = context;
  const years = await loadFiscalYears(context);
  const needed = days.filter(
    ({ date }) =>
      findFiscalYear(years, date) ?? findFiscalYear(years, addDays(date, VALID_FOR_DAYS)),
  );
  const stored = await db.exchangeRate.findMany({
    where: { companyId },
    select: { currency: true, date: true },
  });
  const known = new Set(stored.map(({ currency, date }) => currency + readDate(date)));
  const fresh = needed.filter((day) =>
    ratesOf(day).some(({ currency, date }) => !known.has(currency + date)),
  );

  const count = days.length - needed.length;
  const shown = Object.keys(fresh[0]?.rates ?? {}).slice(0, CURRENCIES_SHOWN);
  return {
    faults: [],
    warnings: count > 0 ? [outsideYears({ count })] : [],
    unchanged: days.length - fresh.length,
    sample: sampleOf(fresh, [
      { label: wording('Datum', 'Date'), type: 'date', value: ({ date }) => date },
      ...shown.map((currency) => ({
        label: wording(currency, currency),
        type: 'number' as const,
        value: ({ rates }: DayOfRates) => rates[currency],
      })),
    ]),
    async run() {
      await addExchangeRates(context, fresh.flatMap(ratesOf));
      const link = { target: 'screen', key: 'exchange-rates' };
      return { links: [{ label: wording('Kurse', 'Exchange rates'), link }] };
    },
  };
}
