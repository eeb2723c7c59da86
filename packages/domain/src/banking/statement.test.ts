import { expect, test } from 'vitest';
import { Money } from '../money/index.ts';
import {
  isAccountOf,
  linesOf,
  marksOf,
  newEntries,
  type Statement,
  type StatementEntry,
  type Transaction,
} from './index.ts';

const IBAN = 'DE89370400440532013000';

function entry(amount: string, ...transactions: Transaction[]): StatementEntry {
  return {
    line: 1,
    amount: Money.of(amount),
    bookingDate: '2026-03-02',
    reversal: false,
    transactions,
  };
}

function statement(
  opening: string | null,
  entries: StatementEntry[],
  source: Statement['source'] = 'mt940',
): Statement {
  const date = '2026-03-02';
  const sum = Money.sum(entries.map(({ amount }) => amount));
  const balances = opening && {
    opening: { amount: Money.of(opening), date },
    closing: { amount: Money.of(opening).plus(sum), date },
  };
  return { source, account: IBAN, currency: 'EUR', entries, notBookedCount: 0, ...balances };
}

function countNew(next: Statement, ...known: Statement[]) {
  return newEntries(
    next,
    known.map((each) => ({ ...each, entries: each.entries.map(marksOf) })),
  ).length;
}

const rent = entry('50.00', { iban: IBAN, text: 'Miete Garage März' });
const part = (amount: string) => ({ amount: Money.of(amount), name: 'Huber', text: 'RE' });
const amountsOf = (given: StatementEntry) => linesOf(given).map(({ amount }) => amount.toString());

test('a batch splits into its payments and what they leave over', () => {
  expect(amountsOf(entry('-6.00', part('-3.50'), part('-2.50')))).toEqual(['-3.50', '-2.50']);
  expect(amountsOf(entry('-9.00', part('-3.50'), part('-2.50')))).toEqual([
    '-3.50',
    '-2.50',
    '-3.00',
  ]);
  expect(amountsOf(entry('-6.00', part('-3.50'), {}))).toEqual(['-6.00']);
  expect(amountsOf(entry('-53.00', part('-50.00')))).toEqual(['-53.00']);
});

test('salaries stay one sum without names', () => {
  const salaries = entry('-6.00', { ...part('-3.50'), isSalary: true }, part('-2.50'));
  expect(linesOf(salaries)).toMatchObject([{ name: null, text: '', isSalary: true }]);
});

test('the same statement adds nothing, and a longer one only what is new', () => {
  const twins = statement('100.00', [rent, rent]);
  expect(countNew(twins)).toBe(2);
  expect(countNew(twins, twins)).toBe(0);
  expect(countNew(statement('100.00', [rent, rent, rent]), twins)).toBe(1);
  const evenDay = statement('100.00', [rent, entry('-50.00')]);
  expect(countNew(evenDay, evenDay)).toBe(0);
});

test('twins on later pages of a day stay', () => {
  const pages = [statement('100.00', [rent]), statement('150.00', [entry('7.00')])];
  const third = statement('157.00', [rent]);
  expect(countNew(third, ...pages)).toBe(1);
  expect(countNew(third, ...pages, third)).toBe(0);
});

test('another format brings the same entries again, but not those of another payer', () => {
  const known = statement('100.00', [rent, entry('-6.00', { text: 'SAMMLER' })]);
  const cut = entry('50.00', { iban: IBAN, text: 'MIETE GARAGE MAERZ IBAN: DE89' });
  const batch = entry('-6.00', part('-3.50'), part('-2.50'));
  const other = entry('50.00', { iban: 'AT611904300234573201', text: 'Miete Garage März' });
  expect(countNew(statement(null, [cut, batch], 'camt.052'), known)).toBe(0);
  expect(countNew(statement(null, [other], 'camt.052'), known)).toBe(1);
});

test.each([
  [IBAN, 'DE89 3704 0044 0532 0130 00', true],
  [IBAN, '37040044/532013000', true],
  [IBAN, '37040044/0532013000EUR', true],
  [IBAN, '50010517/532013000', false],
  ['AT611904300234573201', '//AT19043/00234573201/EUR', true],
  ['AT611904300234573201', IBAN, false],
])('%s as %s: %s', (iban, stated, expected) => {
  expect(isAccountOf(iban, stated)).toBe(expected);
});
