// A line is what gets matched and booked: an entry, or one payment of a batch.

import type { CalendarDate } from '../calendar/index.ts';
import { Money } from '../money/index.ts';
import type { StatementEntry, Transaction } from './statement.ts';

export interface BankLine {
  readonly bookingDate: CalendarDate;
  /** Money in is positive. */
  readonly amount: Money;
  readonly name: string | null;
  readonly iban: string | null;
  readonly text: string;
  readonly endToEndId: string | null;
  readonly batchId: string | null;
  readonly mandateId: string | null;
  readonly isReturn: boolean;
  readonly returnReason: string | null;
  readonly isSalary: boolean;
}

/** The lines add up to the entry. What a batch's payments leave over, such as a fee, is a line too. */
export function linesOf(entry: StatementEntry): BankLine[] {
  const { amount, transactions } = entry;
  // Whoever matches statements need not be allowed to see who earns what.
  if (amount.isNegative() && transactions.some(({ isSalary }) => isSalary)) {
    return [toLine(entry, { isSalary: true }, amount)];
  }
  if (transactions.length <= 1) return [toLine(entry, transactions[0] ?? {}, amount)];

  const lines = transactions.flatMap((each) =>
    each.amount ? toLine(entry, each, each.amount) : [],
  );
  if (lines.length < transactions.length) {
    const text = transactions.flatMap((each) => each.text ?? []).join(' ');
    return [toLine(entry, { text }, amount)];
  }
  const rest = amount.minus(Money.sum(lines.map((line) => line.amount)));
  return rest.isZero() ? lines : [...lines, toLine({ ...entry, batchId: undefined }, {}, rest)];
}

function toLine(entry: StatementEntry, transaction: Transaction, amount: Money): BankLine {
  return {
    bookingDate: entry.bookingDate,
    amount,
    name: transaction.name ?? null,
    iban: transaction.iban ?? null,
    text: transaction.text || (entry.bookingText ?? ''),
    endToEndId: transaction.endToEndId ?? null,
    batchId: entry.batchId ?? transaction.batchId ?? null,
    mandateId: transaction.mandateId ?? null,
    isReturn: transaction.isReturn ?? false,
    returnReason: transaction.returnReason ?? null,
    isSalary: transaction.isSalary ?? false,
  };
}
