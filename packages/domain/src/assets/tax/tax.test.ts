import { describe, expect, test } from 'vitest';
import { twelveMonthsFrom } from '../../calendar/index.ts';
import { attempt } from '../../errors/index.ts';
import { Money } from '../../money/index.ts';
import { asset, column, sold, yearIn, yearsOf } from '../testing/index.ts';
import {
  allowancesOf,
  checkAllowance,
  earlyReserveYears,
  hiddenReserveYears,
  leasingItem,
  luxuryCut,
  proposedAssessedValue,
  reserveIn,
  type AssetFacts,
} from '../index.ts';

const plain = (value: unknown) => JSON.parse(JSON.stringify(value));

test('a hidden reserve is released in step with depreciation, and by a disposal', () => {
  const facts = asset('AT', '100000', '2007-12-01', {
    lifeYears: '10',
    hiddenReserve: Money.of(50000),
  });
  const years = hiddenReserveYears(facts, yearsOf(facts));
  expect(plain(years[0])).toMatchObject({ added: '50000.00', released: '2500.00' });
  expect(plain(reserveIn(years, '2009-01-01'))).toMatchObject({
    opening: '42500.00',
    released: '5000.00',
    closing: '37500.00',
  });
  const disposed = { ...facts, disposal: sold('2009-02-01') };
  expect(plain(hiddenReserveYears(disposed, yearsOf(disposed)).at(-1)).released).toBe('42500.00');
});

test('early depreciation makes a reserve that the last years release', () => {
  const facts = asset('AT', '100000', '2009-05-12', { lifeYears: '10', earlyPercent: '30' });
  const years = earlyReserveYears(facts, yearsOf(facts));
  expect(plain(years[0]).added).toBe('20000.00');
  expect(years.map(({ released }) => released.decimal.toFixed()).join(' ')).toBe(
    '0 0 0 0 0 0 0 0 10000 10000',
  );
});

test.each([
  ['87558.30', '2856', '13134.00'],
  ['35215.54', '2460', '5283.00'],
  ['3402.15', '366', '511.00'],
  ['82548.13', '1', '12383.00'],
  ['8654.22', '1', '1299.00'],
  ['102500', '81998', '81998.00'],
])('the assessed value of %s at a book value of %s', (closingCost, closingValue, expected) => {
  expect(proposedAssessedValue({ closingCost, closingValue }, 15).toString()).toBe(expected);
});

describe('the investment allowance', () => {
  const claim = (
    cost: string,
    date: string,
    allowancePercent: string,
    more: Partial<AssetFacts> = {},
  ) => asset('AT', cost, date, { lifeYears: '5', allowancePercent, ...more });

  test.each([
    [claim('1000', '2025-10-31', '20'), 'asset-rate-too-high'],
    [claim('1000', '2026-06-01', '22'), 'asset-rate-too-high'],
    [claim('1000', '2026-06-01', '20', { lifeYears: '3' }), 'asset-allowance-excluded'],
    [claim('1000', '2026-06-01', '20', { assetClass: 'car' }), 'asset-class-excluded'],
    [claim('1000', '2022-12-31', '10'), 'asset-outside-legal-window'],
  ])('is refused where the law excludes it (%#)', (facts, code) => {
    expect(attempt(() => checkAllowance(facts))).toMatchObject({
      code,
      path: ['allowancePercent'],
    });
  });

  test.each([
    // The cap of a million goes to the higher rate first.
    [
      '2026',
      [claim('900000', '2026-02-01', '20'), claim('300000', '2026-03-01', '22', { eco: true })],
      ['140000.00', '66000.00'],
    ],
    // Two twelfths of the cap at 20 %, the other 33,333.33 at 10 %.
    ['2025', [claim('200000', '2025-11-15', '20')], ['36666.66']],
  ])('keeps to the cap of %s', (year, claims, expected) => {
    const allowances = allowancesOf(claims, twelveMonthsFrom(`${year}-01-01`));
    expect(claims.map((one) => allowances.get(one)?.amount.toString())).toEqual(expected);
  });
});

describe('cars', () => {
  test.each([
    ['50000', { assetClass: 'car' }, '1250.00'],
    ['40000', { assetClass: 'car' }, '0.00'],
    ['40000', { assetClass: 'zero-emission-car' }, '833.33'],
    [
      '32000',
      { assetClass: 'car', listPrice: Money.of(80000), firstRegistered: '2022-01-01' },
      '2000.00',
    ],
    [
      '32000',
      { assetClass: 'car', listPrice: Money.of(80000), firstRegistered: '2020-12-01' },
      '0.00',
    ],
  ] as const)('the luxury cut of %s with %j', (cost, more, expected) => {
    const facts = asset('AT', cost, '2026-01-01', more);
    expect(luxuryCut(facts, yearIn(facts, 2026)).toString()).toBe(expected);
  });

  test('the leasing item is what is repaid beyond depreciation, until the lease ends', () => {
    const lease = { price: Money.of(32000), residual: Money.of(8000), months: 48 };
    const facts = asset('AT', '0', '2026-01-01', { assetClass: 'car', lease });
    const items = [2026, 2027, 2028, 2029].map((year) =>
      leasingItem(facts, [], twelveMonthsFrom(`${year}-01-01`)),
    );
    expect(plain(items)).toEqual(['2000.00', '4000.00', '6000.00', '0.00']);
  });
});

test('green housing takes three times the rate for three years', () => {
  const more = {
    method: 'accelerated-building',
    assetClass: 'residential-building',
    eco: true,
  } as const;
  expect(column(asset('AT', '1000000', '2025-09-01', more))).toMatch(/^45000 45000 45000 15000 /);
});

test('new rental flats take special depreciation on a capped base', () => {
  const more = {
    assetClass: 'residential-building',
    livingArea: '100',
    specialPercentByYear: ['5', '5', '5', '5'],
  } as const;
  expect(column(asset('DE', '500000', '2026-01-01', more), 'specialDepreciation')).toMatch(
    /^(20000 ){4}0 /,
  );
  expect(() => column(asset('DE', '520001', '2026-01-01', more))).toThrow('5,200.00');
});

test.each([
  [['5', '5'], '500 500 0 0 0'],
  [['10', '5', '5'], '1000 500 500 0 0'],
])('special depreciation of %j percent', (specialPercentByYear, expected) => {
  const facts = asset('DE', '10000', '2010-01-01', { lifeYears: '10', specialPercentByYear });
  expect(column(facts, 'specialDepreciation')).toBe(`${expected} 0 0 0 0 0`);
});
