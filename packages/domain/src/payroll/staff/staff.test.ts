import { expect, test } from 'vitest';
import { isAustrianTaxNumber, isIban, isSvNumber } from '../../identifiers/index.ts';
import { Money } from '../../money/index.ts';
import { birthDateIn } from './birth-date.ts';
import { splitByWeights } from './cost-shares.ts';
import { raised } from './raise.ts';
import { isValidIn } from './validity.ts';

test('constants and standing wage types by their validity', () => {
  const rows = [
    { from: '2006-01', to: '2007-06', value: 2100 },
    { from: '2007-07', to: '2009-12', value: 2163 },
    { from: '2010-01', to: null, value: 2270 },
  ];
  expect(
    ['2007-06', '2008-03', '2012-05'].map(
      (month) => rows.find((row) => isValidIn(row, month))?.value,
    ),
  ).toEqual([2100, 2163, 2270]);
  expect(
    ['2012-06', '2012-07'].map((month) => isValidIn({ from: null, to: null, onlyIn: 6 }, month)),
  ).toEqual([true, false]);
});

test('costs are split by weights', () => {
  expect(splitByWeights(Money.of(1000), ['38.50', '115.50', '23.25']).map(String)).toEqual([
    '217.21',
    '651.62',
    '131.17',
  ]);
  expect(splitByWeights(Money.of(100), ['1', '2']).map(String)).toEqual(['33.33', '66.67']);
});

test('a raise keeps between its limits', () => {
  const cents = { roundTo: '0.01', rounding: 'commercial' } as const;
  expect(
    ['1500', '3000'].map((old) =>
      raised(old, { ...cents, percent: '2.3', leastIncrease: '40', mostIncrease: '50' }).toFixed(),
    ),
  ).toEqual(['1540', '3050']);
  const olds = ['1500', '1545', '1854', '2100', '2270', '3090', '3193', '3605'];
  expect(
    olds.map((old) =>
      raised(old, { ...cents, percent: '5', leastIncrease: '100', mostIncrease: '200' }).toFixed(),
    ),
  ).toEqual(['1600', '1645', '1954', '2205', '2383.5', '3244.5', '3352.65', '3785.25']);
});

test('identifiers from the examples are valid', () => {
  expect([
    isIban('AT242011130001039231'),
    isSvNumber('6016060566'),
    isSvNumber('4539250669'),
    isAustrianTaxNumber('091138115'),
  ]).toEqual([true, true, true, true]);
});

test.each([
  ['6016 060566', '1966-05-06'],
  ['1237010180', '1980-01-01'],
  ['1233010108', '2008-01-01'],
  ['1238010180', undefined],
  ['1231011377', undefined],
])('the SV number %s proposes %s', (svNumber, date) => {
  expect(birthDateIn(svNumber, 2026)).toBe(date);
});
