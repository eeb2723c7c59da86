// The two rules of the check catalogue that need the tax law, and so cannot be a layout's.

import { formatMoney, Money } from '@kontor/domain/money';
import { expectedTaxOf, type PayrollLaw } from '@kontor/domain/payroll';
import { wording } from '@kontor/domain/wording';
import type { Finding } from '../records/checks.ts';
import type { Values } from '../records/record.ts';

const ALWAYS_TOLERATED = Money.of(730);
const PERCENT_TOLERATED = { F7002: 10, F7003: 25 };

export function checkStatedTax(values: Values, law: PayrollLaw): Finding[] {
  if (Number(values.ARTL) !== 1 || values.PLST === 'J') return [];
  const expected = expectedTaxOf(values, law);
  const excess = Money.of(values.B260 || 0).minus(expected);
  const [rule, distance] = excess.isPositive()
    ? (['F7003', excess] as const)
    : (['F7002', excess.negated()] as const);
  const tolerated = Money.max(ALWAYS_TOLERATED, expected.times(PERCENT_TOLERATED[rule], 100));
  if (!distance.greaterThan(tolerated)) return [];
  return [
    {
      field: 'B260',
      label: wording('Anrechenbare Lohnsteuer (260)', 'Creditable wage tax (260)'),
      rule,
      wording: wording(
        `Nach dem Jahrestarif wären es ${formatMoney(expected, 'de')}. Das Finanzamt kann nachfragen.`,
        `The yearly tariff gives ${formatMoney(expected, 'en')}. The tax office may ask why.`,
      ),
      holdsBack: false,
    },
  ];
}
