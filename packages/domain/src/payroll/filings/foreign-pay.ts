// Tax-free pay for work abroad stands on a wage statement of its own, with the contributions that
// it bore and no taxable pay (LStR Rz 1227).

import { Money } from '../../money/index.ts';
import { partsOf, type Part, type StatementMonth } from './settled-month.ts';

export const FOREIGN_PAY = [
  { kind: '23', scheme: 'workAbroad', field: 'BAUS' },
  { kind: '02', scheme: 'developmentWork', field: 'ENTW' },
] as const;
export type ForeignPay = (typeof FOREIGN_PAY)[number];

const INSURED = {
  regular: ['svEmployeeRegular', 'svPayRegular'],
  special: ['svEmployeeSpecial', 'svPaySpecial'],
} as const;

/** Of that kind, or of any. */
export function isForeign({ tax, scheme }: Part, of?: ForeignPay): boolean {
  return tax === 'free' && (of ? [of] : FOREIGN_PAY).some((each) => each.scheme === scheme);
}

export function foreignPayIn(
  month: StatementMonth,
  of: ForeignPay,
): Record<'pay' | 'contributions', Money> {
  const parts = partsOf(month).filter((part) => isForeign(part, of));
  const total = (chosen: readonly Part[]): Money => Money.sum(chosen.map(({ amount }) => amount));
  const shares = Object.entries(INSURED).map(([sv, [withheld, insured]]) => {
    const whole = Money.of(month.amounts[insured]);
    const own = total(parts.filter((part) => part.sv === sv));
    return whole.isZero()
      ? whole
      : Money.of(month.amounts[withheld]).times(own.decimal, whole.decimal);
  });
  return { pay: total(parts), contributions: Money.sum(shares) };
}
