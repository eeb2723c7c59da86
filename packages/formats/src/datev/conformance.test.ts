import { Money } from '@kontor/domain/money';
import { hasReference, readReference } from '@kontor/domain/testing';
import { expect, test } from 'vitest';
import { readDatev, type DatevBooking, type DatevFile } from './index.ts';

const packed = (date: string | undefined) => date?.replaceAll('-', '');

function summary(file: DatevFile): object {
  const { marker, category, formatVersion, consultant, client, accountLength } = file.header;
  return {
    marker,
    category,
    formatVersion,
    consultant,
    client,
    accountLength,
    encoding: file.encoding,
    fiscalYearStart: packed(file.header.fiscalYearStart),
    dateFrom: packed(file.header.dateFrom),
    dateTo: packed(file.header.dateTo),
    columnCount: file.columnCount,
    rowCount: file.rows.length,
    ...rowSummary(file),
  };
}

function rowSummary({ kind, rows }: DatevFile): object {
  switch (kind) {
    case 'bookings':
      return bookingSummary(rows);
    case 'partners':
      return {
        debtorCount: rows.filter((partner) => partner.kind === 'customer').length,
        creditorCount: rows.filter((partner) => partner.kind === 'supplier').length,
        partners: rows.map(({ account, name, town = '', bankAccounts }) => {
          return { account, name, town, iban: bankAccounts[0]?.iban ?? '' };
        }),
      };
    case 'account-names': {
      const names = rows.map(({ account, name }) => [account, name]);
      return { first: names[0], last: names.at(-1) };
    }
  }
}

function bookingSummary(rows: readonly DatevBooking[]): object {
  const buKeys: Record<string, number> = {};
  const movements: Record<string, Money> = {};
  for (const { taxKey, side, amount, account, contraAccount } of rows) {
    if (taxKey) buKeys[taxKey] = (buKeys[taxKey] ?? 0) + 1;
    const debit = side === 'debit' ? amount : amount.negated();
    movements[account] = (movements[account] ?? Money.zero).plus(debit);
    movements[contraAccount] = (movements[contraAccount] ?? Money.zero).minus(debit);
  }
  const sumOf = (side: string) =>
    Money.sum(rows.filter((row) => row.side === side).map(({ amount }) => amount));
  const currencies = new Set(rows.map(({ currency }) => currency));
  return {
    sumS: sumOf('debit'),
    sumH: sumOf('credit'),
    skontoSum: Money.sum(rows.map(({ discount }) => discount ?? Money.zero)),
    currencies: [...currencies].filter((currency) => currency !== 'EUR').sort(),
    buKeys,
    generalReversalFlagRows: rows.filter(({ generalReversal }) => generalReversal).length,
    rawMovementByAccount: movements,
  };
}

test.skipIf(!hasReference)('every reference file gives its expected figures', () => {
  const expected: object = JSON.parse(readReference('formats/datev/expected.json').toString());
  const files = Object.keys(expected).map(
    (name) => [name, readDatev(readReference(`formats/datev/${name}`))] as const,
  );
  const summaries = Object.fromEntries(files.map(([name, file]) => [name, summary(file)]));

  expect(files.length).toBeGreaterThan(0);
  expect(files.flatMap(([, { errors, warnings }]) => [...errors, ...warnings])).toEqual([]);
  expect(JSON.parse(JSON.stringify(summaries))).toEqual(expected);
});
