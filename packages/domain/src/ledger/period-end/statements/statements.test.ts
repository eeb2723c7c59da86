import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { COUNTRIES } from '../../../identifiers/index.ts';
import { Money } from '../../../money/index.ts';
import { FUNCTIONAL_AREAS } from '../../assignment.ts';
import { CHARTS, starterChart } from '../../charts/index.ts';
import { balanceSheetLayout } from './balance-sheet.ts';
import { placeByFunction } from './functional-areas.ts';
import { layOut, placesOf } from './lay-out.ts';
import type { Section } from './layout.ts';
import { MANAGEMENT_REPORT_LAYOUT } from './management-report.ts';
import { placeBalances } from './placement.ts';
import { positionsFor } from './positions.ts';
import { profitAndLossLayout } from './profit-and-loss.ts';
import { usualPosition } from './usual-positions.ts';

const placesIn = (layout: readonly Section[]) =>
  layout.flatMap(({ items }) => items.flatMap(placesOf)).toSorted();

describe.each(COUNTRIES)('in %s', (country) => {
  test('each position has one place in each statement', () => {
    const results = [...positionsFor('revenue'), 'unassigned'].toSorted();
    const balances = positionsFor('asset').filter((position) => position !== 'vat');
    expect(placesIn(profitAndLossLayout(country))).toEqual(results);
    expect(placesIn(MANAGEMENT_REPORT_LAYOUT)).toEqual(results);
    expect(placesIn(balanceSheetLayout(country))).toEqual(
      [...balances, 'result', 'unassigned'].toSorted(),
    );
  });

  test('each position and area has one place in the cost-of-sales format', () => {
    const places = [null, ...positionsFor('revenue')].flatMap((position) =>
      [null, ...FUNCTIONAL_AREAS].map((area) => placeByFunction(position, area)),
    );
    expect(placesIn(profitAndLossLayout(country, 'function'))).toEqual(
      [...new Set(places)].toSorted(),
    );
  });

  test('both sides of a balance sheet are equal, wherever the accounts stand', async () => {
    const balance = fc.record({
      account: fc.constantFrom('1000', '2000', '3000'),
      kind: fc.constantFrom('ledger', 'money', 'customer', 'supplier'),
      position: fc.constantFrom(null, ...positionsFor('asset')),
      amount: fc.integer({ min: -9999, max: 9999 }).map((euros) => Money.of(euros)),
    });
    const balanced = fc.property(fc.array(balance, { maxLength: 30 }), (balances) => {
      const amount = Money.sum(balances.map((each) => each.amount)).negated();
      const result = { place: 'result', account: null, amount } as const;
      const [assets, liabilities] = balanceSheetLayout(country).map((section) =>
        String(layOut(section, [[...placeBalances(balances), result]]).at(-1)?.amounts),
      );
      expect(assets).toBe(liabilities);
    });
    await fc.assert(balanced, { seed: 224, numRuns: 50 });
  });
});

test.each([
  ['AT', 'nature', 'beforeTax', '17.'],
  ['AT', 'nature', 'result', '21.'],
  ['AT', 'function', 'operatingResult', '8.'],
  ['AT', 'function', 'result', '20.'],
  ['DE', 'nature', 'incomeTaxes', '14.'],
  ['DE', 'nature', 'result', '17.'],
  ['DE', 'function', 'operatingExpenses', '7.'],
  ['DE', 'function', 'result', '16.'],
] as const)('the statute of %s, by %s, numbers %s as %s', (country, by, key, mark) => {
  const items = profitAndLossLayout(country, by).flatMap((section) => section.items);
  expect(items.find((item) => item.key === key)?.mark).toBe(mark);
});

test.each([
  ['money', 'cash', '-1', 'bankLoans'],
  ['ledger', 'cash', '-1', 'cash'],
  ['customer', 'receivables', '-1', 'otherLiabilities'],
  ['ledger', 'receivables', '-1', 'receivables'],
  ['supplier', 'payables', '1', 'otherAssets'],
  ['ledger', 'otherLiabilities', '1', 'otherAssets'],
  ['ledger', 'prepaid', '-1', 'deferredIncome'],
] as const)('a %s account under %s with %s stands under %s', (kind, position, amount, place) => {
  const balance = { account: '1000', kind, position, amount: Money.of(amount) };
  expect(placeBalances([balance])).toMatchObject([{ place }]);
});

test.each(CHARTS)('every account of %s has a position', (chart) => {
  const { accounts } = starterChart(chart);
  expect(accounts.filter((account) => usualPosition(chart, account) === null)).toEqual([]);
});

test.each(CHARTS)('the tax accounts of %s are netted', (chart) => {
  const { accounts, taxCodes, purposes } = starterChart(chart);
  const numbers = taxCodes
    .filter(({ taxCase }) => taxCase !== 'foreign-input-vat')
    .flatMap(({ taxAccount, selfAssessedAccount }) => [taxAccount, selfAssessedAccount]);
  const taxAccounts = accounts.filter(({ number }) =>
    [...numbers, purposes.vatSettlement].includes(number),
  );
  expect(new Set(taxAccounts.map((account) => usualPosition(chart, account)))).toEqual(
    new Set(['vat']),
  );
});

test('a number that contradicts the type gives no position', () => {
  expect(usualPosition('EKR', { number: '4010', type: 'liability' })).toBeNull();
  expect(usualPosition('EKR', { number: '40100', type: 'revenue' })).toBe('sales');
});
