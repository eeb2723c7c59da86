import { expect, test } from 'vitest';
import { valueOfTyped } from './matching.ts';

const accounts = [
  { value: '0660', label: 'Büroausstattung' },
  { value: '4000', label: 'Erlöse 20 %' },
  { value: '7600', label: 'Büromaterial' },
  { value: '300001', label: 'Holz Maier KG' },
];

test.each([
  ['4000', '4000'],
  ['660', '0660'],
  ['400', '400'],
  ['erlose', '4000'],
  ['büromat', '7600'],
  ['maier holz', '300001'],
  ['unknown', 'unknown'],
  [' ', ''],
])('typing %j picks %j', (typed, value) => {
  expect(valueOfTyped(accounts, typed)).toBe(value);
});
