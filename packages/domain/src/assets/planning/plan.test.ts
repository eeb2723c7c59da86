import { describe, expect, test } from 'vitest';
import { amountOf, explain } from '../../explanation/index.ts';
import { Money } from '../../money/index.ts';
import { asset, column, sold } from '../testing/index.ts';
import { depreciationPlan, fiscalYearsStarting } from '../index.ts';

describe('linear depreciation', () => {
  test('spreads cost evenly over the life', () => {
    const facts = asset('AT', '15000', '2008-02-15', { lifeYears: '5' });
    expect(column(facts)).toBe('3000 3000 3000 3000 3000');
    expect(column(facts, 'openingValue')).toBe('0 12000 9000 6000 3000');
  });

  test('a purchase in the first half-year takes the full annual amount', () => {
    const facts = asset('AT', '2000', '2010-04-08', { lifeYears: '10' });
    expect(column(facts)).toBe(`${'200 '.repeat(9)}200`);
  });

  test('a stop value ends it without changing the annual amount', () => {
    const facts = asset('AT', '10000', '2010-01-01', { lifeYears: '10', stopValue: Money.of(500) });
    expect(column(facts)).toBe(`${'1000 '.repeat(9)}500`);
  });

  test('a scrap value lowers the annual amount', () => {
    const facts = asset('AT', '100000', '2010-01-01', {
      lifeYears: '10',
      scrapValue: Money.of(20000),
    });
    expect(column(facts)).toBe(`${'8000 '.repeat(9)}8000`);
  });

  test('the last year takes the rounding rest and leaves the memo value', () => {
    const facts = asset('AT', '1000', '2026-01-01', { lifeYears: '3', memoValue: Money.of(1) });
    expect(column(facts)).toBe('333.33 333.33 332.34');
  });

  test('the first-year share applies to the unrounded annual amount, half a cent going up', () => {
    // 100.30 / 3 × 9 / 12 = 25.075
    expect(column(asset('DE', '100.30', '2026-04-01', { lifeYears: '3' }))).toBe(
      '25.08 33.43 33.43 8.36',
    );
  });

  test('a rate can stand in for the life', () => {
    expect(column(asset('AT', '1000', '2026-01-01', { ratePercent: '30' }))).toBe(
      '300 300 300 100',
    );
  });

  test('the remaining life counts the first year by its share', () => {
    const facts = asset('AT', '1000', '2002-12-01', { lifeYears: '10' });
    expect(column(facts, 'remainingLife')).toMatch(/^114 102 90 78 /);
  });

  test.each([{ inService: null, lifeYears: '5' }, { lifeYears: '0' }, { method: 'none' }] as const)(
    'nothing depreciates with %o',
    (more) => {
      expect(column(asset('DE', '5000', '2026-03-01', more), 'closingValue')).toBe('5000');
    },
  );
});

describe('the first year', () => {
  test.each([
    ['half-year', '2026-06-30', '3650 3650'],
    ['half-year', '2026-07-01', '1825 3650 1825'],
    ['monthly', '2026-10-31', '912.5 3650 2737.5'],
    ['full-year', '2026-12-31', '3650 3650'],
    ['half', '2026-01-01', '1825 3650 1825'],
    ['daily', '2026-12-22', '100 3650 3550'],
  ] as const)('%s from %s', (firstYearRule, date, expected) => {
    expect(column(asset('AT', '7300', date, { lifeYears: '2', firstYearRule }))).toBe(expected);
  });

  test.each([
    ['2010-06-05', '1000'],
    ['2010-08-10', '500'],
  ])('bought on 5 June and in service from %s takes %s of 1,000', (inService, expected) => {
    const facts = asset('AT', '10000', '2010-06-05', { lifeYears: '10', inService });
    expect(column(facts).split(' ')[0]).toBe(expected);
  });

  test('Austria starts with first use, Germany with the acquisition', () => {
    const more = { lifeYears: '2', inService: '2027-08-10' };
    expect(column(asset('AT', '2400', '2026-11-05', more))).toBe('0 600 1200 600');
    expect(column(asset('DE', '2400', '2026-11-05', more))).toBe('200 1200 1000');
  });
});

describe('fiscal years', () => {
  test('the half year is measured within a shifted year', () => {
    const april = fiscalYearsStarting('04-01');
    const from = (date: string) => asset('AT', '2000', date, { lifeYears: '2' });
    expect(column(from('2026-09-30'), 'depreciation', april)).toBe('1000 1000');
    expect(column(from('2027-02-01'), 'depreciation', april)).toBe('500 1000 500');
  });

  const changeOfYear = [{ start: '2026-01-01', end: '2026-03-31' }];

  test('a short year takes half in Austria and its months in Germany', () => {
    const facts = asset('AT', '3600', '2025-01-01', { lifeYears: '3' });
    expect(column(facts, 'depreciation', changeOfYear)).toBe('1200 600 1200 600');
    expect(column({ ...facts, country: 'DE' }, 'depreciation', changeOfYear)).toBe(
      '1200 300 1200 900',
    );
  });

  test('known years are continued in both directions and across a gap', () => {
    const known = [{ start: '2027-01-01', end: '2027-12-31' }, ...changeOfYear];
    const { years } = depreciationPlan(asset('DE', '1', '2025-05-01', { lifeYears: '3' }), known);
    expect(years.map(({ fiscalYear }) => `${fiscalYear.start} ${fiscalYear.end}`)).toEqual([
      '2025-01-01 2025-12-31',
      '2026-01-01 2026-03-31',
      '2026-04-01 2026-12-31',
      '2027-01-01 2027-12-31',
      '2028-01-01 2028-12-31',
    ]);
  });

  test.each(['04-15', '13-01'])('cannot start on %s', (start) => {
    expect(() => fiscalYearsStarting(start)).toThrow('first of a month');
  });
});

describe('a disposal', () => {
  test.each([
    ['monthly', '2007-11-20', '1100'],
    ['monthly', '2007-11-01', '1000'],
    ['monthly', '2007-01-01', '0'],
    ['half-year', '2007-06-30', '600'],
    ['half-year', '2007-07-01', '1200'],
    ['full-year', '2007-01-02', '1200'],
    ['none', '2007-12-31', '0'],
    ['daily', '2007-03-14', '240'],
  ] as const)('%s on %s takes %s', (disposalRule, date, expected) => {
    const facts = asset('AT', '6000', '2006-01-01', {
      lifeYears: '5',
      disposalRule,
      disposal: sold(date),
    });
    expect(column(facts)).toBe(`1200 ${expected}`);
  });

  test.each([
    ['AT', '2026-08-31', '600'],
    ['AT', '2026-09-15', '1200'],
    ['DE', '2026-08-31', '600'],
  ] as const)(
    'in the first year counts the time between the dates (%s, %s)',
    (country, date, expected) => {
      expect(
        column(asset(country, '6000', '2026-03-01', { lifeYears: '5', disposal: sold(date) })),
      ).toBe(expected);
    },
  );

  test('takes the book value out and gives the gain', () => {
    // 23,500 − 1,958.33 − 4 × 3,916.67 − 979.17 = 4,895.82
    const facts = asset('AT', '23500', '2005-10-10', {
      lifeYears: '6',
      disposalRule: 'monthly',
      disposal: sold('2010-03-23', '5000'),
    });
    expect(column(facts, 'disposedValue')).toBe('0 0 0 0 0 4895.82');
    expect(column(facts, 'closingValue')).toMatch(/ 0$/);
    expect(depreciationPlan(facts, []).disposal?.result.value.toFixed(2)).toBe('104.18');
  });

  test('long after the life removes only the memo value', () => {
    const facts = asset('AT', '900', '2020-01-01', {
      lifeYears: '1',
      memoValue: Money.of(1),
      disposal: sold('2023-05-05'),
    });
    expect(column(facts, 'closingValue')).toBe('1 1 1 0');
    expect(depreciationPlan(facts, []).disposal?.result.value.toFixed(2)).toBe('-1.00');
  });
});

test('an amount explains itself down to the statute', () => {
  const facts = asset('AT', '32000', '2026-09-01', { lifeYears: '5', assetClass: 'car' });
  const [first] = depreciationPlan(facts, []).years.map(({ depreciation }) => depreciation);
  expect(first && amountOf(first).toString()).toBe('2000.00');
  expect(first && explain(first, 'en').operands).toMatchObject([
    {
      label: 'Annual depreciation',
      operands: [
        { label: 'Cost', value: '32000.00' },
        { operands: [{ value: '5' }, { value: '8', law: { statute: '§ 8 Abs. 6 EStG 1988' } }] },
      ],
    },
    { value: '0.5' },
  ]);
});
