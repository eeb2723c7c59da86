// For tests only.

/** Loses 100.00 a month. */
export const saw = {
  name: 'Säge',
  account: '0400',
  cost: '12000.00',
  acquired: '2026-01-10',
  tax: { method: 'linear', lifeYears: 10 },
};
