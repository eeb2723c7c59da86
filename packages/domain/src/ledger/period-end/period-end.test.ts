import { expect, test } from 'vitest';
import { Money } from '../../money/index.ts';
import { ageBandOf, amountWithin, rebookingCaseOf, valueHolding } from './index.ts';

test.each([
  ['2026-07-01', 'notDue'],
  ['2026-06-30', 'notDue'],
  ['2026-06-29', 'upTo30'],
  ['2026-05-31', 'upTo30'],
  ['2026-05-30', 'upTo60'],
  ['2026-04-01', 'upTo90'],
  ['2026-03-31', 'over90'],
  ['2020-01-01', 'over90'],
])('on 30 June, an item due on %s is %s', (dueDate, band) => {
  expect(ageBandOf(dueDate, '2026-06-30')).toBe(band);
});

// 1,100 dollars were booked as 1,000 euros.
test.each([
  ['AT', '1', '1.25', null, '-120.00'],
  ['AT', '1', '1', null, '0.00'],
  ['AT', '-1', '1', null, '-100.00'],
  ['AT', '-1', '1.25', null, '0.00'],
  ['DE', '1', '1', '2027-12-31', '100.00'],
  ['DE', '-1', '1.25', null, '120.00'],
  ['DE', '1', '1', '2028-01-01', '0.00'],
  ['DE', '1', '1.25', '2028-01-01', '-120.00'],
] as const)('%s, sign %s, rate %s, due %s: %s', (country, sign, rate, dueDate, expected) => {
  const foreignAmount = Money.of(1100).times(sign);
  const holding = { foreignAmount, bookValue: Money.of(1000).times(sign), dueDate };
  const { adjustment } = valueHolding(holding, { country, rate, date: '2026-12-31' });
  expect(adjustment.toString()).toBe(expected);
});

test.each([
  ['2027-03', 'sameYear'],
  ['2026-04', 'sameYear'],
  ['2027-04', 'laterYear'],
  ['2026-03', 'earlierYear'],
  ['2025-03', 'finalisedYear'],
])('in a year from April 2026, a service in %s is the case %s', (month, expected) => {
  const year = { start: '2026-04-01', end: '2027-03-31' };
  expect(rebookingCaseOf(month, year, '2025-03')).toBe(expected);
});

test.each([
  ['posting', false, '2026-01', '100.00'],
  ['service', false, '2026-01', '0.00'],
  ['service', false, '2026-02', '100.00'],
  ['posting', true, '2026-01', '33.33'],
  ['service', true, '2026-03', '33.34'],
] as const)('by %s date, spread %s, %s shows %s', (basis, spread, month, expected) => {
  const months = { spreadFrom: '2026-01', spreadTo: '2026-03' };
  const entry = {
    amount: Money.of(100),
    postingMonth: '2026-01',
    serviceMonth: '2026-02',
    ...months,
  };
  expect(amountWithin(entry, { basis, spread, from: month, to: month }).toString()).toBe(expected);
});
