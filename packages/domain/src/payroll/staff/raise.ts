import { decimal, Decimal } from '../../money/index.ts';

const RAISE_ROUNDINGS = ['commercial', 'up', 'down'] as const;

export interface Raise {
  readonly percent: string;
  readonly leastIncrease?: string | null;
  readonly mostIncrease?: string | null;
  /** Such as `0.01` or `10`. */
  readonly roundTo: string;
  readonly rounding: (typeof RAISE_ROUNDINGS)[number];
}

const MODES = { commercial: Decimal.ROUND_HALF_UP, up: Decimal.ROUND_UP, down: Decimal.ROUND_DOWN };

export function raised(
  old: string,
  { percent, leastIncrease, mostIncrease, roundTo, rounding }: Raise,
): Decimal {
  const byPercent = decimal(old).times(percent).dividedBy(100);
  const atLeast = Decimal.max(byPercent, leastIncrease ?? byPercent);
  return Decimal.min(atLeast, mostIncrease ?? atLeast)
    .plus(old)
    .toNearest(roundTo, MODES[rounding]);
}
