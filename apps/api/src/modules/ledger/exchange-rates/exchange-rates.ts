import { exchangeRateApi, type ExchangeRate } from '@kontor/contracts/ledger';
import { addDays, formatDate, isCalendarDate, type CalendarDate } from '@kontor/domain/calendar';
import { wording } from '@kontor/domain/wording';
import { v7 as uuid } from 'uuid';
import type { ChangeSubject } from '#platform/changes';
import type { Context } from '#platform/context';
import { cursorInvalid, dateColumn, readDate, readRate, toPage } from '#platform/database';
import { alreadyTaken, checkDeleted, checkUpdated, found, NEXT_VERSION } from '#platform/errors';
import { route } from '#platform/http';
import type * as stored from '#prisma';

/** Long enough for a monthly rate, too short for a forgotten one to be used unnoticed. */
export const VALID_FOR_DAYS = 35;

export type NewRate = Pick<ExchangeRate, 'currency' | 'date' | 'rate'>;

export const exchangeRateSubject: ChangeSubject = {
  key: 'exchange-rate',
  label: wording('Kurs', 'Exchange rate'),
  right: 'ledger:read',
  title: ['currency', 'date'],
  fields: { rate: { label: wording('Kurs', 'Rate'), type: 'number' } },
};

export const exchangeRateRoutes = [
  route(exchangeRateApi.list, async ({ db, companyId }, { query }) => {
    const rates = await db.exchangeRate.findMany({
      where: { companyId, currency: query.currency, ...after(query.cursor) },
      orderBy: [{ date: 'desc' }, { currency: 'asc' }],
      take: query.limit + 1,
    });
    return toPage(rates.map(toExchangeRate), query, ({ date, currency }) => `${date}_${currency}`);
  }),

  route(exchangeRateApi.create, async (context, { body }) => {
    const { currency, date } = body;
    if ((await addExchangeRates(context, [body])) === 0) {
      throw alreadyTaken({ value: `${currency} ${formatDate(date, context.language)}` }).at('date');
    }
    return getRate(context, { currency, date: dateColumn(date) });
  }),

  route(exchangeRateApi.get, (context, { params }) =>
    getRate(context, { id: params.exchangeRateId }),
  ),

  route(exchangeRateApi.update, async (context, { params, body: { rate, version } }) => {
    const { db, companyId } = context;
    const { id } = await getRate(context, { id: params.exchangeRateId });
    const where = { companyId, id, version };
    checkUpdated(await db.exchangeRate.updateMany({ where, data: { rate, ...NEXT_VERSION } }));
    return getRate(context, { id });
  }),

  route(exchangeRateApi.remove, async ({ db, companyId }, { params }) => {
    checkDeleted(
      await db.exchangeRate.deleteMany({ where: { companyId, id: params.exchangeRateId } }),
    );
  }),

  route(exchangeRateApi.applicable, async (context, { query }) => ({
    rate: (await applicableRate(context, query.currency, query.date)) ?? null,
  })),
];

/** The latest rate on or shortly before the date. */
export async function applicableRate(
  { db, companyId }: Context,
  currency: string,
  date: CalendarDate,
): Promise<string | undefined> {
  const recent = { lte: dateColumn(date), gte: dateColumn(addDays(date, -VALID_FOR_DAYS)) };
  const latest = await db.exchangeRate.findFirst({
    where: { companyId, currency, date: recent },
    orderBy: { date: 'desc' },
  });
  return readRate(latest?.rate);
}

/** Leaves the rates that exist as they are, and answers how many were new. */
export function addExchangeRates(
  { db, companyId }: Context,
  rates: readonly NewRate[],
): Promise<number> {
  const rows = rates.map((rate) => ({ id: uuid(), ...rate }));
  return db.$executeRaw`
    INSERT INTO "ExchangeRate" ("companyId", id, currency, date, rate)
    SELECT ${companyId}::uuid, id, currency, date, rate
    FROM json_populate_recordset(NULL::"ExchangeRate", ${JSON.stringify(rows)}::json)
    ON CONFLICT DO NOTHING`;
}

async function getRate(
  { db, companyId }: Context,
  where: stored.Prisma.ExchangeRateWhereInput,
): Promise<ExchangeRate> {
  return toExchangeRate(found(await db.exchangeRate.findFirst({ where: { ...where, companyId } })));
}

function toExchangeRate(row: stored.ExchangeRate): ExchangeRate {
  return { ...row, date: readDate(row.date), rate: readRate(row.rate) };
}

function after(cursor: string | undefined): stored.Prisma.ExchangeRateWhereInput {
  if (cursor === undefined) return {};
  const [day = '', currency] = cursor.split('_');
  if (!isCalendarDate(day)) throw cursorInvalid().at('cursor');
  const date = dateColumn(day);
  return { OR: [{ date: { lt: date } }, { date, currency: { gt: currency } }] };
}
