import { describe, expect, test } from 'vitest';
import { attempt } from '../../errors/index.ts';
import { Money } from '../../money/index.ts';
import { asset, column, sold } from '../testing/index.ts';
import { depreciationPlan, fiscalYearsStarting, type AssetFacts } from '../index.ts';

const degressive = { method: 'degressive', lifeYears: '5' } as const;

describe('degressive depreciation', () => {
  test('switches to linear once that gives as much', () => {
    // Third year: 4,900 / 3 = 1,633.33 against 30 % = 1,470.
    expect(column(asset('AT', '10000', '2026-01-10', degressive))).toBe(
      '3000 2100 1633.33 1633.33 1633.34',
    );
  });

  test('without the switch the last year takes the rest', () => {
    const facts = asset('AT', '10000', '2026-01-10', { ...degressive, switchToLinear: false });
    expect(column(facts)).toBe('3000 2100 1470 1029 2401');
  });

  test('half a first year leaves half a year more of life', () => {
    // Fourth year: 4,165 / 2.5 = 1,666 against 1,249.50; third: 5,950 / 3.5 = 1,700 against 1,785.
    expect(column(asset('AT', '10000', '2026-07-01', degressive))).toBe(
      '1500 2550 1785 1666 1666 833',
    );
  });

  test.each([
    ['2003-01-01', '8', '2400'],
    ['2022-12-31', '8', '250'],
    ['2024-04-01', '8', '1800'],
    ['2025-07-01', '8', '1800'],
    ['2026-01-01', '20', '1800'],
  ])('in Germany from %s over %s years starts with %s', (date, lifeYears, expected) => {
    const facts = asset('DE', '12000', date, { method: 'degressive', lifeYears });
    expect(column(facts).split(' ')[0]).toBe(expected);
  });

  test.each([
    // Over twenty years the linear rate is 5 %, so the factor decides; over five, the cap.
    ['2006-01-01', '3', '1500', '3000'],
    ['2010-01-01', '2.5', '1250', '2500'],
    ['2003-01-01', '2', '1000', '2000'],
  ])('in Germany the cap of %s goes with the factor %s', (date, _factor, ...expected) => {
    const firstYears = ['20', '5'].map((lifeYears) =>
      column(asset('DE', '10000', date, { method: 'degressive', lifeYears })).split(' ', 1),
    );
    expect(firstYears.flat()).toEqual(expected);
  });

  test('the commercial book is free of window and cap', () => {
    const facts = asset('DE', '1000', '2023-01-01', {
      ...degressive,
      ratePercent: '50',
      book: 'commercial',
    });
    expect(column(facts)).toBe('500 250 125 62.5 62.5');
  });
});

describe('buildings', () => {
  test('Austria takes three times and twice the rate, with no half-year rule', () => {
    const facts = asset('AT', '1000000', '2026-11-01', { method: 'accelerated-building' });
    expect(column(facts)).toBe(`75000 50000${' 25000'.repeat(35)}`);
    expect(column({ ...facts, assetClass: 'residential-building' })).toBe(
      `45000 30000${' 15000'.repeat(61)} 10000`,
    );
  });

  test('Germany takes the rate of the year of completion, by months', () => {
    const facts = asset('DE', '600000', '2026-09-01', { assetClass: 'residential-building' });
    expect(column(facts)).toBe(`6000${' 18000'.repeat(33)}`);
    expect(column({ ...facts, completed: '1970-01-01' })).toMatch(/^4000 12000 /);
    expect(column({ ...facts, method: 'degressive' })).toMatch(/^10000 29500 28025 /);
  });
});

describe('legal lives', () => {
  test('an Austrian car lasts eight years for tax, less its earlier use', () => {
    const car = asset('AT', '40000', '2026-01-01', { assetClass: 'car', lifeYears: '4' });
    expect(column(car)).toBe(`5000${' 5000'.repeat(7)}`);
    expect(column({ ...car, priorUseYears: '3' })).toBe(`8000${' 8000'.repeat(4)}`);
    expect(column({ ...car, book: 'commercial' })).toBe('10000 10000 10000 10000');
    expect(column({ ...car, country: 'DE' })).toBe('10000 10000 10000 10000');
  });

  test('goodwill lasts fifteen years', () => {
    expect(column(asset('DE', '15000', '2026-01-01', { assetClass: 'goodwill' }))).toBe(
      `1000${' 1000'.repeat(14)}`,
    );
  });
});

describe('fixed terms', () => {
  test('an electric vehicle takes its steps in full, even from December', () => {
    expect(column(asset('DE', '60000', '2025-12-15', { method: 'electric-vehicle' }))).toBe(
      '45000 6000 3000 3000 1800 1200',
    );
  });

  test('the pool runs to zero, whatever leaves it', () => {
    const facts = asset('DE', '900', '2026-11-01', {
      method: 'pool',
      memoValue: Money.of(1),
      disposal: sold('2027-03-15', '100'),
    });
    expect(column(facts)).toBe('180 180 180 180 180');
    expect(depreciationPlan(facts, []).disposal?.result.value.toFixed()).toBe('100');
    expect(column({ ...facts, book: 'commercial' })).toBe('180 45');
  });

  test('low-value assets go at once, each piece tested by itself', () => {
    expect(column(asset('AT', '3000', '2026-12-30', { method: 'low-value', quantity: 3 }))).toBe(
      '3000',
    );
  });

  test('the Austrian low-value limit is that of the start of the fiscal year', () => {
    const facts = asset('AT', '900', '2023-02-01', { method: 'low-value' });
    expect(() => depreciationPlan(facts, fiscalYearsStarting('04-01'))).toThrow('800.00');
  });
});

describe('investment incentives', () => {
  test('the deduction lowers the base in the tax book only', () => {
    const facts = asset('DE', '265441', '2010-01-01', {
      lifeYears: '10',
      investmentDeduction: Money.of(100000),
    });
    expect(column(facts)).toMatch(/^16544.1 /);
    expect(column({ ...facts, book: 'commercial' })).toMatch(/^26544.1 /);
  });

  test('special depreciation comes on top, and the rest is spread after five years', () => {
    // After five years: 100,000 − 45,000 − 40,000 = 15,000 over 5.5 years.
    const facts = asset('DE', '100000', '2026-07-01', {
      lifeYears: '10',
      specialPercentByYear: ['30', '10'],
    });
    expect(column(facts)).toBe(`5000${' 10000'.repeat(4)}${' 2727.27'.repeat(5)} 1363.65`);
    expect(column(facts, 'specialDepreciation')).toMatch(/^30000 10000( 0){9}$/);
  });

  test('special depreciation takes no more than is left', () => {
    const facts = asset('DE', '1000', '2026-01-01', {
      lifeYears: '4',
      specialPercentByYear: ['0', '0', '40'],
    });
    expect(column(facts, 'specialDepreciation')).toBe('0 0 250');
  });
});

const REFUSALS: [AssetFacts['country'], Partial<AssetFacts>, field: string, reason: string][] = [
  ['DE', { ...degressive, acquired: '2025-06-30' }, 'method', 'next available from 01/07/2025'],
  ['DE', { ...degressive, acquired: '2023-01-01' }, 'method', 'next available from 01/04/2024'],
  ['AT', { ...degressive, acquired: '2020-06-30' }, 'method', 'acquisition on 30/06/2020'],
  ['AT', { ...degressive, ratePercent: '30.01' }, 'ratePercent', '30% at most'],
  ['DE', { ...degressive, lifeYears: '14', ratePercent: '25' }, 'ratePercent', '21.42% at most'],
  ['AT', { ...degressive, assetClass: 'car' }, 'method', 'cars that emit'],
  ['AT', { ...degressive, priorUseYears: '1' }, 'method', 'only for new assets'],
  ['DE', { ...degressive, assetClass: 'business-building' }, 'method', 'business buildings'],
  ['AT', { assetClass: 'business-building', ratePercent: '3' }, 'ratePercent', '2.5% at most'],
  ['DE', { method: 'accelerated-building' }, 'method', 'only in Austria'],
  ['AT', { method: 'pool' }, 'method', 'only in Germany'],
  ['DE', { method: 'pool', cost: Money.of(250) }, 'method', 'above 250.00'],
  ['DE', { method: 'low-value', cost: Money.of('800.01') }, 'method', '800.00 a piece'],
  [
    'DE',
    { method: 'electric-vehicle', specialPercentByYear: ['5'] },
    'specialPercentByYear',
    'only with',
  ],
  [
    'DE',
    { acquired: '2023-12-31', lifeYears: '5', specialPercentByYear: ['21'] },
    'specialPercentByYear',
    '20% at most',
  ],
  [
    'DE',
    { lifeYears: '9', specialPercentByYear: ['0', '0', '0', '0', '0', '5'] },
    'specialPercentByYear',
    'first 5 years',
  ],
  ['DE', { investmentDeduction: Money.of('5000.01') }, 'investmentDeduction', '5,000.00 at most'],
  ['AT', {}, 'lifeYears', 'needs a useful life'],
  ['AT', { ratePercent: '0.0001' }, 'ratePercent', 'longer than 200 years'],
  ['AT', { ratePercent: '0' }, 'ratePercent', 'above 0%'],
  ['AT', { cost: Money.of(-1) }, 'cost', 'not be negative'],
  ['AT', { scrapValue: Money.of(10001) }, 'scrapValue', 'above the cost'],
  ['AT', { inService: '2026-02-28' }, 'inService', 'before the acquisition'],
  ['AT', { disposal: sold('2026-02-28') }, 'disposal.date', 'before the acquisition'],
];

test.each(REFUSALS)('%s refuses %j at %s: %s', (country, more, field, reason) => {
  const refusal = attempt(() => depreciationPlan(asset(country, '10000', '2026-03-01', more), []));
  expect(refusal).toMatchObject({
    path: field.split('.'),
    message: expect.stringContaining(reason),
  });
});
