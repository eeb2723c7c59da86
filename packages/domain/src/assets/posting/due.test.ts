import { expect, test } from 'vitest';
import { eachMonth, yearOf } from '../../calendar/index.ts';
import { asset, inEuros, moved, sold, yearIn } from '../testing/index.ts';
import { depreciationDue, type AssetFacts } from '../index.ts';

function due(facts: AssetFacts, from: string, to: string): string {
  return eachMonth(from, to)
    .map((month) =>
      depreciationDue(yearIn(facts, yearOf(month)), month, facts.rounding).value.toFixed(),
    )
    .join(' ');
}

test('the first year is spread over the months of use, and the next starts afresh', () => {
  const facts = asset('AT', '12000', '2026-10-20', { lifeYears: '5' });
  expect(due(facts, '2026-09', '2027-02')).toBe('0 400 800 1200 200 400');
});

test('the running total is rounded, so no cent is lost', () => {
  expect(due(asset('DE', '5000', '2026-01-01', { lifeYears: '5' }), '2026-01', '2026-03')).toBe(
    '83.33 166.67 250',
  );
});

test('the last year runs at the usual pace until the life ends', () => {
  const facts = asset('DE', '1200', '2026-03-01', { lifeYears: '1' });
  expect(due(facts, '2027-01', '2027-03')).toBe('100 200 200');
  expect(due(facts, '2028-01', '2028-01')).toBe('0');
});

test('all of a disposal year is due by the month of disposal', () => {
  const facts = asset('AT', '6000', '2025-01-01', { lifeYears: '5', disposal: sold('2026-03-12') });
  expect(due(facts, '2026-01', '2026-04')).toBe('200 400 600 600');
});

test('the pool counts from the start of the year, once the asset is there', () => {
  expect(due(asset('DE', '600', '2026-10-05', { method: 'pool' }), '2026-09', '2026-12')).toBe(
    '0 100 110 120',
  );
});

test('special depreciation is included, and can be asked for apart', () => {
  const facts = asset('DE', '12000', '2026-01-01', {
    lifeYears: '10',
    specialPercentByYear: ['20'],
  });
  const amounts = ([undefined, ['depreciation'], ['special']] as const).map((kinds) =>
    depreciationDue(yearIn(facts, 2026), '2026-03', 'cent', kinds).value.toFixed(),
  );
  expect(amounts).toEqual(['900', '300', '600']);
});

test('later cost raises the monthly amount only from its month', () => {
  const movements = [moved('subsequent-cost', '2026-11-10', '800', { start: '2026-01-01' })];
  const facts = asset('DE', '12000', '2024-01-01', { lifeYears: '10', movements });
  expect(due(facts, '2026-10', '2026-12')).toBe('1000 1150 1300');
});

test('in whole euros, two buildings take 4,029 in February and 4,030 in April', () => {
  const buildings = ['905286.62', '303562'].map((cost) =>
    inEuros(cost, '2004-01-01', { lifeYears: '25' }),
  );
  const through = (month: string) =>
    buildings.reduce((total, one) => total + Number(due(one, month, month)), 0);
  expect(through('2010-02') - through('2010-01')).toBe(4029);
  expect(through('2010-04') - through('2010-03')).toBe(4030);
  expect(through('2010-12')).toBe(48355);
});
