import type { BankBalance } from '@kontor/contracts/banking';
import { debitPositive, HOME_CURRENCY } from '@kontor/domain/ledger';
import { Money } from '@kontor/domain/money';
import type { Context } from '#platform/context';
import { readDate, readMoney } from '#platform/database';
import { loadBanks, type OwnBank } from '../own-banks.ts';

export async function bankBalances(context: Context): Promise<BankBalance[]> {
  const balances: BankBalance[] = [];
  for (const bank of await loadBanks(context)) balances.push(await balanceOf(context, bank));
  return balances;
}

async function balanceOf(context: Context, bank: OwnBank): Promise<BankBalance> {
  const { db, companyId } = context;
  const { id: bankId, name, account } = bank;
  const last = await db.bankStatement.findFirst({
    where: { companyId, bankId, closingAmount: { not: null } },
    orderBy: [{ date: 'desc' }, { id: 'desc' }],
  });
  const open = { companyId, statement: { bankId }, state: 'open' } as const;
  const { _sum } = await db.bankLine.aggregate({
    where: { ...open, bookingDate: { lte: last?.date } },
    _sum: { amount: true },
  });
  const openAmount = readMoney(_sum.amount ?? '0');
  const stated = readMoney(last?.closingAmount);
  const booked = last && (await ledgerBalance(context, bank, last.date));
  return {
    bankId,
    name,
    account,
    currency: bank.currency,
    openCount: await db.bankLine.count({ where: open }),
    date: readDate(last?.date ?? null),
    statementBalance: stated?.toString() ?? null,
    ledgerBalance: booked?.toString() ?? null,
    openAmount: openAmount.toString(),
    difference: stated && booked ? stated.minus(booked).minus(openAmount).toString() : null,
  };
}

/** In the account's own currency. */
async function ledgerBalance(
  { db, companyId }: Context,
  { account, currency }: OwnBank,
  date: Date,
): Promise<Money> {
  const sums = await db.line.groupBy({
    where: { companyId, account, postingDate: { lte: date } },
    by: ['side'],
    _sum: { amount: true, foreignAmount: true },
  });
  return Money.sum(
    sums.map(({ side, _sum }) => {
      const amount = currency === HOME_CURRENCY ? _sum.amount : _sum.foreignAmount;
      return debitPositive({ side, amount: readMoney(amount ?? '0') });
    }),
  );
}
