// The return seen from the VAT accounts: what it reports of each, and what else was posted there.

import type { AccountCheck } from '@kontor/contracts/tax';
import { firstDayOf, lastDayOf } from '@kontor/domain/calendar';
import { debitPositive } from '@kontor/domain/ledger';
import { Money } from '@kontor/domain/money';
import {
  isTaxAmount,
  monthsCounted,
  taxByAccount,
  totalOn,
  vatAccountsOf,
  type AccountAmount,
  type MonthRange,
} from '@kontor/domain/tax/returns';
import type { Context } from '#platform/context';
import { dateColumn, readMoney } from '#platform/database';
import type { Prisma } from '#prisma';
import type { Taxpayer } from '../settings/taxpayer.ts';
import { RETURN_OWNER, type ReturnDraft } from './draft.ts';

export async function reportedByAccount(
  context: Context,
  { sums, period }: ReturnDraft,
): Promise<AccountAmount[]> {
  const reported = taxByAccount(sums);
  // An amount that is tax itself stands on whichever account it was posted to.
  for (const code of new Set(sums.map((sum) => sum.code).filter(isTaxAmount))) {
    const postingDate = daysOf(monthsCounted(code, period) ?? period);
    reported.push(...(await postedByAccount(context, { taxCode: code.code, postingDate })));
  }
  return reported;
}

export async function postedByAccount(
  { db, companyId }: Context,
  where: Prisma.LineWhereInput,
): Promise<AccountAmount[]> {
  const sums = await db.line.groupBy({
    where: { ...where, companyId },
    by: ['account', 'side'],
    _sum: { amount: true },
  });
  return sums.map(({ account, side, _sum }) => ({
    account,
    amount: debitPositive({ side, amount: readMoney(_sum.amount) ?? Money.zero }),
  }));
}

export async function checkAccounts(
  context: Context,
  { books }: Taxpayer,
  { sums, period }: ReturnDraft,
  reported: readonly AccountAmount[],
): Promise<AccountCheck[]> {
  const { db, companyId } = context;
  const codes = [...books.taxCodes.values()];
  const amountCodes = { in: codes.filter(isTaxAmount).map(({ code }) => code) };
  const numbers = [...codes.flatMap(vatAccountsOf), ...reported.map(({ account }) => account)];
  const accounts = await db.account.findMany({
    where: { companyId, OR: [{ number: { in: numbers } }, { taxCode: amountCodes }] },
    orderBy: { number: 'asc' },
  });
  const inPeriod = {
    account: { in: accounts.map(({ number }) => number) },
    postingDate: daysOf(period),
  };
  const booked = await bookedByAccount(context, inPeriod, period);
  const coded = [
    ...taxByAccount(sums.filter(({ shifted }) => !shifted)),
    ...(await postedByAccount(context, {
      postingDate: inPeriod.postingDate,
      taxCode: amountCodes,
    })),
  ];

  return accounts.flatMap(({ number, name }) => {
    const credit = (amounts: readonly AccountAmount[]): Money => totalOn(number, amounts).negated();
    if ([booked, coded, reported].every((amounts) => credit(amounts).isZero())) return [];
    return {
      account: number,
      name,
      booked: credit(booked).toString(),
      otherPeriods: credit(coded).minus(credit(reported)).toString(),
      reported: credit(reported).toString(),
      difference: credit(booked).minus(credit(coded)).toString(),
    };
  });
}

/** Without opening balances, and without what the returns themselves have posted. */
async function bookedByAccount(
  context: Context,
  lines: { account: { in: string[] }; postingDate: { gte: Date; lte: Date } },
  { from, to }: MonthRange,
): Promise<AccountAmount[]> {
  const { db, companyId } = context;
  const balances = await db.accountBalance.findMany({
    where: { companyId, account: lines.account, month: { gte: from, lte: to } },
  });
  // The few vouchers first; a join would look up the voucher of each line on the VAT accounts.
  const vouchers = await db.voucher.findMany({
    where: {
      companyId,
      owner: { not: null, startsWith: `${RETURN_OWNER}:` },
      postingDate: lines.postingDate,
    },
    select: { id: true },
  });
  const settled = await postedByAccount(context, {
    voucherId: { in: vouchers.map(({ id }) => id) },
  });
  return [
    ...balances.map(({ account, debit, credit, openingDebit, openingCredit }) => ({
      account,
      amount: readMoney(debit.minus(openingDebit)).minus(readMoney(credit.minus(openingCredit))),
    })),
    ...settled.map(({ account, amount }) => ({ account, amount: amount.negated() })),
  ];
}

function daysOf({ from, to }: MonthRange): { gte: Date; lte: Date } {
  return { gte: dateColumn(firstDayOf(from)), lte: dateColumn(lastDayOf(to)) };
}
