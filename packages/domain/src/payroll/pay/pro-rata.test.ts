import { expect, test } from 'vitest';
import { Money } from '../../money/index.ts';
import { proposeSpecialPayment } from './pro-rata.ts';

test.each([
  ['a whole year', '2020-01-01', null, '0', '3000.00'],
  ['a joiner', '2026-04-16', null, '0', '2125.00'],
  ['a leaver', '2020-01-01', '2026-08-31', '0', '2000.00'],
  ['a leaver who has had a part', '2020-01-01', '2026-08-31', '1500', '500.00'],
  ['a leaver who has had too much', '2020-01-01', '2026-08-31', '3000', '0.00'],
])('the special payment of %s', (_, entryDate, exitDate, paid, expected) => {
  const proposal = proposeSpecialPayment({
    month: '2026-08',
    employment: { entryDate, exitDate },
    fullAmount: Money.of('3000'),
    alreadyPaid: Money.of(paid),
  });
  expect(proposal.value.toFixed(2)).toBe(expected);
});
