import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { formatMoney, Money, parseTypedAmount } from './index.ts';

const amounts = fc.integer({ min: -1e12, max: 1e12 }).map((cents) => Money.of(cents).times(1, 100));

describe('rounding', () => {
  test.each([
    ['0.005', '0.01'],
    ['-0.005', '-0.01'],
    ['270.275', '270.28'],
    ['-0.004', '0.00'],
  ])('%s becomes %s', (exact, rounded) => {
    expect(Money.round(exact).toString()).toBe(rounded);
  });

  test('fractions of a cent and binary fractions are refused', () => {
    expect(() => Money.of('1.005')).toThrow(RangeError);
    expect(() => Money.of(0.1)).toThrow(RangeError);
  });
});

test('the parts of a split add up, and a negated split mirrors them', async () => {
  const weightLists = fc.array(fc.integer({ min: 1, max: 1e6 }), { minLength: 1 });
  await fc.assert(
    fc.property(amounts, weightLists, (amount, weights) => {
      const parts = amount.allocate(weights);
      expect(Money.sum(parts)).toEqual(amount);
      expect(amount.negated().allocate(weights)).toEqual(parts.map((part) => part.negated()));
    }),
    { seed: 1 },
  );
});

describe('typed amounts', () => {
  test.each([
    ['1.234,56', 'de', '1234.56'],
    ['1234.56', 'de', '1234.56'],
    ['1.234,56', 'en', '1234.56'],
    ['1,234.56', 'de', '1234.56'],
    ['12,5-', 'de', '-12.50'],
    ['-12', 'de', '-12.00'],
    [',5', 'de', '0.50'],
    ['1.234', 'de', '1234.00'],
    ['1,234', 'en', '1234.00'],
    ['1,234', 'de', undefined],
    ['1.23.4', 'de', undefined],
    ['-1-', 'de', undefined],
    ['zwölf', 'de', undefined],
    [',', 'de', undefined],
  ])('%s in %s is %s', (typed, language, expected) => {
    expect(parseTypedAmount(typed, language)?.toString()).toBe(expected);
  });

  test('what is shown can be typed back', async () => {
    await fc.assert(
      fc.property(amounts, fc.constantFrom('de', 'en'), (amount, language) => {
        expect(parseTypedAmount(formatMoney(amount, language), language)).toEqual(amount);
      }),
      { seed: 1 },
    );
  });
});
