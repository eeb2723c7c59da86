import type { Statement } from '@kontor/domain/banking';
import { gapOf } from '@kontor/domain/banking';
import { Money } from '@kontor/domain/money';
import { hasReference, readReference } from '@kontor/domain/testing';
import { describe, expect, test } from 'vitest';
import { readPaymentStatus, readStatements } from './index.ts';

function casesOf(folder: string): [string, ReturnType<typeof JSON.parse>][] {
  if (!hasReference) return [['no reference folder', {}]];
  const expected = JSON.parse(readReference(`formats/${folder}/expected.json`).toString());
  return Object.entries(expected).map(([name, result]) => [`formats/${folder}/${name}`, result]);
}

function summary(statement: Statement) {
  const { account, currency, opening, closing, entries } = statement;
  const amounts = entries.map(({ amount }) => amount);
  return {
    account,
    currency,
    opening: opening?.amount.toString(),
    closing: closing?.amount.toString(),
    entryCount: entries.length,
    creditSum: Money.sum(amounts.filter((amount) => amount.isPositive())).toString(),
    debitSum: Money.sum(amounts.filter((amount) => amount.isNegative()))
      .abs()
      .toString(),
    balances: gapOf(statement).isZero(),
  };
}

describe.skipIf(!hasReference)('files of banks', () => {
  test.each(casesOf('camt053'))('%s', (file, expected) => {
    const read = readStatements(readReference(file)).statements.map((statement) => ({
      ...summary(statement),
      notBookedCount: statement.notBookedCount,
      entries: statement.entries.map(({ amount, bookingDate, reversal, transactions }) => ({
        amount: amount.toString(),
        bookingDate,
        details: transactions.length,
        reversal,
        returnReasons: transactions.flatMap(({ returnReason }) => returnReason ?? []),
      })),
    }));
    expect(read).toEqual(expected.statements);
  });

  test.each(casesOf('mt940'))('%s', (file, expected) => {
    const read = readStatements(readReference(file)).statements.map((statement) => ({
      ...summary(statement),
      amounts: statement.entries.map(({ amount }) => amount.toString()),
    }));
    expect(read).toEqual(expected.statements);
  });

  test.each(casesOf('pain002'))('%s', (file, expected) => {
    const { originalMessageId, groupStatus, transactions } = readPaymentStatus(readReference(file));
    expect(originalMessageId).toBe(expected.originalMessageId);
    expect(groupStatus).toBe(expected.groupStatus);
    expect(JSON.parse(JSON.stringify(transactions))).toMatchObject(expected.transactions);
  });
});
