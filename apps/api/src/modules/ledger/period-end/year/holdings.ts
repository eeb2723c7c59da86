// What the company holds and owes in foreign currency on a day, and its value at that day's rate.

import { formatDate, type CalendarDate } from '@kontor/domain/calendar';
import { defineError } from '@kontor/domain/errors';
import { RESULT_TYPES } from '@kontor/domain/ledger';
import { valueHolding, type Holding, type Valuation } from '@kontor/domain/ledger/period-end';
import { Money } from '@kontor/domain/money';
import { getCompany, loadBooks } from '#modules/companies';
import type { Context } from '#platform/context';
import { found } from '#platform/errors';
import { itemsOpenOn } from '../../balances/items-open-on.ts';
import { applicableRate } from '../../exchange-rates/exchange-rates.ts';
import { ownerOf } from '../../vouchers/owner.ts';

export const VALUATION = 'currency-valuation';

interface KeptHolding extends Holding {
  readonly account: string;
  readonly currency: string;
  readonly number: string | null;
  readonly voucherId: string | null;
}

export interface ValuedHolding extends KeptHolding, Valuation {
  readonly name: string;
  /** The account itself, or a partner's control account. */
  readonly ledgerAccount: string;
  readonly rate: string;
}

const rateMissing = defineError(
  'closing-rate-missing',
  (p: { currency: string; date: CalendarDate }) => ({
    de: `Für ${p.currency} fehlt der Kurs zum ${formatDate(p.date, 'de')}. Erfassen Sie ihn unter „Kurse“.`,
    en: `The rate of ${p.currency} on ${formatDate(p.date, 'en')} is missing. Add it under “Exchange rates”.`,
  }),
);

export async function valueHoldings(
  context: Context,
  date: CalendarDate,
): Promise<ValuedHolding[]> {
  const holdings = [
    ...(await accountHoldings(context, date)),
    ...(await itemHoldings(context, date)),
  ];
  const { country } = await getCompany(context);
  const { accounts } = await loadBooks(
    context,
    holdings.map(({ account }) => account),
  );
  const valued: ValuedHolding[] = [];
  for (const [currency, own] of Map.groupBy(holdings, (holding) => holding.currency)) {
    const rate = await applicableRate(context, currency, date);
    if (!rate) throw rateMissing({ currency, date });
    for (const holding of own) {
      const { name, controlAccount } = found(accounts.get(holding.account));
      const valuation = valueHolding(holding, { country, date, rate });
      valued.push({
        ...holding,
        ...valuation,
        name,
        rate,
        ledgerAccount: controlAccount ?? holding.account,
      });
    }
  }
  return valued;
}

async function itemHoldings(context: Context, date: CalendarDate): Promise<KeptHolding[]> {
  const items = await itemsOpenOn(context, date);
  return items.flatMap(({ account, number, voucherId, dueDate, openAmount, foreign }) => {
    if (!foreign) return [];
    const amounts = { foreignAmount: foreign.openAmount, bookValue: openAmount };
    return { account, number, voucherId, dueDate, currency: foreign.currency, ...amounts };
  });
}

/** Accounts kept in a foreign currency, at what they stood before any valuation. */
async function accountHoldings(
  { db, companyId }: Context,
  date: CalendarDate,
): Promise<KeptHolding[]> {
  const rows = await db.$queryRaw<
    Record<'account' | 'currency' | 'foreignAmount' | 'bookValue', string>[]
  >`
    SELECT line.account, account.currency,
           coalesce(sum(sign * line."foreignAmount"), 0)::text AS "foreignAmount",
           sum(sign * line.amount)::text AS "bookValue"
    FROM "Account" account
    JOIN "Line" line ON line."companyId" = account."companyId" AND line.account = account.number
    JOIN "Voucher" voucher ON voucher."companyId" = line."companyId" AND id = "voucherId"
    CROSS JOIN LATERAL (SELECT CASE line.side WHEN 'debit' THEN 1 ELSE -1 END AS sign) signed
    WHERE account."companyId" = ${companyId}::uuid AND account.currency IS NOT NULL
      AND NOT "keepsOpenItems" AND account.type::text <> ALL(${RESULT_TYPES})
      AND line."postingDate" <= ${date}::date
      AND NOT starts_with(coalesce(owner, ''), ${ownerOf(VALUATION, '')})
    GROUP BY 1, 2
    HAVING sum(sign * line.amount) <> 0 OR sum(sign * line."foreignAmount") <> 0
    ORDER BY 1`;
  return rows.map((row) => ({
    ...row,
    number: null,
    voucherId: null,
    dueDate: null,
    foreignAmount: Money.of(row.foreignAmount),
    bookValue: Money.of(row.bookValue),
  }));
}
