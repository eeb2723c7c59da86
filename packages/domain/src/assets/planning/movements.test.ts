import { describe, expect, test } from 'vitest';
import { attempt } from '../../errors/index.ts';
import { Money } from '../../money/index.ts';
import { asset, column, inEuros, moved, sold, yearIn, yearsOf } from '../testing/index.ts';
import { checkWriteUps, depreciationPlan, type AssetFacts } from '../index.ts';

const times = (count: number, amount: string) => Array(count).fill(amount).join(' ');
const takenOver = (date: string, value: string, remainingYears?: string) => ({
  takeover: { date, bookValue: Money.of(value), remainingYears },
});

describe('whole euros', () => {
  test('the annual amount is rounded up, and the first year absorbs the cents', () => {
    const facts = inEuros('5233.66', '2004-04-28', { lifeYears: '15' });
    expect(column(facts)).toBe(`348.66 ${times(13, '349')} 347`);
    expect(yearIn(facts, 2009)).toMatchObject({ openingCost: '5233.66', openingValue: '3489.00' });
    expect(yearIn(facts, 2011)).toMatchObject({ closingValue: '2442.00', remainingMonths: '84' });
  });

  test.each([
    ['612.50', '3', '204.5 205 202'],
    ['82548.13', '10', `8255.13 ${times(8, '8255')} 8252`],
  ])('%s over %s years', (cost, lifeYears, expected) => {
    expect(column(inEuros(cost, '2010-01-01', { lifeYears }))).toBe(expected);
  });

  test('the investment deduction lowers the base', () => {
    const more = { country: 'DE', lifeYears: '10', investmentDeduction: Money.of(100000) } as const;
    expect(yearIn(inEuros('265441', '2010-01-01', more), 2010)).toMatchObject({
      additions: '165441.00',
      annual: '16545.00',
    });
  });

  test('a disposal value is rounded down', () => {
    const more = {
      lifeYears: '6',
      disposalRule: 'monthly',
      disposal: sold('2010-03-23', '5000'),
    } as const;
    const facts = inEuros('23500', '2005-10-10', more);
    expect(yearIn(facts, 2009).annual).toBe('3917.00');
    expect(yearIn(facts, 2010).disposedValue).toBe('4894.00');
    expect(depreciationPlan(facts, []).disposal?.result.value.toFixed()).toBe('106');
  });

  test('two buildings and their land add up', () => {
    const stated = { annualAmount: Money.of(36212), ...takenOver('2010-01-01', '181046') };
    const hall = inEuros('905286.62', '1990-01-01', { lifeYears: '25', ...stated });
    const office = inEuros('303562', '2004-01-01', { lifeYears: '25' });
    const land = inEuros('516385.60', '1990-01-01', { assetClass: 'land' });
    expect(column(hall)).toBe(`${times(4, '36212')} 36197`);
    const years = [hall, office, land].map((facts) => yearIn(facts, 2010));
    const totals = (['closingCost', 'charge', 'closingValue'] as const).map((name) =>
      Money.sum(years.map((year) => Money.of(year[name]))).toString(),
    );
    expect(totals).toEqual(['1725234.22', '48355.00', '879780.60']);
  });
});

describe('steps', () => {
  test.each([
    ['4 x 10; 3 x 5; 18 x 2,5', `${times(4, '100')} ${times(3, '50')} ${times(18, '25')}`],
    ['30x2;40x1', `${times(30, '20')} ${times(40, '10')}`],
    ['3 x 100/3', '333.33 333.33 333.34'],
  ])('%s', (steps, expected) => {
    expect(column(asset('DE', '1000', '2010-01-01', { method: 'stepped', steps }))).toBe(expected);
  });

  test('half a first year takes half its step', () => {
    const more = { method: 'stepped', steps: '10 x 10', firstYearRule: 'half' } as const;
    expect(column(asset('AT', '1000', '2010-06-05', more))).toBe(`50 ${times(9, '100')} 50`);
  });
});

describe('a taken-over asset', () => {
  const old = (more: Partial<AssetFacts>) =>
    asset('AT', '10000', '2020-01-01', { lifeYears: '10', ...more });

  test('has no year before, and goes on as planned', () => {
    expect(column(old({ takeover: { date: '2026-01-01' } }))).toBe(times(4, '1000'));
  });

  test('is planned from its remaining value and life', () => {
    expect(column(old(takenOver('2026-01-01', '1000')))).toBe(times(4, '250'));
    expect(column(old(takenOver('2026-01-01', '9000', '1.5')))).toBe('6000 3000');
    expect(column(old(takenOver('2031-01-01', '70')))).toBe('70');
  });

  test('holds only the cost that has not left', () => {
    const takeover = { date: '2026-01-01', disposedCost: Money.of(2500) };
    expect(yearIn(old({ takeover }), 2026)).toMatchObject({
      openingCost: '7500.00',
      openingValue: '3000.00',
      charge: '750.00',
    });
  });
});

describe('a partial disposal', () => {
  test('takes its share of the value, less its depreciation', () => {
    const movements = [moved('partial-disposal', '2026-09-01', '10000')];
    expect(
      yearIn(asset('AT', '40000', '2026-01-01', { lifeYears: '5', movements }), 2026),
    ).toMatchObject({
      disposalDepreciation: '2000.00',
      disposedValue: '8000.00',
      charge: '8000.00',
      closingValue: '24000.00',
    });
  });

  test.each([
    ['35215.54', '5024', '2516', '729.52', ['78.00', '26.08', '2486.00', '2460.00', '34486.02']],
    ['3402.15', '749', '379', '70.48', ['11.00', '4.52', '372.00', '366.00', '3331.67']],
  ])('of %s spreads the rest over the remaining life', (cost, value, annual, part, expected) => {
    const year = yearIn(
      inEuros(cost, '1998-01-01', {
        lifeYears: '14',
        annualAmount: Money.of(annual),
        ...takenOver('2010-01-01', value),
        movements: [moved('partial-disposal', '2010-04-19', part)],
      }),
      2010,
    );
    expect([
      year.disposedValue,
      year.disposalDepreciation,
      year.charge,
      year.closingValue,
      year.closingCost,
    ]).toEqual(expected);
  });

  test('of a negative amount raises cost and value by the same share', () => {
    // A quarter of 24,000 comes in, less the 1,000 that it would have taken until March.
    const movements = [moved('partial-disposal', '2026-03-10', '-10000')];
    const facts = asset('AT', '40000', '2024-01-01', { lifeYears: '5', movements });
    expect(yearIn(facts, 2026)).toMatchObject({
      closingCost: '50000.00',
      disposalDepreciation: '-1000.00',
      disposedValue: '-5000.00',
      charge: '9000.00',
      closingValue: '20000.00',
    });
    expect(column(facts)).toBe('8000 8000 9000 10000 10000');
  });

  test('never depreciates more than is left', () => {
    const more = {
      lifeYears: '10',
      annualAmount: Money.of(1000),
      ...takenOver('2026-01-01', '100'),
    };
    const movements = [moved('partial-disposal', '2026-12-01', '5000')];
    expect(yearIn(asset('AT', '10000', '2020-01-01', { ...more, movements }), 2026)).toMatchObject({
      disposalDepreciation: '50.00',
      disposedValue: '0.00',
    });
  });
});

describe('later cost', () => {
  test('of the first year joins the base', () => {
    const movements = [moved('subsequent-cost', '2011-06-25', '320')];
    const facts = inEuros('4169', '2011-02-12', { lifeYears: '4', movements });
    expect(column(facts)).toBe('1123 1123 1123 1119');
    expect(yearIn(facts, 2011).additions).toBe('4489.00');
  });

  test.each([
    ['2026-03-01', '1000 1000 1350 1350'],
    // 700 over the year and a half that remains.
    ['2026-09-01', '1000 1000 1233.33 1466.67'],
  ])('from %s spreads over the remaining life only', (date, expected) => {
    const movements = [moved('subsequent-cost', date, '700')];
    expect(column(asset('AT', '4000', '2024-01-01', { lifeYears: '4', movements }))).toBe(expected);
  });

  test('a grant lowers the depreciation of its own year', () => {
    const movements = [moved('grant', '2026-05-01', '600')];
    expect(column(asset('AT', '4000', '2024-01-01', { lifeYears: '4', movements }))).toBe(
      '1000 1000 700 700',
    );
  });

  test('a grant shown gross dissolves like an asset', () => {
    expect(column(asset('AT', '-900', '2026-01-01', { assetClass: 'grant', lifeYears: '3' }))).toBe(
      '-300 -300 -300',
    );
  });

  test('an asset without cost starts with its transfer', () => {
    const movements = [moved('transfer-in', '2027-10-01', '2400')];
    expect(column(asset('DE', '0', '2026-01-01', { lifeYears: '2', movements }))).toBe(
      '0 300 1200 900',
    );
  });
});

describe('revaluations', () => {
  const writeUp = moved('write-up', '2003-12-31', '1824');
  const press = inEuros('87558.30', '1995-09-23', {
    lifeYears: '16',
    ...takenOver('1998-01-01', '73875'),
  });

  test('a write-up is spread anew, a manual amount is not', () => {
    const facts = { ...press, movements: [writeUp, moved('manual', '2010-12-31', '6000')] };
    expect(column(facts)).toBe(`${times(6, '5473')} ${times(6, '5715')} 6000 2570`);
    expect(yearIn({ ...press, movements: [writeUp] }, 2010).closingValue).toBe('2856.00');
  });

  test('the year after a manual amount takes what is left', () => {
    const movements = [moved('manual', '2010-12-31', '6000')];
    expect(column({ ...press, ...takenOver('2010-01-01', '9055'), movements })).toBe('6000 3054');
  });

  test('a write-up only undoes write-downs', () => {
    const down = moved('unscheduled', '2001-12-31', '5000');
    expect(() => checkWriteUps({ ...press, movements: [down, writeUp] }, [])).not.toThrow();
    expect(() => checkWriteUps({ ...press, movements: [writeUp] }, [])).toThrow('41,038.00');
  });

  test.each([
    ['1200', '80798.00', '8034.00', `${times(11, '6734')} 6723`],
    ['1000', '80998.00', '7834.00', `${times(11, '6750')} 6747`],
  ])(
    '%s written down at the end of a year counts in its charge',
    (amount, closingValue, charge, later) => {
      const movements = [moved('unscheduled', '2010-12-31', amount)];
      const facts = inEuros('102500', '2008-03-11', { lifeYears: '15', movements });
      expect(column(facts)).toBe(`${times(3, '6834')} ${later}`);
      expect(yearIn(facts, 2010)).toMatchObject({ closingValue, charge });
    },
  );

  test('a write-down at the start lowers the same year', () => {
    const movements = [moved('unscheduled', '2026-01-01', '600')];
    expect(column(asset('AT', '4000', '2024-01-01', { lifeYears: '4', movements }))).toBe(
      '1000 1000 700 700',
    );
  });

  test('a new life applies from the first open year', () => {
    const earlier = [{ method: 'linear', lifeYears: '4', until: '2025-12-31' }] as const;
    expect(column(asset('AT', '4000', '2024-01-01', { lifeYears: '6', earlier }))).toBe(
      `1000 1000 ${times(4, '500')}`,
    );
  });
});

test('the tax book shows a disposal from the pool in its fifth year, with the true date', () => {
  const years = yearsOf(
    asset('DE', '900', '2026-11-01', { method: 'pool', disposal: sold('2027-03-15') }),
  );
  expect(years.map(({ disposedCost }) => disposedCost)).toEqual([
    '0.00',
    '0.00',
    '0.00',
    '0.00',
    '900.00',
  ]);
  expect(years.at(-1)?.lines.at(-1)).toMatchObject({ kind: 'disposal', date: '2027-03-15' });
});

test.each([
  [{ movements: [moved('disposal', '2023-12-31', '0')] }, 'asset-date-before-acquisition'],
  [{ movements: [moved('addition', '2025-01-01', '1')] }, 'asset-addition-too-late'],
  [{ movements: [moved('partial-disposal', '2025-01-01', '4000.01')] }, 'asset-amount-above-cost'],
  [{ movements: [moved('unscheduled', '2025-01-01', '3000.01')] }, 'asset-amount-above-book-value'],
  [{ movements: [moved('unscheduled', '2025-05-01', '1')] }, 'asset-date-within-year'],
  [{ movements: [moved('write-up', '2025-01-01', '1000.01')] }, 'asset-value-above-cost'],
  [
    { movements: [moved('disposal', '2025-01-01', '0'), moved('grant', '2025-02-01', '1')] },
    'asset-disposed',
  ],
  [takenOver('2026-01-01', '4000.01'), 'asset-value-above-cost'],
  [takenOver('2026-02-01', '1'), 'asset-takeover-date-unfit'],
  [{ method: 'stepped', steps: 'process.exit()' } as const, 'asset-steps-invalid'],
])('refuses %j as %s', (more, code) => {
  const facts = asset('AT', '4000', '2024-01-01', { lifeYears: '4', ...more });
  expect(attempt(() => depreciationPlan(facts, []))).toMatchObject({ code });
});
