import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { attempt } from '../../errors/index.ts';
import { Money } from '../../money/index.ts';
import { CALCULATOR_GROUPS, grossToNet, type GrossNetInput } from './gross-to-net.ts';

const plain = { year: 2026, state: 'Tirol', group: 'salaried' } as const;

test('a year of fourteen salaries, explained down to the statute', () => {
  const specialPayments = [{ month: 11 }, { month: 6 }];
  const result = grossToNet({ ...plain, monthlyGross: '3000', specialPayments }, 'de');
  expect(result).toMatchObject({
    regular: { svEmployee: '542.10', wageTax: '283.82', net: '2174.08' },
    special: [
      { month: 11, wageTax: '149.27' },
      { month: 6, svEmployee: '512.10', wageTax: '112.07', net: '2375.83' },
    ],
    year: { gross: '42000.00', net: '30803.42' },
    provisionalLaw: [],
  });
  expect(JSON.stringify(result.explanation.regular.wageTax)).toContain('§ 33 Abs. 1 EStG');
  expect(JSON.stringify(result.explanation.special[0]?.svEmployee)).toContain('§ 54 Abs. 1 ASVG');
});

test('of several grosses with the same net, the one below the limit is found', () => {
  expect(grossToNet({ ...plain, net: '551.10' }, 'en').monthlyGross).toBe('551.10');
  expect(grossToNet({ ...plain, net: '1775.56' }, 'en').monthlyGross).toBe('2225.00');
});

test('net to gross returns the net', async () => {
  const inputs = fc.record({
    year: fc.integer({ min: 2024, max: 2027 }),
    group: fc.constantFrom(...CALCULATOR_GROUPS),
    net: fc
      .integer({ min: 0, max: 600_000 })
      .map((cents) => Money.of(cents).times(1, 100).toString()),
    benefitInKind: fc.constantFrom('0', '14.53', '960'),
  });
  await fc.assert(
    fc.property(inputs, (input) => {
      expect(grossToNet({ ...plain, ...input }, 'en').regular.net).toBe(input.net);
    }),
    { seed: 7, numRuns: 60 },
  );
});

test.each<[Partial<GrossNetInput>, string]>([
  [{}, 'gross-or-net'],
  [{ monthlyGross: '1', net: '1' }, 'gross-or-net'],
  [{ monthlyGross: '1', specialPayments: [{ month: 13 }] }, 'special-payment-month'],
  [{ net: '1', year: 2028 }, 'law-missing'],
])('%o is refused', (input, code) => {
  expect(attempt(() => grossToNet({ ...plain, ...input }, 'en'))).toMatchObject({ code });
});
