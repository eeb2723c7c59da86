// Two statements after the last month: one that is booked, and one left to match.

import type { StatementEntry, Transaction } from '@kontor/domain/banking';
import { addDays, lastDayOf, type CalendarDate } from '@kontor/domain/calendar';
import { Money } from '@kontor/domain/money';
import { bookLine, openLinesOf, storeStatements } from '#modules/banking';
import { findOpenItems, sumOfAccount, type StoredItem } from '#modules/ledger';
import type { Context } from '#platform/context';
import { BANK_ACCOUNT, LAST_MONTH, type Chapter } from './chapter.ts';
import { austrianIban } from './invented.ts';
import { CUSTOMERS } from './ledger/partners.ts';

type Movement = readonly [amount: Money, details: Transaction];

const FILLING_STATION = { name: 'Tankstelle Wels Nord', text: 'Kartenzahlung' };

export const bankingChapter: Chapter = {
  async end(context, { bankId }) {
    const monthEnd = lastDayOf(LAST_MONTH);
    const sum = await sumOfAccount(context, BANK_ACCOUNT, { from: LAST_MONTH, to: LAST_MONTH });
    let balance = { amount: sum?.closing ?? Money.zero, date: monthEnd };

    async function receive(
      number: string,
      date: CalendarDate,
      movements: readonly Movement[],
    ): Promise<void> {
      const entries = movements.map(([amount, details], index): StatementEntry => ({
        line: index + 1,
        amount,
        bookingDate: date,
        reversal: false,
        transactions: [details],
      }));
      const opening = balance;
      balance = {
        amount: opening.amount.plus(Money.sum(movements.map(([amount]) => amount))),
        date,
      };
      const head = { source: 'camt.053', account: undefined, currency: undefined } as const;
      const statement = { ...head, number, opening, closing: balance, entries, notBookedCount: 0 };
      await storeStatements(context, [{ bankId, statement, entries }]);
    }

    await receive('231', addDays(monthEnd, 1), [
      [Money.of('-88.40'), FILLING_STATION],
      [Money.of('-102.15'), FILLING_STATION],
    ]);
    for (const { id, amount } of await openLinesOf(context, bankId)) {
      const parts = [{ account: '7330', amount: amount.toString(), taxCode: 'V20' }];
      await bookLine(context, id, { parts });
    }
    await receive('232', addDays(monthEnd, 4), [
      ...(await customerPayments(context)),
      [Money.of('-94.70'), FILLING_STATION],
      [
        Money.of('-186.00'),
        { name: 'Werkzeugdienst Aigner', iban: austrianIban(90), text: 'Schärfen Sägeblätter' },
      ],
      [Money.of('-12.80'), { text: 'Entgelt Bargeldbehebung' }],
    ]);
  },
};

/** Each customer pays in another way: by number, by IBAN alone, in part, from another account. */
async function customerPayments(context: Context): Promise<Movement[]> {
  const movements: Movement[] = [];
  for (const [index, { number: account, name }] of CUSTOMERS.entries()) {
    const items = await findOpenItems(context, {
      account,
      openAmount: { gt: 0 },
      reservedBy: null,
    });
    if (items.length === 0) continue;
    const payer = { name, iban: austrianIban(10 + index) };
    const ways: Movement[] = [
      [
        totalOf(items),
        { ...payer, text: `Rechnung ${items.map(({ number }) => number).join(', ')}` },
      ],
      [totalOf(items.slice(0, 1)), { ...payer, text: 'Tischlerarbeiten' }],
      [
        totalOf(items.slice(0, 1)).times(1, 2),
        { ...payer, text: `Teilzahlung RE ${items[0]?.number}` },
      ],
      [totalOf(items.slice(0, 1)), { name: name.toUpperCase(), iban: austrianIban(80 + index) }],
    ];
    movements.push(...ways.slice(movements.length % ways.length).slice(0, 1));
  }
  return movements;
}

function totalOf(items: readonly StoredItem[]): Money {
  return Money.sum(items.map(({ openAmount }) => openAmount));
}
