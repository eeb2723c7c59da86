import { eachMonth, firstDayOf, monthOf, type Month } from '@kontor/domain/calendar';
import { RESULT_TYPES } from '@kontor/domain/ledger';
import { Money } from '@kontor/domain/money';
import { wording } from '@kontor/domain/wording';
import { fiscalYearAround } from '#modules/companies';
import { accountSums } from '#modules/ledger';
import type { Context } from '#platform/context';
import { reportLink } from '#platform/reports';
import type { Contributor, Figure, MonthResult } from '../contributor.ts';

export const balances: Contributor = {
  right: 'ledger:read',
  needsVouchers: true,
  figures,
  results,
};

async function figures(context: Context, month: Month): Promise<Figure[]> {
  const { db, companyId } = context;
  const range = { from: await yearStart(context, month), to: month };
  const sums = await accountSums(context, range);
  const money = await db.account.findMany({ where: { companyId, kind: 'money' } });
  const total = (counts: (sum: (typeof sums)[number]) => boolean): Money =>
    Money.sum(sums.filter(counts).map(({ closing }) => closing));
  return [
    {
      key: 'cash',
      label: wording('Bank und Kassa', 'Bank and cash'),
      amount: total(({ account }) => money.some(({ number }) => number === account)),
      link: reportLink('trial-balance', range),
    },
    {
      key: 'receivables',
      label: wording('Kundenforderungen', 'Owed by customers'),
      amount: total(({ hasPartners, type }) => hasPartners && type === 'asset'),
      link: reportLink('partner-balances', range),
    },
    {
      key: 'payables',
      label: wording('Lieferverbindlichkeiten', 'Owed to suppliers'),
      amount: total(({ hasPartners, type }) => hasPartners && type === 'liability').negated(),
      link: reportLink('partner-balances', range),
    },
    {
      key: 'result',
      label: wording('Ergebnis seit Jahresbeginn', 'Result for the year so far'),
      amount: total(({ type }) => RESULT_TYPES.includes(type)).negated(),
      link: reportLink('trial-balance', range),
    },
  ];
}

/** Without opening balances and closing entries, which belong to no single month. */
async function results(context: Context, month: Month): Promise<MonthResult[]> {
  const { db, companyId } = context;
  const from = await yearStart(context, month);
  const rows = await db.$queryRaw<{ month: Month; type: string; amount: string }[]>`
    SELECT month, type::text, sum(debit - "openingDebit" - credit + "openingCredit")::text AS amount
    FROM "AccountBalance" balance
    JOIN "Account" account ON account."companyId" = balance."companyId" AND number = balance.account
    WHERE balance."companyId" = ${companyId}::uuid AND month BETWEEN ${from} AND ${month}
      AND NOT "yearEnd" AND type::text = ANY(${RESULT_TYPES})
    GROUP BY month, type`;
  return eachMonth(from, month).map((each) => {
    const sumOf = (type: string): Money =>
      Money.of(rows.find((row) => row.month === each && row.type === type)?.amount ?? 0);
    return { month: each, revenue: sumOf('revenue').negated(), expenses: sumOf('expense') };
  });
}

async function yearStart(context: Context, month: Month): Promise<Month> {
  return monthOf((await fiscalYearAround(context, firstDayOf(month))).start);
}
