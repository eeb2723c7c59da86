import { balanceApi } from '@kontor/contracts/ledger';
import { monthOf, type CalendarDate } from '@kontor/domain/calendar';
import { debitPositive, normaliseAccountNumber } from '@kontor/domain/ledger';
import { Money } from '@kontor/domain/money';
import { fiscalYearAround } from '#modules/companies';
import type { Context } from '#platform/context';
import { dateColumn, readMoney } from '#platform/database';
import { found } from '#platform/errors';
import { route } from '#platform/http';
import { sumOfAccount } from './account-sums.ts';

export const balanceRoutes = [
  route(balanceApi.get, async (context, { params, query }) => {
    const { db, companyId } = context;
    const number = normaliseAccountNumber(params.number);
    const { currency } = found(await db.account.findFirst({ where: { companyId, number } }));
    const { start, end } = await fiscalYearAround(context, query.date);
    const sum = await sumOfAccount(context, number, { from: monthOf(start), to: monthOf(end) });
    return {
      balance: (sum?.closing ?? Money.zero).toString(),
      foreignBalance: currency && (await foreignBalance(context, number, end)).toString(),
    };
  }),
];

/** For an account in one foreign currency. Few are, so this has no stored sums. */
async function foreignBalance(
  { db, companyId }: Context,
  account: string,
  until: CalendarDate,
): Promise<Money> {
  const sums = await db.line.groupBy({
    where: { companyId, account, postingDate: { lte: dateColumn(until) } },
    by: ['side'],
    _sum: { foreignAmount: true },
  });
  return Money.sum(
    sums.map(({ side, _sum }) =>
      debitPositive({ side, amount: readMoney(_sum.foreignAmount) ?? Money.zero }),
    ),
  );
}
