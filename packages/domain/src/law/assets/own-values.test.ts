import { expect, test } from 'vitest';
import { DE_DEGRESSIVE_LIMITS } from './germany.ts';
import { findAssetLaw } from './own-values.ts';

test.each([
  ['2026-01-01', '2025-12-31', '30'],
  ['2026-01-01', '2026-01-01', '40'],
  ['2025-07-01', '2025-07-01', '40'],
  // It ends with its window, or with the next shipped row.
  ['2026-01-01', '2028-01-01', undefined],
  ['2023-01-01', '2024-03-31', '40'],
  ['2023-01-01', '2024-04-01', '20'],
  ['2028-01-01', '2035-01-01', '40'],
])('with an own cap of 40 from %s, that of %s is %s', (from, date, cap) => {
  const own = [{ key: DE_DEGRESSIVE_LIMITS.key, from, value: { factor: '4', cap: '40' } }];
  const law = findAssetLaw(DE_DEGRESSIVE_LIMITS, date, own);
  expect(law?.value.cap).toBe(cap);
  expect(law?.label.en.endsWith('(own value)') ?? false).toBe(cap === '40');
});
