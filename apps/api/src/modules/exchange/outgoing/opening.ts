// Kontor carries balances forward by itself. Other programs need them as vouchers.

import { addDays, monthOf } from '@kontor/domain/calendar';
import type { OutgoingVoucher } from '@kontor/domain/exchange';
import { defaultAccountIn, otherSide, RESULT_TYPES, type Books } from '@kontor/domain/ledger';
import { Money } from '@kontor/domain/money';
import { itemsOpenOn } from '#modules/ledger';
import type { Context } from '#platform/context';
import { readMoney } from '#platform/database';
import type { Prisma } from '#prisma';
import type { Period } from './period.ts';

interface Balance extends Partial<Pick<OutgoingVoucher, 'number' | 'date' | 'dueDate' | 'text'>> {
  readonly account: string;
  readonly openAmount: Money;
}

export async function openingVouchers(
  context: Context,
  books: Books,
  period: Period,
): Promise<OutgoingVoucher[]> {
  const contra = defaultAccountIn(books, 'openingBalances');
  const balances: Balance[] = [
    ...(await accountBalances(context, books, period)),
    ...(await itemsOpenOn(context, addDays(period.first, -1))),
  ];
  return balances
    .filter(({ account, openAmount }) => account !== contra && !openAmount.isZero())
    .map(({ account, openAmount, number = 'EB', date = period.first, dueDate, text }) => {
      const amount = openAmount.abs();
      const side = openAmount.isNegative() ? 'credit' : 'debit';
      return {
        id: '',
        journalNumber: null,
        opening: true,
        settles: [],
        type: 'SV',
        number,
        date,
        postingDate: period.first,
        dueDate,
        text: text ?? 'Saldovortrag',
        amount,
        lines: [
          { role: 'account', account, side, amount },
          { role: 'contra', account: contra, side: otherSide(side), amount },
        ],
      };
    });
}

/** Of the accounts without items. The results of earlier years are retained earnings. */
async function accountBalances(
  { db, companyId }: Context,
  books: Books,
  { from, year }: Period,
): Promise<Balance[]> {
  const rows = await db.$queryRaw<{ number: string; isEarlier: boolean; sum: Prisma.Decimal }[]>`
    SELECT account AS number, month < ${monthOf(year.start)} AS "isEarlier", sum(debit - credit)
    FROM (
      SELECT "companyId", account, month, debit, credit FROM "AccountBalance"
      UNION ALL
      SELECT "companyId", "controlAccount", month, -debit, -credit FROM "PartnerBalance"
      UNION ALL
      SELECT "companyId", account, month, debit, credit FROM "PartnerBalance"
    ) own WHERE "companyId" = ${companyId}::uuid AND month < ${from}
    GROUP BY 1, 2 ORDER BY 1, 2`;
  const sums = new Map<string, Money>();
  for (const { number, isEarlier, sum } of rows) {
    const account = books.accounts.get(number);
    if (!account || account.keepsOpenItems) continue;
    const isRetained = isEarlier && RESULT_TYPES.includes(account.type);
    const target = isRetained ? defaultAccountIn(books, 'retainedEarnings') : number;
    sums.set(target, readMoney(sum).plus(sums.get(target) ?? Money.zero));
  }
  return Array.from(sums, ([account, openAmount]) => ({ account, openAmount }));
}
