import { expect, test } from 'vitest';
import { asset, sold, yearIn } from '../testing/index.ts';
import { imputedThrough, type AssetFacts } from '../index.ts';

function imputed(facts: AssetFacts, lifeYears: string, replacementIndex: string, month: string) {
  const { inService = null } = facts;
  const terms = { inService, lifeYears, acquisitionIndex: '100', replacementIndex };
  return imputedThrough(terms, yearIn(facts, 2026), month);
}

test.each([
  ['87558.30', '16', '103', '90185.05', '469.71', '1409.14'],
  ['35215.54', '14', '103', '36272.01', '215.90', '647.71'],
  ['82548.13', '10', '103', '85024.57', '708.53', '2125.61'],
  ['7105', '8', '100', '7105.00', '74.01', '222.03'],
  ['516385.60', '25', '100', '516385.60', '1721.29', '5163.86'],
  ['905286.62', '25', '100', '905286.62', '3017.63', '9052.87'],
  ['3402.15', '9', '100', '3402.15', '31.50', '94.50'],
  ['42422.52', '8', '100', '42422.52', '441.90', '1325.70'],
  ['8654.22', '5', '100', '8654.22', '144.24', '432.71'],
])('%s over %s years at index %s, long after its life', (cost, life, index, ...expected) => {
  const facts = asset('AT', cost, '1990-01-01', { lifeYears: '5', memoValue: undefined });
  const [february, march] = ['2026-02', '2026-03'].map((month) =>
    imputed(facts, life, index, month),
  );
  const period = march?.due.value.minus(february?.due.value ?? 0);
  expect(
    [march?.replacementValue.value, period, march?.due.value].map((value) => value?.toFixed(2)),
  ).toEqual(expected);
});

test('the first month counts by days, and a disposal ends it', () => {
  const facts = asset('AT', '12000', '2026-04-16', {
    lifeYears: '5',
    disposal: sold('2026-06-20'),
  });
  expect(imputed(facts, '10', '100', '2026-12')?.due.value.toFixed()).toBe('250');
});

test('a life of zero takes back, an index of zero stops', () => {
  const facts = asset('AT', '12000', '2025-01-01', { lifeYears: '5' });
  expect(imputed(facts, '0', '100', '2026-06')?.due.value.toFixed()).toBe('0');
  expect(imputed(facts, '10', '0', '2026-06')).toBeUndefined();
});
