import { expect, test } from 'vitest';
import { lawOn } from '../law/index.ts';
import { wording } from '../wording/index.ts';
import { amountOf, explain, fromLaw, given, product, rounded } from './index.ts';

const rate = {
  key: 'test.rate',
  label: wording('Satz', 'Rate'),
  statute: '§ 1',
  rows: [
    { from: '2026-01-01', value: '28.45' },
    { from: '2027-01-01', to: '2027-12-31', value: '30', provisional: true },
  ],
};

test('a figure carries its operands and the statute of its rate', () => {
  const base = given(wording('Grundlage', 'Base'), '950');
  const percent = fromLaw(lawOn(rate, '2026-12-31'), 'percent');
  const contribution = rounded(product(wording('Beitrag', 'Contribution'), base, percent));

  expect(amountOf(contribution).toString()).toBe('270.28');
  expect(explain(contribution, 'en')).toMatchObject({
    label: 'Contribution',
    operation: 'product',
    operands: [
      { label: 'Base', value: '950.00' },
      { value: '28.45', law: { statute: '§ 1', validFrom: '2026-01-01', provisional: false } },
    ],
  });
});

test('a date that the law does not cover is an error', () => {
  expect(lawOn(rate, '2027-12-31').provisional).toBe(true);
  expect(() => lawOn(rate, '2025-12-31')).toThrow(/No value of “Rate”/);
  expect(() => lawOn(rate, '2028-01-01')).toThrow(/No value of “Rate”/);
});
