// The EC sales list (Zusammenfassende Meldung): whole euros for each customer and kind of supply.

import type { Country } from '../../identifiers/index.ts';
import { Decimal, type Money } from '../../money/index.ts';
import { wording, type Wording } from '../../wording/index.ts';

export const SUPPLY_KINDS = ['goods', 'services', 'triangular'] as const;
export type SupplyKind = (typeof SUPPLY_KINDS)[number];

export const SUPPLY_LABELS: Readonly<Record<SupplyKind, Wording>> = {
  goods: wording('Lieferungen', 'Goods'),
  services: wording('Sonstige Leistungen', 'Services'),
  triangular: wording('Dreiecksgeschäfte', 'Triangular trade'),
};

export interface ListedSale {
  readonly vatId: string;
  readonly kind: SupplyKind;
  /** Whole euros. */
  readonly euros: string;
}

/** Germany cuts the cents off, as in its VAT return. */
export function wholeEuros(country: Country, amount: Money): string {
  const rounding = country === 'DE' ? Decimal.ROUND_DOWN : Decimal.ROUND_HALF_UP;
  const whole = amount.decimal.toDecimalPlaces(0, rounding);
  return whole.isZero() ? '0' : whole.toFixed();
}

/** The lines that are new or differ, and with nil those that have gone. */
export function changedSales(
  filed: readonly ListedSale[],
  current: readonly ListedSale[],
): ListedSale[] {
  const keyOf = ({ vatId, kind }: ListedSale): string => `${vatId} ${kind}`;
  const before = new Map(filed.map((sale) => [keyOf(sale), sale.euros]));
  const remaining = new Set(current.map(keyOf));
  return [
    ...current.filter((sale) => before.get(keyOf(sale)) !== sale.euros),
    ...filed.filter((sale) => !remaining.has(keyOf(sale))).map((sale) => ({ ...sale, euros: '0' })),
  ];
}
