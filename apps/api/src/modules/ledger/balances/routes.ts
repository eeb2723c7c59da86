import { balanceApi } from '@kontor/contracts/ledger';
import { monthOf } from '@kontor/domain/calendar';
import { normaliseAccountNumber } from '@kontor/domain/ledger';
import { Money } from '@kontor/domain/money';
import { fiscalYearAround } from '#modules/companies';
import { found } from '#platform/errors';
import { route } from '#platform/http';
import { sumOfAccount } from './account-sums.ts';

export const balanceRoutes = [
  route(balanceApi.get, async (context, { params, query }) => {
    const { db, companyId } = context;
    const number = normaliseAccountNumber(params.number);
    found(await db.account.findFirst({ where: { companyId, number } }));
    const { start, end } = await fiscalYearAround(context, query.date);
    const sum = await sumOfAccount(context, number, { from: monthOf(start), to: monthOf(end) });
    return { balance: (sum?.closing ?? Money.zero).toString() };
  }),
];
