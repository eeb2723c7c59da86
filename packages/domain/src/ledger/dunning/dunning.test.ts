import { expect, test } from 'vitest';
import { Money } from '../../money/index.ts';
import { lateInterest, planReminder, type Claim } from './index.ts';

const RULES = {
  levels: [
    { days: 7, fee: '0', interest: false },
    { days: 14, fee: '5', interest: true },
  ],
  interestRates: [
    { from: '2026-01-01', percent: '10' },
    { from: '2026-07-01', percent: '12' },
  ],
  minimum: '10',
};

function claim(open: string, dueDate: string, more: Partial<Claim> = {}): Claim {
  return { open: Money.of(open), dueDate, blocked: false, isCharge: false, ...more };
}

// 3,650 earns one euro a day at 10 %.
test.each([
  ['2026-03-01', '2026-03-31', '30'],
  ['2026-06-20', '2026-07-10', '22'],
  ['2026-06-30', '2026-07-01', '1.2'],
  ['2025-12-20', '2026-01-05', '5'],
  ['2026-03-01', '2026-03-01', '0'],
])('interest from %s to %s is %s', (since, until, interest) => {
  const { value } = lateInterest(Money.of(3650), since, until, RULES.interestRates);
  expect(value.toFixed()).toBe(interest);
});

test.each([
  ['on the last day of grace', claim('100', '2026-03-25'), 'waiting', 0],
  ['after it', claim('100', '2026-03-24'), 'due', 1],
  ['below the minimum', claim('9.99', '2026-03-01'), 'due', 0],
  ['when blocked', claim('100', '2026-03-01', { blocked: true }), 'blocked', 0],
  ['as a posted fee', claim('100', '2026-03-01', { isCharge: true }), 'charge', 0],
  ['soon after a reminder', reminded(1, '2026-03-18'), 'waiting', 0],
  ['two weeks after it', reminded(1, '2026-03-17'), 'due', 2],
  ['at the last level', reminded(2, '2026-03-10'), 'final', 0],
])('an item %s', (_, item, state, level) => {
  expect(planReminder([item], '2026-03-31', RULES)).toMatchObject({ level, items: [{ state }] });
});

function reminded(level: number, date: string): Claim {
  return claim('3650', '2026-03-01', { reached: { level, date } });
}

test('a letter nets credits, and charges interest only on the items at such a level', () => {
  const claims = [
    reminded(1, '2026-03-10'),
    claim('500', '2026-03-20'),
    claim('-150', '2026-04-15'),
    claim('900', '2026-03-31'),
  ];
  const { open, fee, interest, total } = planReminder(claims, '2026-03-31', RULES);
  expect([open, fee, interest, total].map(String)).toEqual(['4000.00', '5.00', '30.00', '4035.00']);
});

test('a payment on account that covers the arrears stops the letter', () => {
  const claims = [claim('500', '2026-03-01'), claim('-500', '2026-03-20')];
  expect(planReminder(claims, '2026-03-31', RULES).level).toBe(0);
});
